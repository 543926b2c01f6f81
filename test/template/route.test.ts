import fc from "fast-check";
import { expect, test } from "vitest";
import { UriTemplate } from "../../src/template/index.js";
import { plainText, textOf } from "../support/arbitraries.js";

test.each([
  ["/items/{id}", "/items/", undefined],
  ["/items/{id}", "/items/..", undefined],
  ["x://{host}/a", "x:///a", undefined],
  ["/{a,b}", "/1", undefined],
  ["/{a}{b}", "/xy", { a: "x", b: "y" }],
  ["/{name}.{ext}", "/.a.b", { name: ".a", ext: "b" }],
  ["/users/{name}{?q}", "/users/Doe,Jane?x=1&q=a,b+c", { name: "Doe,Jane", q: "a,b c" }],
  ["/s?q={q}", "/s?q=", { q: "" }],
  ["/items{/id}", "/items", {}],
  ["/files/{+path}", "/files/", { path: "" }],
  ["/files{/path*}", "/files/a=b/c,d", { path: ["a=b", "c,d"] }],
  ["/s{?tag*}", "/s?tag=a", { tag: ["a"] }],
  ["/s{?rest*}", "/s?a=1", { rest: { a: "1" } }],
  ["/files/{name}", "/files/..%2Fa", { name: "../a" }],
  ["../{a}", "../b,c", { a: "b,c" }],
])("%s routes %s", (template, uri, values) => {
  expect(UriTemplate.parse(template).route(uri)).toEqual(values);
});

test("gives back the strings that were expanded", () => {
  const template = UriTemplate.parse("x://{host}/a/{id}{?q}");
  const value = plainText.filter((text) => !/^\.{0,2}$/.test(text));
  fc.assert(
    fc.property(fc.record({ host: value, id: value, q: plainText }), (values) => {
      expect(template.route(template.expand(values))).toEqual(values);
    }),
  );
});

test("a simple variable in the path is a string that is not empty, on any URI", () => {
  const template = UriTemplate.parse("/{a}/{b}{?q}");
  let routed = 0;
  fc.assert(
    fc.property(textOf([..."//a,=.", "?q=", "%2C"], 6), (text) => {
      const values = template.route(`/${text}`);
      if (!values) return;
      routed++;
      expect(values).toMatchObject({
        a: expect.stringMatching(/./),
        b: expect.stringMatching(/./),
      });
    }),
  );
  expect(routed).toBeGreaterThan(10);
});
