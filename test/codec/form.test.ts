import fc from "fast-check";
import { expect, test } from "vitest";
import {
  decodeForm,
  decodeFormComponent,
  encodeForm,
  encodeFormComponent,
} from "../../src/index.js";
import { plainText, textOf } from "../support/arbitraries.js";
import { thrownBy } from "../support/errors.js";

test("encodeForm agrees with URLSearchParams, and decodeForm undoes it", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(plainText, plainText), { maxLength: 4 }), (pairs) => {
      expect(encodeForm(pairs)).toBe(new URLSearchParams(pairs).toString());
      expect(decodeForm(encodeForm(pairs))).toEqual(pairs);
      expect(decodeForm(encodeForm(pairs, { style: "rfc3986" }))).toEqual(pairs);
    }),
  );
  fc.assert(
    fc.property(plainText, (text) => decodeFormComponent(encodeFormComponent(text)) === text),
  );
});

test("decodeForm agrees with URLSearchParams, from text and from bytes", () => {
  const form = textOf([..."a=&+%2", "%41", "%C3", "%A9", "%F0%9F", "%EF%BB%BF", "%26", "%2B"], 10);
  fc.assert(
    fc.property(form, (text) => {
      const expected = [...new URLSearchParams(text)];
      expect(decodeForm(text)).toEqual(expected);
      expect(decodeForm(Buffer.from(text))).toEqual(expected);
    }),
  );
});

test("encodeForm takes pairs, a Map or a record, of any primitive", () => {
  const record = {
    s: "a b",
    n: 1.5,
    b: 2n,
    t: false,
    list: ["x", null, undefined, 0],
    bare: null,
    none: undefined,
  };
  for (const data of [
    record,
    Object.entries(record),
    new Map(Object.entries(record)),
    Object.assign(Object.create(null), record),
  ]) {
    expect(encodeForm(data)).toBe("s=a+b&n=1.5&b=2&t=false&list=x&list&list=0&bare");
  }
  expect(encodeForm(new URLSearchParams("a=1&a=2"))).toBe("a=1&a=2");
  expect(encodeForm([["", null]])).toBe("=");
});

test("encodeForm refuses what it could only misread", () => {
  for (const data of [
    { a: {} },
    { a: new Date() },
    { a: [["x"]] },
    { a: () => {} },
    { a: Symbol() },
    "a=b",
    ["ab"],
    [["a"]],
    [[1, "b"]],
    new Date(),
  ]) {
    expect(() => encodeForm(data)).toThrow(TypeError);
  }
  expect(() => encodeForm({}, { style: "php" })).toThrow(TypeError);
  expect(thrownBy(() => encodeForm({ a: "\uD800" })).code).toBe("lone-surrogate");
});

test("a signature's string is sorted by encoded name, then value", () => {
  // The parameters of RFC 5849 section 3.4.1.3.2, less the oauth_ ones.
  const pairs = [
    ["b5", "=%3D"],
    ["a3", "a"],
    ["c@", ""],
    ["a2", "r b"],
    ["c2", ""],
    ["a3", "2 q"],
  ];
  const options = { style: "rfc3986", sort: true };
  expect(encodeForm(pairs, options)).toBe("a2=r%20b&a3=2%20q&a3=a&b5=%3D%253D&c%40=&c2=");
  expect(encodeForm({ a1: "*", a: "~", "a-": "" }, options)).toBe("a=~&a-=&a1=%2A");
});

test("decodeForm takes a separator and an encoding", () => {
  expect(decodeForm("a=1;b=2&c", { separator: ";" })).toEqual([
    ["a", "1"],
    ["b", "2&c"],
  ]);
  expect(decodeForm("a=1&amp;b", { separator: "&amp;" })).toEqual([
    ["a", "1"],
    ["b", ""],
  ]);
  expect(decodeForm("%80=%E9+é", { encoding: "windows-1252" })).toEqual([["€", "é é"]]);
  expect(decodeForm(Uint8Array.of(0x83, 0x41, 0x3d, 0x2b), { encoding: "shift_jis" })).toEqual([
    ["ア", " "],
  ]);
  expect(decodeFormComponent("%83A", { encoding: "shift_jis" })).toBe("ア");
  expect(() => decodeForm("a", { separator: "" })).toThrow(TypeError);
});

test("decodeForm reads raw text as its UTF-8 bytes", () => {
  expect(decodeForm("?é%E9=😀\uD800")).toEqual([["?é\uFFFD", "😀\uFFFD"]]);
});

test("an unknown style is named", () => {
  expect(() => encodeForm({}, { style: "w3c" })).toThrow('The style "w3c" is unknown');
});
