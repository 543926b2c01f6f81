// tsup strips the types of each source file. Bundlers and browsers get those modules, and take what is used.
// Node pays for each file, so Rollup joins them into a few CommonJS ones, which its ES entries wrap.

import { execSync } from "node:child_process";
import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, posix, relative, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import { type ManualChunkMeta, rollup } from "rollup";
import { defineConfig, type Options } from "tsup";

const MODULES = "dist/modules";
const TYPES = "dist/types";
const ALL_TYPES = "node_modules/.cache/types";
const OPTIONAL_ENTRIES = ["ajv", "compat", "domain", "schemes", "template", "text", "web"];

/** The source of each entry point, by the name of its file in `dist/`. */
const ENTRIES: Record<string, string> = {
  index: "index",
  core: "core",
  ...Object.fromEntries(OPTIONAL_ENTRIES.map((name) => [name, `${name}/index`])),
};

/** The packages that are loaded at first use, each with its licence's file. */
const LAZY_PACKAGES = { punycode: "LICENSE-MIT.txt", tr46: "LICENSE.md" };

function folderOf(path: string): string {
  return relative(MODULES, path).split(sep)[0] ?? "";
}

/** Whether `uriref/text`, `uriref/ajv` or `uriref/compat` needs a module. They start sooner without the classes. */
function servesTextEntries(path: string, graph: ManualChunkMeta): boolean {
  const users = new Set([path]);
  for (const user of users) {
    for (const importer of graph.getModuleInfo(user)?.importers ?? []) users.add(importer);
  }
  return [...users].some((user) => ["ajv", "compat", "text"].includes(folderOf(user)));
}

/** The file for a module. Entry points share the layers' files, so that all have the same classes. */
function fileOf(path: string, graph: ManualChunkMeta): string | undefined {
  const name = basename(path);
  const folder = folderOf(path);
  // To import a CommonJS file, Node first scans it for its exports, and that is slow. So an entry is kept small.
  if (graph.getModuleInfo(path)?.isEntry) return undefined;
  if (OPTIONAL_ENTRIES.includes(folder)) return `${folder}-code`;
  // What leads to another package stays out of the file that `uriref/core` loads.
  if (name.endsWith("punycode.js")) return "shared-punycode";
  if (/^(?:idna|uts46|load-tr46|iri-mapping|iri-reference)\./.test(name)) return "shared-iri";
  return servesTextEntries(path, graph) ? "shared" : "shared-classes";
}

/**
 * An ES module with the exports of a CommonJS entry, so that `import` and `require` give the same classes.
 * It is faster too: V8 takes a function's variables for constants, but checks a module's at each use.
 */
function wrapperOf(file: string, names: readonly string[]): string {
  const named = `export { ${names.filter((name) => name !== "default").join(", ")} } from "./${file}";\n`;
  // Node takes all of `module.exports` for the default export.
  return names.includes("default")
    ? `${named}import entry from "./${file}";\nexport default entry.default;\n`
    : named;
}

/**
 * What `require` gives in Bun: a plain object that can be written to, as in Node. It holds the exports of the modules,
 * since Bun's bundler can shake only those, and the classes must be the same as by `import`.
 */
function wrapperForBun(entry: string, names: readonly string[]): string {
  const mark = names.includes("default")
    ? 'Object.defineProperty(exports, "__esModule", { value: true });\n'
    : "";
  return `${mark}Object.assign(exports, require("./modules/${ENTRIES[entry]}.js"));\n`;
}

async function linkForNode(): Promise<void> {
  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(ENTRIES).map(([name, path]) => [name, `${MODULES}/${path}.js`]),
    ),
    external: ["tldts"],
  });
  const { output } = await bundle.write({
    dir: "dist",
    format: "cjs",
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    manualChunks: fileOf,
    exports: "named",
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  for (const chunk of output) {
    if (chunk.type !== "chunk" || !chunk.isEntry) continue;
    writeFileSync(`dist/${chunk.name}.js`, wrapperOf(chunk.fileName, chunk.exports));
    writeFileSync(`dist/${chunk.name}.bun.cjs`, wrapperForBun(chunk.name, chunk.exports));
  }
}

/** tr46 requires punycode, and gets it from our own loader, so that a bundle has one copy. */
const sharePunycode: Plugin = {
  name: "share-punycode",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^punycode\/$/ }, () => ({ path: "punycode", namespace: "shared" }));
    onResolve({ filter: /./, namespace: "shared" }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /./, namespace: "shared" }, () => ({
      contents:
        'import { loadPunycode } from "./load-punycode.js"; module.exports = loadPunycode();',
    }));
  },
};

/** Puts each lazy package inside its loader, with its licence. The package still runs only at first use. */
async function bundleLazyPackages(): Promise<void> {
  for (const [name, licence] of Object.entries(LAZY_PACKAGES)) {
    const read = (file: string): string => readFileSync(`node_modules/${name}/${file}`, "utf8");
    const { version } = JSON.parse(read("package.json"));
    await build({
      entryPoints: [`src/codec/load-${name}.ts`],
      outdir: `${MODULES}/codec`,
      bundle: true,
      format: "esm",
      target: "es2022",
      minifyWhitespace: true,
      banner: { js: `/*! ${name} ${version}\n\n${read(licence).trim()}\n*/` },
      plugins: [sharePunycode],
    });
  }
}

/** Replaces text in a built file. It fails if the text is not there, as after a change to the source. */
function replaceIn(path: string, sought: string, replacement: string): void {
  const text = readFileSync(path, "utf8");
  if (!text.includes(sought)) throw new Error(`${path} has no ${sought} to replace`);
  writeFileSync(path, text.replace(sought, replacement));
}

/**
 * One declaration file for each source file. Bundled ones export each type under an alias, and then
 * TypeScript 5.0 cannot name it in a user's own declarations.
 */
function emitDeclarations(): void {
  rmSync(ALL_TYPES, { recursive: true, force: true });
  execSync(
    `tsc --noEmit false --noCheck --declaration --emitDeclarationOnly --outDir ${ALL_TYPES}`,
    {
      stdio: "inherit",
    },
  );
}

/** The declaration files that some entry point reaches, by their paths with no extension. */
function reachableTypes(): Set<string> {
  const reached = new Set(Object.values(ENTRIES));
  for (const path of reached) {
    const text = readFileSync(`${ALL_TYPES}/${path}.d.ts`, "utf8");
    for (const [, source = ""] of text.matchAll(/(?:from |import\(?) ?"(\..*?)\.js"/g))
      reached.add(posix.join(posix.dirname(path), source));
  }
  return reached;
}

/** The types of an ES entry wrap the CommonJS ones, as its code does, so that each class has one type. */
function typesWrapperOf(entry: string): string {
  const source = `"./types/${ENTRIES[entry]}.js"`;
  const lines = [`export * from ${source};`];
  if (entry === "compat") lines.push(`export { fastUri as default } from ${source};`);
  // A user's own declarations can name a class only by an entry point that the compiler has loaded.
  const own = readFileSync(`${TYPES}/${ENTRIES[entry]}.d.ts`, "utf8");
  if (own.includes('from "../index.js"')) lines.push('export type {} from "./index.js";');
  return `${lines.join("\n")}\n`;
}

function writeTypes(): void {
  emitDeclarations();
  for (const path of reachableTypes()) cpSync(`${ALL_TYPES}/${path}.d.ts`, `${TYPES}/${path}.d.ts`);
  writeFileSync(`${TYPES}/package.json`, '{ "type": "commonjs" }\n');
  for (const entry of Object.keys(ENTRIES))
    writeFileSync(`dist/${entry}.d.ts`, typesWrapperOf(entry));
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
    await linkForNode();
    await bundleLazyPackages();
    // Only the modules use `imports` in package.json. Tools that do not know that field get the files for Node.
    replaceIn(`${MODULES}/codec/idna.js`, 'from "./uts46.js"', 'from "#uts46"');
    writeTypes();
  },
};

/** A replacement as a package of its own: one CommonJS file at `main`, with its declarations beside it. */
function replacement(entry: string, folder: string, main: string, alias?: string): Options {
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
    // esbuild wraps the package in a function, so it still runs only at first use.
    noExternal: ["punycode"],
    // Ajv writes to the module object, and tests replace its functions.
    footer: { js: "module.exports = module.exports.default;" },
    async onSuccess() {
      const [ownLicence] = readFileSync("LICENSE", "utf8").split("\n---\n");
      const notice = readFileSync(`node_modules/punycode/${LAZY_PACKAGES.punycode}`, "utf8");
      writeFileSync(
        `${folder}/LICENSE`,
        `${ownLicence}\n---\n\nThis package holds the package punycode.\n\n${notice}`,
      );
      copyFileSync(`${ALL_TYPES}/compat/types.d.ts`, `${outDir}/types.d.ts`);
      for (const name of alias ? [main, alias] : [main])
        copyFileSync(`${ALL_TYPES}/compat/${entry}.d.ts`, `${folder}/${name}.d.ts`);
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
  emitDeclarations();
  return [
    replacement("index", "src/compat/package", "dist/index"),
    // Programs import uri-js by these two paths too.
    replacement("uri-js", "src/compat/package-uri-js", "dist/es5/uri.all", "dist/es5/uri.all.min"),
  ];
});
