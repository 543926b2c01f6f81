import { describe, expect, test } from "vitest";
import { IriReference, UriReference } from "../../src/index.js";
import { iriOracle, uriOracle } from "../support/abnf-oracle.js";
import { anyText } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { checkSome } from "../support/properties.js";

const { parseLenient } = UriReference;

test.each([
  ["\uFEFF  http://h/a b\r\n", "http://h/a%20b"],
  ["ht\ttp://h/a\r\nb", "http://h/ab"],
  ["http://h/é?x[]=100%&y=%41|#a#b", "http://h/%C3%A9?x%5B%5D=100%25&y=%41%7C#a%23b"],
  ["http://me@work:p w@h/", "http://me%40work:p%20w@h/"],
  ["/\\evil", "/%5Cevil"],
  ["%%341", "%25%341"],
  [new URL("http://h/a|b^?{c}#`["), "http://h/a%7Cb%5E?%7Bc%7D#%60%5B"],
])("%j is %s", (text, expected) => {
  expect(parseLenient(text).href).toBe(expected);
});

test("only a string is trimmed", () => {
  const iri = IriReference.parse("http://h/a\u3000");
  expect(parseLenient(iri).href).toBe("http://h/a%E3%80%80");
  expect(IriReference.parseLenient(iri)).toStrictEqual(iri);
  expect(parseLenient(iri.href).href).toBe("http://h/a");
});

test("an IRI keeps what it may hold", () => {
  expect(IriReference.parseLenient("http://é/ü \uE000?\uE000").href).toBe(
    "http://é/ü%20%EE%80%80?\uE000",
  );
});

test.each([
  ["h ttp://h", "scheme", 1],
  ["://h", "scheme", 0],
  ["http://a b/", "host", 8],
  ["http://é/", "host", 7],
  [" \nhttp://é é@\th:\t8x/", "port", 18],
  ["http://good\\@evil/", "userinfo", 11],
  ["http://good\\.evil/", "host", 11],
  [" /a\uD800", undefined, 3],
])("%j is refused, with its place in the text as given", (text, component, index) => {
  const error = thrownBy(() => parseLenient(text));
  expect([error.component, error.index]).toEqual([component, index]);
  expect(error.message).not.toContain("parseLenient");
});

describe.each([
  [UriReference, uriOracle],
  [IriReference, iriOracle],
])("$name", (Reference, oracle) => {
  test("the result is valid and idempotent, and valid text stays", () => {
    checkSome([anyText], (text) => {
      const href = unlessRefused(() => Reference.parseLenient(text).href);
      if (oracle.reference.test(text)) expect(href).toBe(text.trim());
      if (href === undefined) return false;
      expect(href).toMatch(oracle.reference);
      expect(Reference.parseLenient(href).href).toBe(href);
    });
  });
});

test("an escape stays after a character that had to be escaped, even that of NUL", () => {
  expect(UriReference.parseLenient("/a b%00").href).toBe("/a%20b%00");
});
