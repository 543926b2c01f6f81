// The edges of the rules in docs/template.md.

import { describe, expect, test } from "vitest";
import { UriTemplate } from "../../src/template/index.js";
import { thrownBy } from "../support/errors.js";
import { IS_QUICK } from "../support/runs.js";

const { parse } = UriTemplate;

describe("route", () => {
  test.each([
    // No value is, or holds, a dot segment.
    ["{a}/{b}", "../b", undefined],
    [".{a}/b", "../b", undefined],
    ["x://{host}/a", "x://../a", undefined],
    ["/files/{+paths*}", "/files/a,..%2Fb", undefined],
    ["/{a}/../b", "/bx", undefined],
    // A colon ends a scheme only after text that could be one, unless the template has such a scheme.
    ["{time}", "09:05", { time: "09:05" }],
    ["my_app://{id}", "my_app://7", { id: "7" }],
    // "/." only keeps a path from being read as an authority.
    ["/{+path}", "/.//a", { path: "/a" }],
    ["x:/.//{a}", "x:/.//b", { a: "b" }],
    ["https://{+host}/a", "https://h:8/a", { host: "h:8" }],
    ["https://{+host}/a", "https://u@h/a", { host: "u@h" }],
    ["https://{host}/a", "https://u@h/a", undefined],
    ["https://{+tenant}.h/a", "https://u@t.h/a", undefined],
    ["x://{user}@h/", "x://Ann@H/", { user: "Ann" }],
    ["x://h:1/{a}", "x://h/b", undefined],
    ["/a{x}b", "/a1b", { x: "1" }],
    // "+" is a space in a query, even that of a fragment, but not in mailto.
    ["/s?q=a+b", "/s?q=a%20b", {}],
    ["#/u{?tab}", "#/u?tab=a+b", { tab: "a b" }],
    ["MAILTO:{to}?subject=a+b", "mailto:ann?subject=a+b", { to: "ann" }],
    ["mailto:{to}?subject=a+b", "mailto:ann?subject=a%20b", undefined],
    ["/s?type=user", "/s", undefined],
    ["/s?id={x}", "/s?id=1&x=2", { x: "1" }],
    ["/s?{flag}", "/s?a=1", { flag: "a=1" }],
    ["/s{?a:1,b}", "/s?a=xy&b=1", undefined],
    // With no `a`, `expand` writes this pair with no "?" before it.
    ["/{p}{&a}&x=1", "/s&x=1", { p: "s" }],
    // Only a variable before the query is required.
    ["/s{?a}/{b}", "/s/", { b: "" }],
  ])("%s on %s", (template, uri, values) => {
    expect(parse(template).route(uri)).toEqual(values);
  });

  test.each([
    ["/a/", "/a//", { ignoreTrailingSlash: true }, undefined],
    ["{hour}:{minute}", "09:05", { base: "?key=1" }, { hour: "09", minute: "05" }],
    ["/{+path}", "/.//a", { base: "/" }, { path: "/a" }],
  ])("%s on %s with %j", (template, uri, options, values) => {
    expect(parse(template).route(uri, options)).toEqual(values);
  });

  test.skipIf(IS_QUICK)(
    "the URI's length times the template's size may be 2^25, and no more",
    () => {
      const template = parse(`/${"{a}".repeat(31)}`);
      expect(template.route("x/".repeat(2 ** 19))).toBeUndefined();
      expect(thrownBy(() => template.route(`/${"x".repeat(2 ** 20)}`)).code).toBe("too-long");
    },
  );
});

test.each([
  // Only `{+name}` writes an escape that is not UTF-8, and a prefix is never a list.
  ["{+a}{b}", "%E9", { a: "%E9", b: "" }],
  ["{+a}{b:3}", "x,y", { a: "x,", b: "y" }],
  ["{?tag*}", "?tag=a&x=b", { tag: { tag: "a", x: "b" } }],
])("%s matches %s", (template, uri, values) => {
  expect(parse(template).match(uri)).toEqual(values);
});

describe("fill", () => {
  test.each([
    ["//{host}/a", { host: "h" }, "//h/a"],
    ["x://u@{+host}/a", { host: "h:1" }, "x://u@h:1/a"],
    ["x://{+host}/a", { host: "u@h" }, "x://u%40h/a"],
    ["x://{+host}:1", { host: "h:2" }, "x://h%3A2:1"],
    ["x://{+host}.test", { host: "h:2" }, "x://h%3A2.test"],
  ])("%s with %j", (template, values, uri) => {
    expect(parse(template).fill(values).href).toBe(uri);
  });

  test.each([
    ["https://{+host}/a", "good.test@evil.test"],
    ["https://{+host}:8/a", "evil.test/"],
    ["https://u@{+host}/a", "evil.test/"],
    ["https://{+host}.good.test/a", "evil.test/"],
  ])("%s refuses the host %s", (template, host) => {
    expect(() => parse(template).fill({ host })).toThrow(/"host" has a character at index 9/);
  });

  test('a path under a base needs no "/." to stay a path', () => {
    const filled = parse("/{+path}").fill({ path: "/evil.test" }, { base: "https://h/v1" });
    expect(filled.href).toBe("https://h/v1/evil.test");
  });

  test('no value makes "/." under a base', () => {
    const fill = () => parse("/.{+a}").fill({ a: "" }, { base: "https://h/v1" });
    expect(fill).toThrow('The variable "a" would make a "." or ".." segment');
  });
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
});
