import { defineConfig } from "vitest/config";

const project = (name, include, exclude = [], more = {}) => ({
  test: {
    name,
    include,
    exclude,
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...more,
  },
});

const NEED_A_BUILD = [
  "bare-runtime",
  "build",
  "docs",
  "examples",
  "public-api",
  "tsdoc",
  "checks/prototype-keys",
  "codec/platform-idna",
];
const AT_THE_LIMITS = ["checks/limits"];
const NOT_QUICK = [...NEED_A_BUILD, ...AT_THE_LIMITS, "version"].map(
  (name) => `test/${name}.test.ts`,
);

export default defineConfig({
  test: {
    projects: [
      project("library", ["test/**/*.test.ts"], ["test/package/**"]),
      project("quick", ["test/**/*.test.ts"], ["test/package/**", ...NOT_QUICK], {
        env: { URIREF_QUICK: "1" },
        isolate: false,
      }),
      project("package", ["test/package/*.test.ts"], ["test/package/browser.test.ts"]),
      project("browser", ["test/package/browser.test.ts"]),
    ],
  },
});
