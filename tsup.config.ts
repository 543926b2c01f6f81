import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    core: "src/core.ts",
    iri: "src/iri.ts",
    ajv: "src/ajv/index.ts",
    schemes: "src/schemes/index.ts",
    web: "src/web/index.ts",
    domain: "src/domain/index.ts",
    template: "src/template/index.ts",
  },
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  clean: true,
  // Shared chunks give every entry point the same classes.
  splitting: true,
  // Has Rollup write the CommonJS files, which leaves `?.` and class fields as they are.
  treeshake: true,
  // esbuild turns each top-level `const` into a `var`, whose value the engine cannot inline.
  plugins: [
    { name: "keep-const", renderChunk: (code) => ({ code: code.replace(/^var /gm, "const ") }) },
  ],
  silent: true,
});
