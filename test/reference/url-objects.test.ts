// A platform URL leaves "[", "]" and "|" raw. Every function but the validator escapes them.

import { expect, test } from "vitest";
import { thrownBy } from "../support/errors.js";
import { api } from "../support/exports.js";

const {
  fromStoragePath,
  IriReference,
  join,
  toStoragePath,
  UriReference,
  UriTemplate,
  UriValidator,
} = api;

const url = new URL("https://h/a|b?page[n]=2");
const ESCAPED = "https://h/a%7Cb?page%5Bn%5D=2";

test.each([UriReference, IriReference])("%o takes one", ({ parse }) => {
  expect(parse("").resolveWith(url).href).toBe(ESCAPED);
  expect(parse("x:").resolve(url).href).toBe(ESCAPED);
  expect(parse("https://h/c").relativeTo(url).href).toBe("c");
  expect([parse(ESCAPED).equivalent(url), parse(ESCAPED).equals(url)]).toEqual([true, true]);
  expect(thrownBy(() => parse("").resolveWith(url.href)).code).toBe("invalid-character");
});

test("the functions take one", () => {
  expect([join(url).href, join(url, "#f").href, join("x:", url).href]).toEqual([
    ESCAPED,
    `${ESCAPED}#f`,
    ESCAPED,
  ]);
  expect(IriReference.fromUri(url).href).toBe(ESCAPED);
  expect(`${fromStoragePath(toStoragePath(url))}`).toBe(ESCAPED);
});

test("a template takes one", () => {
  const { fill, route } = UriTemplate.parse("/{id}");
  expect(fill({ id: 7 }, { base: url }).href).toBe("https://h/a%7Cb/7?page%5Bn%5D=2");
  expect(route("https://h/a%7Cb/7", { base: url })).toEqual({ id: "7" });
  expect(UriTemplate.parse("https://h/{a}{?b*}").match(url)).toEqual({
    a: "a|b",
    b: { "page[n]": "2" },
  });
  expect(UriTemplate.parse("https://h/{+a}").match(new URL("https://h/[b]"))).toEqual({ a: "[b]" });
});

test("a validator judges its text as it is", () => {
  expect(new UriValidator().check(url)).toMatchObject([{ code: "syntax", component: "path" }]);
});

test("a host that no escape mends is still refused", () => {
  expect(thrownBy(() => join(new URL("http://a{b/"))).component).toBe("host");
});
