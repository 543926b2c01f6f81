// The limit on lists. That no call exhausts a small heap is for `npm run bench:growth` to show.

import { expect, test } from "vitest";
import { joinWithin } from "../../src/checks/limits.js";
import { decodeForm, encodeForm, UriReference } from "../../src/index.js";
import { parseData, parseFtp, parseLdap, parseMailto } from "../../src/schemes/index.js";
import { isUriTemplate, UriTemplate } from "../../src/template/index.js";
import { cleanUri, toStoragePath } from "../../src/web/index.js";
import { thrownBy } from "../support/errors.js";

const { parse } = UriReference;
const MOST = 2 ** 21;
const tooMany = (unit) => unit.repeat(MOST + 1);

test.each([
  ["pairs of a form", () => decodeForm(tooMany("a&"))],
  ["pairs to encode", () => encodeForm({ a: Array(MOST + 1).fill(null) })],
  ["pairs of a query", () => parse(`?${tooMany("a&")}`).params.size],
  ["pairs to sort", () => cleanUri(`/?${tooMany("a&")}`, { sortParams: true })],
  ["segments", () => parse(tooMany("a/")).segments],
  ["segments of an FTP path", () => parseFtp(`ftp://h${tooMany("/a")}`)],
  ["folders", () => toStoragePath(`x:${tooMany("a/")}`)],
  ["addresses", () => parseMailto(`mailto:${tooMany("a,")}`)],
  ["attributes", () => parseLdap(`ldap:///?${tooMany("a,")}a`)],
  ["parameters of a media type", () => parseData(`data:${tooMany(";a")},`)],
  ["members of a list", () => UriTemplate.parse("{a}").expand({ a: Array(MOST + 1).fill("") })],
  ["parts of a template", () => UriTemplate.parse(tooMany("{a}"))],
])("more than 2^21 %s are refused", (_, call) => {
  expect(thrownBy(call).code).toBe("too-long");
});

test("an authority that escaping takes past the limit is too long", () => {
  const text = `//${"a".repeat(2 ** 25 - 5)} @h`;
  expect(thrownBy(() => UriReference.parseLenient(text)).code).toBe("too-long");
});

test("a list at the limit is given", () => {
  expect(decodeForm("a&&".repeat(MOST))).toHaveLength(MOST);
  expect(parse("/a".repeat(MOST)).segments).toHaveLength(MOST);
});

test("what needs no list has no such limit", () => {
  const many = parse(`?${tooMany("a&")}b=1`);
  expect(many.params.get("b")).toBe("1");
  expect(many.withoutParams("a").href).toBe("?b=1");
  expect(parse(`x:/${tooMany("a/../")}b`).normalize().href).toBe("x:/b");
  expect(isUriTemplate(tooMany("{a}"))).toBe(true);
});

test("a list is joined up to the limit on length, and no further", () => {
  const half = "a".repeat(2 ** 24);
  expect(joinWithin([half, half.slice(1)], ",")).toHaveLength(2 ** 25);
  expect(thrownBy(() => joinWithin([half, half], ",")).code).toBe("too-long");
});
