// The code blocks of the docs. A block sees the imports of those before it on its page.
// After a statement, `// => value`, `// throws code` and `// throws code: message` are assertions.

import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect } from "vitest";
import { thrownBy } from "./errors.js";

const AsyncFunction = (async () => {}).constructor;

export const PAGES = [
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

/** Each block of a page: its code, the imports of the blocks before it, and a program that asserts its claims. */
export function examplesOf(page) {
  const imports = [];
  const blocks = readFileSync(page, "utf8").matchAll(/^```[jt]s\n(.*?)^```/gms);
  return Array.from(blocks, ([, code], at) => {
    const source = ts.createSourceFile("block.ts", code, ts.ScriptTarget.Latest);
    const earlierImports = imports.join("\n");
    const body = [];
    for (const statement of source.statements) {
      if (ts.isImportDeclaration(statement)) imports.push(statement.getText(source));
      else body.push(toAssertion(statement, source));
    }
    return {
      name: `${page}, example ${at + 1}`,
      code,
      earlierImports,
      program: [...imports, ...body].join("\n"),
      // One of Fastify's dependencies wants Node 22, so only the package tests install it.
      needsFastify: code.includes('from "fastify"'),
    };
  });
}

export async function runExample({ code, program }, require) {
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
}
