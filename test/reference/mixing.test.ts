// An `IriReference` where a URI is needed.

import fc from "fast-check";
import { expect, test } from "vitest";
import { IriReference, join, UriReference, UriValidator } from "../../src/index.js";
import { UriTemplate } from "../../src/template/index.js";
import { iri, iriReference, uri } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { checkSome } from "../support/properties.js";
import { resolveOracle } from "../support/resolve-oracle.js";

const base = IriReference.parse("https://bücher.example/é/");
const ENCODED = new URL(base.href).href;
const template = UriTemplate.parse("/{id}");

test("it stands for the URI that it encodes to", () => {
  const { parse } = UriReference;
  expect(join("https://h/", IriReference.parse("é"))).toStrictEqual(parse("https://h/%C3%A9"));
  expect(parse("x:/").resolve(base)).toStrictEqual(parse(ENCODED));
  expect(parse("a").resolveWith(base)).toStrictEqual(parse(`${ENCODED}a`));
  expect(parse(`${ENCODED}a`).relativeTo(base)).toStrictEqual(parse("a"));
  expect(template.fill({ id: 7 }, { base }).href).toBe(`${ENCODED}7`);
  expect(template.route(`${ENCODED}7`, { base })).toEqual({ id: "7" });
});

test("resolving with it is resolving with that URI", () => {
  checkSome([uri, fc.oneof(iri, iriReference)], (text, other) => {
    const reference = IriReference.parse(other);
    const encoded = unlessRefused(() => reference.encode().href);
    const call = () => UriReference.parse(text).resolve(reference).href;
    if (encoded === undefined) expect(thrownBy(call).code).toBe("idna");
    else expect(call()).toBe(resolveOracle(encoded, text));
    return encoded !== other;
  });
});

test("equals still compares the text", () => {
  expect(UriReference.parse(ENCODED).equals(base)).toBe(false);
});

test("a validator refuses it, and its advice works", () => {
  const validator = new UriValidator({ schemes: ["https"] });
  const message = "The host of the IriReference is not ASCII: pass the URI that its encode() gives";
  expect(validator.check(base)).toEqual([{ code: "syntax", component: "host", message }]);
  expect(validator["~standard"].validate(base).issues).toMatchObject([{ message }]);
  expect(validator.test(base.encode())).toBe(true);
});

test.each([
  ["base", () => UriReference.parse("a").resolveWith(undefined)],
  ["base", () => base.relativeTo(undefined)],
  ["base", () => join(undefined, "a")],
  ["base", () => join(undefined)],
  ["reference", () => base.resolve(undefined)],
])("a TypeError names the %s", (name, call) => {
  expect(call).toThrow(new TypeError(`The ${name} must be a string, not undefined`));
});
