// Texts that are one character away from another rule of the grammar.

import { expect, test } from "vitest";
import { startsWithDrive } from "../../src/grammar/drive.js";
import { isValidComponent, UriReference } from "../../src/index.js";

const { from, parse, parseLenient } = UriReference;

test.each([
  ["[::1]", "ipv6"],
  ["[V1.a]", "ipvfuture"],
])("the host %s is of the kind %s", (host, kind) => {
  expect(from({ host }).hostKind).toBe(kind);
});

test('"/", the character before "0", is no HEXDIG', () => {
  expect(["%/0", "%0/"].map((text) => parseLenient(text).href)).toEqual(["%25/0", "%250/"]);
  expect(isValidComponent("host", "[::/]")).toBe(false);
});

test("a drive in a path is a letter and a colon", () => {
  expect(["C:", "C|", "1:"].map((path) => startsWithDrive(path))).toEqual([true, false, false]);
});

test.each([
  ['put the address in brackets, after "//" or a scheme', () => parse("::1")],
  ["this is not an IPv6 address", () => parse("//[::g]")],
  ["a URI has no IPv6 zone", () => parse("//[::1%25a]")],
  ["in the path must be escaped", () => parse("/é")],
  ["must be %5C (use parseLenient)", () => parse("?a\\b")],
  ["use IriReference for an international host", () => from({ host: "é" })],
  ['The component "hash" is unknown', () => isValidComponent("hash", "")],
])("an error says: %s", (message, call) => {
  expect(call).toThrow(message);
});
