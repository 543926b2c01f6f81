// tsup strips the types of each source file, and Rollup joins the results without rewriting them.
// Bundlers get the modules, of which they take what is used. Node gets a few files, as it pays for each.

import { execSync } from "node:child_process";
import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { type ManualChunkMeta, type Plugin, rollup } from "rollup";
import { defineConfig, type Options } from "tsup";

const MODULES = "dist/modules";
const STAND_IN_TYPES = "node_modules/.cache/stand-in-types";
const LAYERS = ["errors", "grammar", "codec", "algorithm", "safety", "edit", "reference"];
const OPTIONAL_ENTRIES = ["ajv", "compat", "domain", "schemes", "template", "web"];

/** The packages that are loaded at first use, by the CommonJS file that does so for an ES module. */
const LOADERS: Record<string, string> = {
  "load-tr46.cjs": "tr46",
  "load-punycode.cjs": "punycode/punycode.js",
};

/** Beside ES modules a loader stays a file. CommonJS has `require` itself, and is spared the file. */
function loaders(format: "es" | "cjs"): Plugin {
  return {
    name: "loaders",
    resolveId: (source) =>
      source.endsWith(".cjs") ? { id: `./${basename(source)}`, external: format === "es" } : null,
    load: (id) =>
      id.endsWith(".cjs") ? `export default () => require("${LOADERS[basename(id)]}");` : null,
  };
}

function folderOf(path: string): string {
  return relative(MODULES, path).split(sep)[0] ?? "";
}

/** Whether `uriref/ajv` or `uriref/compat` needs a module. They start sooner without the classes. */
function servesTextEntries(path: string, graph: ManualChunkMeta): boolean {
  const users = new Set([path]);
  for (const user of users) {
    for (const importer of graph.getModuleInfo(user)?.importers ?? []) users.add(importer);
  }
  return [...users].some((user) => ["ajv", "compat"].includes(folderOf(user)));
}

/** The file for a module that entry points share, so that all have the same classes. */
function sharedFileOf(path: string, graph: ManualChunkMeta): string | undefined {
  const name = basename(path);
  if (!LAYERS.includes(folderOf(path))) return undefined;
  // What leads to another package stays out of the file that `uriref/core` loads.
  if (name === "punycode.js") return "shared-punycode";
  if (/^(?:idna|uts46|iri-mapping|iri-reference)\./.test(name)) return "shared-iri";
  return servesTextEntries(path, graph) ? "shared" : "shared-classes";
}

async function linkForNode(format: "es" | "cjs", extension: string): Promise<void> {
  const bundle = await rollup({
    input: {
      index: `${MODULES}/index.js`,
      core: `${MODULES}/core.js`,
      ...Object.fromEntries(OPTIONAL_ENTRIES.map((name) => [name, `${MODULES}/${name}/index.js`])),
    },
    external: ["tldts"],
    makeAbsoluteExternalsRelative: false,
    plugins: [loaders(format)],
  });
  await bundle.write({
    dir: "dist",
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `[name].${extension}`,
    manualChunks: sharedFileOf,
    exports: "named",
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
}

/**
 * A dev server, such as Vite's, runs a module as it is, and so cannot run a CommonJS loader. It gets one
 * that is an ES module: in Node it still loads at first use, and in a browser it imports.
 */
function writeLoadersForDevServers(): void {
  for (const [file, name] of Object.entries(LOADERS)) {
    const pathFor = (kind: string): string =>
      `${MODULES}/codec/${file.replace(/^load(.*)\.cjs$/, `${kind}$1.js`)}`;
    writeFileSync(
      pathFor("require"),
      `import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);\nexport default () => require("${name}");\n`,
    );
    writeFileSync(
      pathFor("import"),
      `import loaded from "${name}";\nexport default () => loaded;\n`,
    );
  }
}

/** The imports of `codec/` that a condition may send elsewhere, and their keys in package.json's `imports`. */
const CONDITIONAL_IMPORTS = [
  ["idna.js", "./uts46.js", "#uts46"],
  ["uts46.js", "./load-tr46.cjs", "#load/tr46"],
  ["punycode.js", "./load-punycode.cjs", "#load/punycode"],
] as const;

/** Only the modules use `imports`. Tools that do not know that field get the files for Node. */
function leaveImportsToConditions(): void {
  for (const [file, source, key] of CONDITIONAL_IMPORTS) {
    const path = `${MODULES}/codec/${file}`;
    writeFileSync(path, readFileSync(path, "utf8").replace(`from "${source}"`, `from "${key}"`));
  }
}

/**
 * One declaration file for each source file. Bundled ones export each type under an alias, and then
 * TypeScript 5.0 cannot name it in a user's own declarations.
 */
function emitDeclarations(folder: string): void {
  execSync(`tsc --noEmit false --declaration --emitDeclarationOnly --outDir ${folder}`, {
    stdio: "inherit",
  });
}

function writeTypes(): void {
  emitDeclarations("dist/types");
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}

const uriref: Options = {
  silent: true,
  entry: ["src/**/*.ts", "!src/**/*.d.ts"],
  outDir: MODULES,
  bundle: false,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  async onSuccess() {
    for (const file of Object.keys(LOADERS)) {
      for (const folder of ["dist", `${MODULES}/codec`])
        copyFileSync(`src/codec/${file}`, `${folder}/${file}`);
    }
    await linkForNode("es", "js");
    await linkForNode("cjs", "cjs");
    writeLoadersForDevServers();
    leaveImportsToConditions();
    writeTypes();
  },
};

/** A stand-in as a package of its own: one CommonJS file at `main`, with its declarations beside it. */
function standIn(entry: string, folder: string, main: string, alias?: string): Options {
  const outDir = dirname(`${folder}/${main}`);
  return {
    clean: true,
    silent: true,
    entry: { [basename(main)]: `src/compat/${entry}.ts` },
    outDir,
    format: "cjs",
    outExtension: () => ({ js: ".js" }),
    target: "es2018",
    platform: "node",
    // Ajv writes to the module object, and tests replace its functions.
    footer: { js: "module.exports = module.exports.default;" },
    async onSuccess() {
      copyFileSync("LICENSE", `${folder}/dist/LICENSE`);
      copyFileSync(`${STAND_IN_TYPES}/compat/types.d.ts`, `${outDir}/types.d.ts`);
      for (const name of alias ? [main, alias] : [main])
        copyFileSync(`${STAND_IN_TYPES}/compat/${entry}.d.ts`, `${folder}/${name}.d.ts`);
      if (alias)
        writeFileSync(
          `${folder}/${alias}.js`,
          `module.exports = require("./${basename(main)}.js");\n`,
        );
    },
  };
}

export default defineConfig(({ env }) => {
  if (env?.PACKAGE !== "compat") {
    rmSync("dist", { recursive: true, force: true });
    return uriref;
  }
  emitDeclarations(STAND_IN_TYPES);
  return [
    standIn("index", "src/compat/package", "dist/index"),
    // Programs import uri-js by these two paths too.
    standIn("uri-js", "src/compat/package-uri-js", "dist/es5/uri.all", "dist/es5/uri.all.min"),
  ];
});
