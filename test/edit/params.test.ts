import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IriReference, UriReference } from "../../src/index.js";
import { iriReference, plainText, uriReference } from "../support/arbitraries.js";

const { parse } = UriReference;

test("params is a decoded, ordered, read-only view", () => {
  const { params } = parse("?a=1+2&flag&&a=%3D=&x=%E9");
  expect([...params]).toEqual([
    ["a", "1 2"],
    ["flag", ""],
    ["a", "=="],
    ["x", "%E9"],
  ]);
  expect([params.size, params.get("a"), params.getAll("a"), params.get("z")]).toEqual([
    4,
    "1 2",
    ["1 2", "=="],
    undefined,
  ]);
  expect([params.has("flag"), params.has("z")]).toEqual([true, false]);
  expect(() => [...params][0].push("x")).toThrow(TypeError);
  expect(parse("MAILTO:?subject=a+b").params.get("subject")).toBe("a+b");
  expect(parse("").params.size).toBe(0);
});

test.each([
  ["?q=a%20b&flag&x=%E9", "withParams", [{ y: "a b+" }], "?q=a%20b&flag&x=%E9&y=a%20b%2B"],
  ["?a=1&b&%61=2&c", "withParams", [{ a: [3, 4] }], "?a=3&a=4&b&c"],
  [
    "?a=1&b",
    "withParams",
    [
      [
        ["a", 2],
        ["c", null],
        ["a", 3],
      ],
    ],
    "?a=2&a=3&b&c",
  ],
  ["?a=1&b#f", "withParams", [{ a: undefined, b: [] }], "#f"],
  ["?a+b=1", "withParams", [{ "a b": 2 }], "?a%20b=2"],
  ["?", "withParams", [{}], "?"],
  ["/?a=1&", "appendParams", [{ b: 2 }], "/?a=1&b=2"],
  ["/?a=1&", "withParams", [{ b: 2 }], "/?a=1&b=2"],
  ["/?a=1&", "withParams", [{ a: undefined, b: 2 }], "/?b=2"],
  ["?", "appendParams", [{ a: 1 }], "?a=1"],
  ["?a=1", "appendParams", [new Map([["a", true]])], "?a=1&a=true"],
  ["", "appendParams", [{ a: undefined }], ""],
  ["?utm_a=1&utm_b=2&&q=a+b&id=3", "withoutParams", [/^utm_/g, "id"], "?&q=a+b"],
  ["/?a=1&", "withoutParams", ["a"], "/"],
  ["?&", "withoutParams", ["a", ""], "?&"],
])("%j %s %j is %j", (text, method, args, expected) => {
  expect(parse(text)[method](...args).href).toBe(expected);
});

describe.each([
  [UriReference, uriReference],
  [IriReference, iriReference],
])("$name", (Reference, reference) => {
  test("a parameter reads back, and nothing else changes", () => {
    fc.assert(
      fc.property(reference, plainText, plainText, (text, name, value) => {
        const before = Reference.parse(text);
        const appended = Reference.parse(before.appendParams([[name, value]]).href);
        expect([...appended.params]).toEqual([...before.params, [name, value]]);
        expect(appended.query.startsWith(before.query ?? "")).toBe(true);
        expect({ ...appended.components, query: before.query }).toEqual(before.components);

        const set = before.withParams([[name, value]]);
        expect(set.params.getAll(name)).toEqual([value]);
        expect({ ...set.components, query: before.query }).toEqual(before.components);
        if (!before.params.has(name) && before.params.size > 0 && !before.query.endsWith("&"))
          expect(set.withoutParams(name).href).toBe(text);
      }),
    );
  });
});

test.each([
  ["?a=1+2&flag&&b=%26/", "a=1%202&flag=&b=%26%2F"],
  ["?x=%e9&y=%25E9", "x=%E9&y=%25E9"],
  ["mailto:?s=a+b", "s=a%2Bb"],
  ["?é=1", "%C3%A9=1"],
  ["", ""],
])("the params of %j print as %j", (text, expected) => {
  const { params } = IriReference.parse(text);
  const { toString: print } = params;
  expect([`${params}`, print()]).toEqual([expected, expected]);
});

test("has takes a value, and is still a callback", () => {
  const { has } = parse("?a=1&a=2&b").params;
  expect([has("a", "2"), has("a", "3"), has("b", ""), has("a", undefined)]).toEqual([
    true,
    false,
    true,
    true,
  ]);
  expect(["z", "b", "y", "a"].filter(has)).toEqual(["b", "a"]);
  expect(Array.from(["a", "z"], has)).toEqual([true, false]);
});

test("a number is a value for has, unless has is a callback", () => {
  const { params } = UriReference.parse("?page=1&q");
  expect([params.has("page", 2), params.has("page", 1)]).toEqual([false, true]);
  expect(["page", "x", "q"].filter(params.has)).toEqual(["page", "q"]);
  expect(Array.from(["page", "x", "q"], params.has)).toEqual([true, false, true]);
});

test("pairs from another reference keep octets that are not UTF-8", () => {
  const { params } = UriReference.parse("?%E9=a+%e9:&b=%25E9+%c3%a9");
  const pairs = "%E9=a%20%E9%3A&b=%25E9%20%C3%A9";
  const ref = UriReference.parse("?%E9=old&c");
  expect(ref.withParams(params).query).toBe(pairs.replace("&", "&c&"));
  expect(ref.appendParams(params).query).toBe(`%E9=old&c&${pairs}`);
  expect(ref.buildWith({ params }).query).toBe(pairs);
});
