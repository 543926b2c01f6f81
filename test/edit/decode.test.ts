import fc from "fast-check";
import { expect, test } from "vitest";
import { IriReference, UriReference } from "../../src/index.js";
import { oneOf, plainText } from "../support/arbitraries.js";

test.each([
  [
    "Postgres://a%40b:p+%2F@%2Frun:05/x+y/%E9?q=a+b&q#f+%20",
    {
      scheme: "Postgres",
      user: "a@b",
      password: "p+/",
      hostname: "/run",
      port: 5,
      segments: ["x+y", "%E9"],
      params: [
        ["q", "a b"],
        ["q", ""],
      ],
      fragment: "f+ ",
    },
  ],
  ["", { segments: [] }],
  [
    "//:@[::1]:?#",
    { user: "", password: "", hostname: "::1", segments: [], params: [], fragment: "" },
  ],
  ["//[v1.a]", { hostname: "[v1.a]", segments: [] }],
])("%j is decoded", (text, parts) => {
  const { decoded } = UriReference.parse(text);
  expect(decoded).toEqual(parts);
  expect(Object.keys(decoded)).toHaveLength(8);
});

test.each([UriReference, IriReference])(
  "$name gives back the parts that were built",
  (Reference) => {
    const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
    const parts = fc.record({
      scheme: optional(oneOf("https", "x")),
      user: plainText,
      password: optional(plainText),
      hostname: fc.oneof(
        oneOf("::1", "10.0.0.1"),
        plainText.filter((text) => /^[^:[]+$/.test(text)),
      ),
      port: optional(fc.nat(65535)),
      segments: fc.array(plainText.filter((text) => !/^\.{0,2}$/.test(text))),
      params: optional(fc.array(fc.tuple(plainText, plainText), { minLength: 1 })),
      fragment: optional(plainText),
    });
    const isTakenByClients = ({ scheme, hostname }) =>
      scheme !== "https" || /^[\w:.é]+$/.test(hostname);
    fc.assert(
      fc.property(parts.filter(isTakenByClients), (given) => {
        const built = Reference.build(given);
        expect(built.decoded).toEqual(given);
        expect(Reference.build(built.decoded)).toEqual(built);
      }),
    );
  },
);

test.each([
  ["file:/tmp/a", true],
  ["a/b/", false],
  ["a%3Ab/c:d", false],
  ...["/a", "/", "x:/", "x:a", "x:", "", "//h/a"].map((text) => [text, undefined]),
])("%j has rooted: %j, and is built again", (text, rooted) => {
  const { decoded } = UriReference.parse(text);
  expect(["rooted" in decoded, decoded.rooted]).toEqual([rooted !== undefined, rooted]);
  expect(UriReference.build(decoded).href).toBe(text);
});

test("rooted also applies to a path that stays, and a host always has a root after it", () => {
  const { build, parse } = UriReference;
  expect(parse("/a/b?q").buildWith({ rooted: false }).href).toBe("a/b?q");
  expect(parse("x:a").buildWith({ rooted: true }).href).toBe("x:/a");
  expect(build({ ...parse("a/b").decoded, hostname: "h" }).href).toBe("//h/a/b");
  expect(() => build({ rooted: "yes" })).toThrow(TypeError);
});
