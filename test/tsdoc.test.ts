// Runs and compiles every `@example` in the source. It is one expression, and its value in a comment.

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { compileErrorsOf, examplesIn, runExample } from "./support/doc-examples.js";

const require = createRequire(import.meta.url);

/** The imports that an example in a file may rely on: all of its entry point, and Ajv. */
function importsFor(file) {
  const [folder] = file.split(/[/\\]/);
  const entry =
    `./${folder}` in require("uriref/package.json").exports ? `uriref/${folder}` : "uriref";
  return `import Ajv from "ajv"; import { ${Object.keys(require(entry))} } from "${entry}";\n`;
}

const examples = readdirSync("src", { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .flatMap((file) => {
    const lines = readFileSync(`src/${file}`, "utf8").matchAll(/\* @example\b(.*)/g);
    const blocks = Array.from(
      lines,
      ([, line]) => importsFor(file) + line.replace(" // ", "; // => "),
    );
    return examplesIn(`src/${file}`, blocks);
  });

test.each(examples)("$name", (example) => runExample(example, require));

test("every example compiles under strict TypeScript", () => {
  expect(examples.length).toBeGreaterThan(50);
  expect(compileErrorsOf(examples)).toEqual([]);
});
