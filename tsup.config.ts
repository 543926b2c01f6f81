import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    core: "src/core.ts",
    iri: "src/iri.ts",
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
  silent: true,
});
