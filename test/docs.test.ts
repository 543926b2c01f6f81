// Runs every JavaScript block in the docs. A block sees the imports of those before it on its page.
// After a statement, `// => value`, `// throws code` and `// throws code: message` are assertions.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { thrownBy } from "./support/errors.js";

const require = createRequire(import.meta.url);
const AsyncFunction = (async () => {}).constructor;
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function toAssertion(statement, source) {
  const [, kind, expected] =
    /^\s*\/\/ (=>|throws) (.*)/.exec(source.text.slice(statement.end)) ?? [];
  if (!kind) return statement.getText(source);
  const expression = statement.expression.getText(source);
  if (kind === "=>") return `expect(${expression}).toEqual(${expected});`;
  const [code, message] = expected.split(/: (.*)/);
  const error = JSON.stringify({ code, message });
  return `expect(thrownBy(() => ${expression})).toMatchObject(${error});`;
}

describe.each(pages)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  const imports = [];
  for (const [at, [, code]] of [...text.matchAll(/^```[jt]s\n(.*?)^```/gms)].entries()) {
    const source = ts.createSourceFile("block.js", code, ts.ScriptTarget.Latest);
    imports.push(
      ...source.statements
        .filter(ts.isImportDeclaration)
        .map((statement) => statement.getText(source)),
    );
    const body = source.statements
      .filter((statement) => !ts.isImportDeclaration(statement))
      .map((statement) => toAssertion(statement, source));
    const program = [...imports, ...body].join("\n");
    test(`example ${at + 1}`, async () => {
      const { outputText } = ts.transpileModule(program, {
        compilerOptions: { module: "commonjs", target: "es2022", esModuleInterop: true },
      });
      // No claim may hide where it would not be checked.
      expect.assertions(code.match(/\/\/ (?:=>|throws) /g).length);
      await new AsyncFunction("require", "exports", "expect", "thrownBy", outputText)(
        require,
        {},
        expect,
        thrownBy,
      );
    });
  }

  test("links lead to files", () => {
    const targets = Array.from(
      text.replace(/```.*?```|`.*?`/gs, "").matchAll(/\]\(([^)#:]+)[)#]/g),
      (match) => match[1],
    );
    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });

  test("links lead to headings", () => {
    const anchorsOf = (file) =>
      Array.from(readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm), ([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = [...text.matchAll(/\]\(([^)#:]*)#([^)]+)\)/g)].filter(
      ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test.each(
  Object.entries({
    uriref: "api",
    "uriref/ajv": "ajv",
    "uriref/compat": "compat",
    "uriref/schemes": "schemes",
    "uriref/web": "web",
    "uriref/domain": "domain",
    "uriref/template": "template",
  }),
)("every export of %s is on its page", (entry, page) => {
  const text = readFileSync(`docs/${page}.md`, "utf8");
  expect(
    Object.keys(require(entry)).filter((name) => !new RegExp(`\\b${name}\\b`).test(text)),
  ).toEqual([]);
});
