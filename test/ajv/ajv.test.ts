import Ajv from "ajv";
import { expect, test } from "vitest";
import { formats, uriResolver } from "../../src/ajv/index.js";
import { describeWithData, formatCases, pathOf } from "../support/data.js";
import refOutcomes from "../support/ref-outcomes.cjs";

test.each(["Map<string, é>", "100%", "%E9", "a b", "a?b[0]"])(
  "an unescaped pointer to %s resolves",
  (name) => {
    const schema = { $ref: `#/definitions/${name}`, definitions: { [name]: { type: "integer" } } };
    const validate = new Ajv({ uriResolver }).compile(schema);
    expect([validate(1), validate("1")]).toEqual([true, false]);
  },
);

test.each([
  ["schemas/a.json", "../b.json", "b.json"],
  ["", "b.json", "b.json"],
  ["urn:example:A", "urn:example:B", "urn:example:B"],
  ["HTTP://Example.com/é/a", "ü", "HTTP://Example.com/é/ü"],
])("a schema with the id %j finds %s under %s", ($id, ref, otherId) => {
  const ajv = new Ajv({ uriResolver });
  ajv.addSchema({ $id: otherId, definitions: { n: { type: "integer" } } });
  const validate = ajv.compile({ $id, $ref: `${ref}#/definitions/n` });
  expect([validate(1), validate("1")]).toEqual([true, false]);
});

test.each([
  ["./a.json", "./a.json"],
  ["./a.json", "a.json"],
  ["http://example.com/a", "HTTP://EXAMPLE.com:80/a"],
  ["http://Example.com/a", "http://example.com/a"],
  ["http://h/~a", "%7Ea"],
  ["http://h/a%20b", "a b"],
  ["a b", "a%20b"],
])("a schema with the id %j finds itself as %j", ($id, ref) => {
  for (const addUsedSchema of [true, false]) {
    const schema = { $id, $ref: `${ref}#/definitions/n`, definitions: { n: { type: "integer" } } };
    const validate = new Ajv({ uriResolver, addUsedSchema }).compile(schema);
    expect([validate(1), validate("1")]).toEqual([true, false]);
  }
});

// The table in docs/ajv.md: the root's id, the target's id, where it is, the $ref, and who finds it.
test.each([
  ["http://h/r", "#b", "inner", "#%62", "both"],
  ["http://h/r", "#%62", "inner", "#b", "both"],
  ["http://h/r", "#%62", "inner", "#%62", "both"],
  ["r.json", "#é", "inner", "#%C3%A9", "both"],
  [undefined, "#b", "inner", "#b", "both"],
  [undefined, "#%62", "inner", "#%62", "ours"],
  [undefined, "#b", "inner", "#%62", "theirs"],
  ["http://h/r", "é.json", "inner", "é.json", "both"],
  ["http://h/r", "é.json", "inner", "%C3%A9.json", "theirs"],
  ["http://h/r", "http://h/%C3%A9.json", "added", "%C3%A9.json", "both"],
  ["http://h/r", "http://h/é.json", "added", "é.json", "ours"],
  ["http://h/r", "http://h/~a", "added", "%7Ea", "theirs"],
  [undefined, "./b.json", "added", "b.json", "neither"],
])("under the id %j, %j (%s) is found as %j by %s", ($id, targetId, place, $ref, finder) => {
  const finds = (options) => {
    const target = { $id: targetId, type: "integer" };
    const ajv = new Ajv({ ...options, schemas: place === "added" ? [target] : [] });
    const definitions = place === "inner" ? { target } : {};
    try {
      return !ajv.validate({ ...($id && { $id }), definitions, allOf: [{ $ref }] }, "1");
    } catch (error) {
      expect(error.message).toMatch(/can't resolve reference/);
      return false;
    }
  };
  expect([finds({ uriResolver }), finds({})]).toEqual([
    ["both", "ours"].includes(finder),
    ["both", "theirs"].includes(finder),
  ]);
});

test("serialize undoes parse", () => {
  const { parse, serialize } = uriResolver;
  for (const text of ["", "x://u@h:1/a?#", "urn:a:b", "../a#/b c"])
    expect(serialize(parse(text))).toBe(text);
  expect(parse("//h")).toStrictEqual({ host: "h", path: "" });
  expect(serialize({ host: "h", port: 80 })).toBe("//h:80");
});

test("a pointer keeps its escapes, which Ajv decodes, and an anchor loses the needless ones", () => {
  expect(uriResolver.resolve("http://h/r", "#/%62%C3%A9")).toBe("http://h/r#/%62%C3%A9");
  expect(uriResolver.resolve("http://h/r", "#%62%C3%A9")).toBe("http://h/r#bé");
});

describeWithData("JSON Schema Test Suite", () => {
  const outcomes = (options) => refOutcomes(pathOf("suites/json-schema-ref"), options);

  test("every ref case that passes with Ajv's resolver passes with ours", () => {
    const own = outcomes({});
    const ours = outcomes({ uriResolver });
    expect(own).toHaveLength(165);
    expect(own.filter(Boolean).length).toBeGreaterThanOrEqual(154);
    expect(own.flatMap((passes, at) => (passes && !ours[at] ? at : []))).toEqual([]);
  });

  test.each(Object.keys(formats))("Ajv validates the format %s", (format) => {
    const validate = new Ajv({ formats }).compile({ type: "string", format });
    expect(formatCases(format).filter(({ data, valid }) => validate(data) !== valid)).toEqual([]);
  });
});
