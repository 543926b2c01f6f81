// The built package, as Node loads it.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const run = (type, program) =>
  JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, "-e", program]).toString());

test.each([
  ["commonjs", '{ ...require("uriref"), ...require("uriref/template") }'],
  ["module", '{ ...await import("uriref"), ...await import("uriref/template") }'],
])("classes and functions have their own names in %s", (type, exports) => {
  const names = run(
    type,
    `const functions = Object.entries(${exports}).filter(([, value]) => typeof value === "function");
     console.log(JSON.stringify(functions.map(([key, { name }]) => [key, name])));`,
  );
  expect(names).toContainEqual(["UriReference", "UriReference"]);
  expect(names.filter(([key, name]) => key !== name)).toEqual([]);
});

test.each(["uriref", "uriref/core", "uriref/ajv", "uriref/compat"])("%s is few files", (entry) => {
  const program = `require("${entry}"); console.log(Object.keys(require.cache).length)`;
  expect(run("commonjs", program)).toBeLessThanOrEqual(5);
});

test("an IriReference of one build works with the other", () => {
  const results = run(
    "module",
    `import { createRequire } from "node:module";
     import { join, UriReference } from "uriref";
     const iri = createRequire(import.meta.url)("uriref").IriReference.parse("http://é/é/a");
     const uri = UriReference.parse("http://xn--9ca/%C3%A9/a");
     console.log(JSON.stringify([join(iri), join(iri, "ü"), uri.equivalent(iri), iri.equivalent(uri)]));`,
  );
  expect(results).toEqual(["http://é/é/a", "http://é/é/ü", true, true]);
});
