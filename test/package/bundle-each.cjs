// Bundles each module in entries/ by itself, minified, into bundles/<name>.js. It runs in a project that has
// the bundlers installed. Usage: node bundle-each.cjs <bundler> [condition]

const { readdirSync, rmSync } = require("node:fs");
const { resolve } = require("node:path");

const [bundler, ...conditions] = process.argv.slice(2);

const BUNDLERS = {
  esbuild: (entry, file) =>
    require("esbuild").build({
      entryPoints: [entry],
      outfile: `bundles/${file}`,
      bundle: true,
      minify: true,
      ...(conditions.length > 0 && { conditions }),
    }),
  async vite(entry, file) {
    const { build, defaultClientConditions } = await import("vite");
    const lib = { entry, name: "bundle", formats: ["iife"], fileName: () => file };
    await build({
      logLevel: "warn",
      resolve: { conditions: [...conditions, ...defaultClientConditions] },
      build: { lib, outDir: "bundles", emptyOutDir: false },
    });
  },
  webpack: (entry, filename) =>
    new Promise((done, fail) => {
      const config = {
        mode: "production",
        entry,
        output: { path: resolve("bundles"), filename },
        resolve: { conditionNames: [...conditions, "..."] },
      };
      require("webpack")(config, (error, stats) =>
        error || stats.hasErrors() ? fail(error ?? stats.toString("errors-only")) : done(),
      );
    }),
};

(async () => {
  rmSync("bundles", { recursive: true, force: true });
  for (const file of readdirSync("entries")) await BUNDLERS[bundler](`./entries/${file}`, file);
})();
