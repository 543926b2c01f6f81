import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { formats, uriResolver } from "../../src/ajv/index.js";
import { describeWithData, formatCases, readJson } from "../support/data.js";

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

test("serialize undoes parse", () => {
  const { parse, serialize } = uriResolver;
  for (const text of ["", "x://u@h:1/a?#", "urn:a:b", "../a#/b c"])
    expect(serialize(parse(text))).toBe(text);
  expect(parse("//h")).toStrictEqual({ host: "h", path: "" });
  expect(serialize({ host: "h", port: 80 })).toBe("//h:80");
});

describeWithData("JSON Schema Test Suite", () => {
  const FILES = { "draft7-ref": Ajv, "draft2020-12-ref": Ajv2020, "draft2020-12-anchor": Ajv2020 };

  /** For each case, whether Ajv gets it right with these options. */
  const outcomes = (options) =>
    Object.entries(FILES).flatMap(([file, Validator]) =>
      readJson(`suites/json-schema-ref/${file}.json`).flatMap(({ schema, tests }) =>
        tests.map(({ data, valid }) => {
          try {
            return (
              new Validator({ strict: false, logger: false, ...options }).validate(schema, data) ===
              valid
            );
          } catch {
            return false;
          }
        }),
      ),
    );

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
