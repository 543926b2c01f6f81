import { execSync } from "node:child_process";
import { copyFileSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const LOADERS = ["load-tr46.cjs", "load-punycode.cjs"];

/**
 * One declaration file for each source file. Bundled ones export each type under an alias, and then
 * TypeScript 5.0 cannot name it in a user's own declarations.
 */
function writeTypes(): void {
  for (const folder of ["dist/types", "dist/types-cjs"])
    rmSync(folder, { recursive: true, force: true });
  execSync("tsc --noEmit false --declaration --emitDeclarationOnly --outDir dist/types", {
    stdio: "inherit",
  });
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}

/**
 * Binds each top-level value and function by `const`, where esbuild leaves `var` and `function`. The
 * engine can inline such a binding, and it is shorter once a user's bundler has minified it. Names,
 * comments and lines stay as they are.
 */
function withConstBindings(code: string): string {
  return code
    .replace(/^var (?=\w+ = )/gm, "const ")
    .replace(/^function (\w+)(\(.*\)) \{$/gm, "const $1 = $2 => {");
}

const uriref: Options = {
  clean: true,
  silent: true,
  entry: {
    index: "src/index.ts",
    core: "src/core.ts",
    functions: "src/functions.ts",
    ajv: "src/ajv/index.ts",
    schemes: "src/schemes/index.ts",
    web: "src/web/index.ts",
    domain: "src/domain/index.ts",
    template: "src/template/index.ts",
    compat: "src/compat/index.ts",
  },
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // Shared chunks give every entry point the same classes.
  splitting: true,
  // Has Rollup write the CommonJS files, which leaves `?.` and class fields as they are.
  treeshake: true,
  // The loaders must stay CommonJS, so they are copied and not built.
  external: [/\/load-[a-z\d]+\.cjs$/],
  async onSuccess() {
    for (const file of LOADERS) copyFileSync(`src/codec/${file}`, `dist/${file}`);
    writeTypes();
  },
  plugins: [{ name: "as-const", renderChunk: (code) => ({ code: withConstBindings(code) }) }],
};

const COMPAT_FOLDER = "src/compat/package/dist";

const compat: Options = {
  clean: true,
  silent: true,
  dts: true,
  entry: { index: "src/compat/index.ts" },
  outDir: COMPAT_FOLDER,
  format: "cjs",
  outExtension: () => ({ js: ".js", dts: ".d.ts" }),
  target: "es2018",
  platform: "node",
  // Ajv writes to the module object, and tests replace its functions.
  footer: { js: "module.exports = module.exports.default;" },
  async onSuccess() {
    copyFileSync("LICENSE", `${COMPAT_FOLDER}/LICENSE`);
  },
};

export default defineConfig(({ env }) => (env?.PACKAGE === "compat" ? compat : uriref));
