import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { percentDecodeBytes, UriReference } from "../../src/index.js";
import { isUriTemplate, UriTemplate } from "../../src/template/index.js";
import { anyText, oneOf, plainText, textOf } from "../support/arbitraries.js";
import { describeWithData, formatCases, readJson } from "../support/data.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { least, MANY, runs } from "../support/runs.js";

const { parse } = UriTemplate;

test("a template is frozen, prints back, and lists its variables once", () => {
  const text = "/{a}{/b*,a:3}{?c.d,%20}";
  const template = parse(text);
  expect([template.variables, `${template}`, JSON.stringify(template)]).toEqual([
    ["a", "b", "c.d", "%20"],
    text,
    `"${text}"`,
  ]);
  expect(Object.isFrozen(template) && Object.isFrozen(template.variables)).toBe(true);
  expect(template).not.toEqual(parse("/"));
});

test.each([
  ["a b", 1],
  ["%4", 0],
  ["a}", 1],
  ["{", 1],
  ["{}", 1],
  ["{a", 2],
  ["{=a}", 1],
  ["{a,}", 3],
  ["{a..b}", 2],
  ["{a:0}", 3],
  ["{a:10000}", 7],
  ["{a:1*}", 4],
  ["{a}{b c}", 5],
])("%j is refused at %i", (text, index) => {
  expect(thrownBy(() => parse(text))).toMatchObject({
    name: "UriSyntaxError",
    code: "invalid-template",
    index,
  });
  expect(isUriTemplate(text)).toBe(false);
});

describe("expand", () => {
  test.each([
    ["/{a}/{b}", { a: "x", b: ".." }, "b"],
    ["/{a}{b}", { a: "", b: ".." }, "b"],
    ["/{a}{b}", { a: "..", b: "" }, "a"],
    ["/{a}.{b}", { a: "", b: "." }, "b"],
    ["/{a}{b}.", { a: "", b: "" }, "a"],
    ["/{a}..", { a: "" }, "a"],
    ["/..{a}", {}, "a"],
  ])("%s with %j blames a dot segment on %s", (template, values, name) => {
    expect(() => parse(template).expand(values)).toThrow(`"${name}" would make a "."`);
  });

  test.each([
    // These dots are the template's own, whatever the values.
    ["/..{/a}", {}, "/.."],
    ["/..{?a}", {}, "/.."],
    ["/..{/a}", { a: "x" }, "/../x"],
    ["{constructor}", { constructor: "a" }, "a"],
    ["{a}", Object.create({ a: "inherited" }), "inherited"],
    ["{+u}", { u: new URL("https://h/a") }, "https://h/a"],
  ])("%s with %j", (template, values, uri) => {
    expect(parse(template).expand(values)).toBe(uri);
  });

  test.each([
    ["{a}", [], "The values must be a plain object, not an array"],
    ["{a}", { a: [[1]] }, 'The variable "a" must be text, or a flat array or object of text'],
    ["{a:1}", { a: ["x"] }, 'The variable "a" has a prefix length, so it must be a string'],
  ])("%s says what is wrong with %j", (template, values, message) => {
    expect(() => parse(template).expand(values)).toThrow(message);
  });

  test.each([
    ["'é#[{a}]", { a: 1 }, "'%C3%A9#[1]"],
    ["{?a,b,c,d}", { a: false, b: 0, c: null, d: 1n }, "?a=false&b=0&d=1"],
    [
      "{?a*}{&b}",
      {
        a: new Map([
          ["k", "v"],
          ["n", null],
        ]),
        b: [undefined],
      },
      "?k=v",
    ],
    ["{;a*}{/a*}", { a: { k: "" } }, ";k/k="],
    ["{a:1}{+b:2}", { a: "😀x", b: "%C3%A9xy" }, "%F0%9F%98%80%C3%A9x"],
    ["a{constructor}{__proto__}", {}, "a"],
    ["../{a}/{+b}?{c}", { a: "...", b: "../x", c: ".." }, "../.../../x?.."],
    ["x://h:{a}/{b}", { a: 1, b: "" }, "x://h:1/"],
    ["/{a}/{b}", { a: "", b: "evil" }, "/.//evil"],
    ["//{a}/{+b}", { a: "h", b: "" }, "//h/"],
  ])("%s", (text, values, expected) => expect(parse(text).expand(values)).toBe(expected));

  test.each([
    ["/users/{id}/x", ".."],
    ["/x{a}{b}/{id}/x{c}", "."],
    ["/a{/id*}", ["b", "."]],
    ["/a/{.id}", "."],
    ["/a/{id:2}", "..x"],
    ["https://{id}/evil", ""],
    ["file:/{id}/evil", ""],
    ["x:{/id}/evil", ""],
    ["{id:1}", ["a"]],
    ["{id}", "\uD800"],
  ])("%s refuses %j by name", (text, id) => {
    expect(thrownBy(() => parse(text).expand({ id }))).toMatchObject({
      code: "invalid-value",
      message: expect.stringContaining('"id"'),
    });
  });

  test("a value of the wrong type is a TypeError that names it", () => {
    for (const id of [[["a"]], { a: {} }, new Date(), new Set("a"), () => {}, Symbol()]) {
      expect(thrownBy(() => parse("{id}").expand({ id }))).toMatchObject({
        name: "TypeError",
        message: expect.stringContaining('"id"'),
      });
    }
    for (const values of [null, "a", new Map()])
      expect(() => parse("{id}").expand(values)).toThrow(TypeError);
  });
});

describe("match", () => {
  test.each([
    // Only `{+name}` writes an escape that is not UTF-8, and a prefix is never a list.
    ["{+a}{b}", "%E9", { a: "%E9", b: "" }],
    ["{+a}{b:3}", "x,y", { a: "x,", b: "y" }],
    ["{?tag*}", "?tag=a&x=b", { tag: { tag: "a", x: "b" } }],
  ])("%s matches %s", (template, uri, values) => {
    expect(parse(template).match(uri)).toEqual(values);
  });

  test.each([
    ["/users/{id}{?tab,page}", "/users/a%20b?page=2", { id: "a b", page: "2" }],
    ["http://h/{a}", "HTTP://H:80/x/../é", { a: "é" }],
    ["/%7e{a}", "/~%2f", { a: "/" }],
    ["{+path}{?q}{#f}", "/a/b%2F%20?q=1#x", { path: "/a/b%2F ", q: "1", f: "x" }],
    ["{name}.{ext}", "a.tar.gz", { name: "a", ext: "tar.gz" }],
    ["{a}{b}", "xy", { a: "", b: "xy" }],
    ["{a,b}", "1,2,3", { a: "1", b: ["2", "3"] }],
    ["{/path*}{?tag*}", "/a/b?tag=1&tag=2", { path: ["a", "b"], tag: ["1", "2"] }],
    ["{?rest*}", "?a=1&b=", { rest: { a: "1", b: "" } }],
    ["{;a,b}", ";a;b=1", { a: "", b: "1" }],
    ["/{a:1}/{a}", "/c/cat", { a: "cat" }],
    ["/{a:1}/{a}", "/d/cat", undefined],
    ["/{a:2}", "/abc", undefined],
    ["/{a}", "/x/y", undefined],
    ["/{a}", "/%E9", undefined],
    ["/{a}", "/a b", undefined],
    ["/users/{a}", "/users/%2e%2e", undefined],
    ["/{a}/{b}", "//evil", undefined],
    ["{?a,b}", "?b=1&a=2", undefined],
  ])("%s reads %s as %j", (text, uri, values) => expect(parse(text).match(uri)).toEqual(values));

  const operator = oneOf("", "+", "#", ".", "/", ";", "?", "&");
  const modifier = oneOf("", "", "*", ":2");

  /** Section 6.2 where both are references; an expansion need not be one. */
  function expectEquivalent(a, b) {
    if (UriReference.tryParse(a) && UriReference.tryParse(b))
      expect(UriReference.parse(a).equivalent(b)).toBe(true);
    else expect(percentDecodeBytes(a)).toEqual(percentDecodeBytes(b));
  }

  test("whatever it finds expands to an equivalent URI", () => {
    const varspec = fc.tuple(oneOf("a", "b", "c"), modifier).map((pair) => pair.join(""));
    const expression = fc
      .tuple(operator, fc.array(varspec, { minLength: 1, maxLength: 2 }))
      .map(([op, list]) => `{${op}${list}}`);
    const template = fc
      .array(fc.oneof(expression, oneOf("/", "a", "?")), { maxLength: 3 })
      .map((parts) => parse(parts.join("")));
    let found = 0;
    fc.assert(
      fc.property(
        template,
        textOf([..."ab/.,;=?&#", "%2F", "%41", "%c3%a9", "?a=", ";b"], 5),
        (template, uri) => {
          const values = template.match(uri);
          if (!values) return;
          found++;
          expectEquivalent(template.expand(values), uri);
        },
      ),
      runs(10_000),
    );
    expect(found).toBeGreaterThan(least(1000));
  });

  test("it succeeds on expansions of strings, where expressions are delimited", () => {
    const expression = fc.tuple(operator, fc.array(modifier, { minLength: 1, maxLength: 2 }));
    fc.assert(
      fc.property(
        fc.array(expression, { minLength: 1, maxLength: 3 }),
        oneOf("/", "!"),
        fc.array(plainText, { minLength: 6, maxLength: 6 }),
        (expressions, delimiter, texts) => {
          const written = expressions.map(
            ([op, modifiers], at) =>
              `{${op}${modifiers.map((end, place) => `v${at * 2 + place}${end}`)}}`,
          );
          const template = parse(delimiter + written.join(delimiter));
          const uri = unlessRefused(() =>
            template.expand(Object.fromEntries(texts.map((text, at) => [`v${at}`, text]))),
          );
          fc.pre(uri !== undefined);
          expect(template.match(uri)).toBeDefined();
          expectEquivalent(template.expand(template.match(uri)), uri);
        },
      ),
      MANY,
    );
  });

  test("it gives the very strings back, where no value can hold its delimiter", () => {
    const template = parse("/x/{a}{/b}{;c}{?d,e}");
    const text = plainText.filter((value) => !/^\.\.?$/.test(value));
    fc.assert(
      fc.property(fc.record({ a: text, b: text, c: text, d: text, e: text }), (values) => {
        expect(template.match(template.expand(values))).toEqual(values);
      }),
    );
  });
});

test("any string gives a result or a UriError", () => {
  fc.assert(
    fc.property(fc.oneof(textOf([..."{}{}a+?*:1,.%"], 8), anyText), anyText, (text, value) => {
      const template = unlessRefused(() => parse(text));
      expect(isUriTemplate(text)).toBe(template !== undefined);
      unlessRefused(() => template?.expand({ a: value }));
      template?.match(value);
    }),
  );
});

describeWithData("public suites", () => {
  test("uritemplate-test", () => {
    const cases = ["spec-examples", "spec-examples-by-section", "extended-tests", "negative-tests"]
      .flatMap((file) => Object.values(readJson(`suites/uritemplate/${file}.json`)))
      .flatMap(({ variables, testcases }) =>
        testcases.map(([text, expected]) => ({ text, expected, variables })),
      );
    expect(cases).toHaveLength(270);
    const failures = cases.filter(
      ({ text, expected, variables }) =>
        ![expected].flat().includes(unlessRefused(() => parse(text).expand(variables)) ?? false),
    );
    expect(failures.map(({ text }) => text)).toEqual([]);
  });

  test("JSON Schema's uri-template", () => {
    expect(formatCases("uri-template").length).toBeGreaterThan(0);
    expect(
      formatCases("uri-template").filter(({ data, valid }) => isUriTemplate(data) !== valid),
    ).toEqual([]);
  });
});
