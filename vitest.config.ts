import { defineConfig } from "vitest/config";

const project = (name, include, exclude = []) => ({
  test: {
    name,
    include,
    exclude,
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      project("library", ["test/**/*.test.ts"], ["test/package/**"]),
      project("package", ["test/package/*.test.ts"], ["test/package/browser.test.ts"]),
      project("browser", ["test/package/browser.test.ts"]),
    ],
  },
});
