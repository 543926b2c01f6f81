// The edges of the rules in docs/web.md.

import { expect, test } from "vitest";
import {
  cleanUri,
  extractUris,
  findProxy,
  guessUri,
  isLoopback,
  parseLocation,
  parseRequestTarget,
  toStoragePath,
  uriMatcher,
} from "../../src/web/index.js";
import { thrownBy } from "../support/errors.js";

test.each([
  ['<a href="https://h/a">x</a> &lsaquo;https://h/b&rsaquo;', ["https://h/a", "https://h/b"]],
  ["&lt;https://h/a.&gt;", ["https://h/a."]],
  ["https://h/(a[1]) next", ["https://h/(a[1])"]],
  ["the scheme x:// alone", []],
])("extractUris(%j)", (text, found) => {
  expect(Array.from(extractUris(text), (one) => one.text)).toEqual(found);
});

test("cleanUri takes a schemeMap, and drops https: under any default scheme", () => {
  expect(cleanUri("feed://h/a", { schemeMap: { feed: "https" } })).toBe("https://h/a");
  expect(cleanUri("https://h/a", { dropScheme: true, defaultScheme: "http" })).toBe("//h/a");
});

test.each([
  ["x://h/a\\b", "x://h/a%5Cb"],
  ["FILE:///a\\b", "FILE:///a/b"],
  ['"', "%22"],
  ['""', ""],
])("guessUri(%j)", (text, uri) => {
  expect(guessUri(text).href).toBe(uri);
});

test("parseLocation knows file: in any case", () => {
  expect(parseLocation("FILE:/a").kind).toBe("uri");
});

test("a host is decoded before IDNA drops its soft hyphen or its byte-order mark, as in URL", () => {
  const text = "http://local%C2%AD%EF%BB%BFhost/";
  expect([new URL(text).host, isLoopback(text)]).toEqual(["localhost", true]);
});

test.each([
  [" https://h/a\n", true],
  ["https://h/b\\..\\a", false],
  ["file:////server/a", false],
  // `URL` keeps a no-break space, and so reads another path.
  ["https://h/a\u00A0", false],
])("a matcher with no constraint gives for %j %s", (text, matches) => {
  expect(uriMatcher({})(text)).toBe(matches);
});

test.each([
  [
    "malformed",
    "It has no host",
    () => findProxy("http://h/", { http_proxy: "http://http://proxy" }),
  ],
  ["malformed", "must be scheme://host", () => parseRequestTarget("/", "https://h/a")],
  ["malformed", '"/a" must have a scheme to be stored', () => toStoragePath("/a")],
  [
    undefined,
    "The value of a parameter must be a string, number, boolean or RegExp",
    () => uriMatcher({ params: { a: null } }),
  ],
])("%s: %s", (code, message, call) => {
  const error = thrownBy(call);
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
});
