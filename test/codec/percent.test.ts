import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  isValidComponent,
  percentDecode,
  percentDecodeBytes,
  percentEncode,
  UriReference,
} from "../../src/index.js";
import { oneOf, plainText } from "../support/arbitraries.js";
import { thrownBy } from "../support/errors.js";
import { MANY } from "../support/runs.js";

describe("percentEncode", () => {
  test.each([
    ["'Stop!' said", {}, "%27Stop%21%27%20said"],
    ["é😀~", {}, "%C3%A9%F0%9F%98%80~"],
    [":@/?#!", { component: "userinfo" }, ":%40%2F%3F%23!"],
    [":@/?#!", { component: "host" }, "%3A%40%2F%3F%23!"],
    [":@/?#!", { component: "segment" }, ":@%2F%3F%23!"],
    [":@/?#!", { component: "path" }, ":@/%3F%23!"],
    [":@/?#!", { component: "query" }, ":@/?%23!"],
    [":@/?#!", { component: "fragment" }, ":@/?%23!"],
    ["a/é😀]", { keep: "😀]/" }, "a/%C3%A9😀]"],
    ["é/", { keep: (character) => percentEncode(character).length > 3 }, "é%2F"],
    ["a b+", { spaceAsPlus: true }, "a+b%2B"],
    ["a b+", { spaceAsPlus: true, component: "query", keep: "+" }, "a+b%2B"],
    ["%41%4g", { keepEscapes: true }, "%41%254g"],
    ["%41", { component: "path" }, "%2541"],
    [Uint8Array.of(0x61, 0xff, 0x2f, 0), { keep: "/ÿ" }, "a%FF/%00"],
  ])("%j with %j is %s", (input, options, expected) => {
    expect(percentEncode(input, options)).toBe(expected);
  });

  test("a lone surrogate is an error", () => {
    expect(thrownBy(() => percentEncode("é\uDC00", { keep: () => true }))).toMatchObject({
      code: "lone-surrogate",
      index: 1,
    });
  });

  test("the result is valid in its component, and decodes to the input", () => {
    const component = oneOf(undefined, "userinfo", "host", "path", "segment", "query", "fragment");
    fc.assert(
      fc.property(plainText, component, fc.boolean(), (text, component, plus) => {
        const encoded = percentEncode(text, { component, spaceAsPlus: plus });
        expect(
          isValidComponent(component === "segment" ? "path" : (component ?? "host"), encoded),
        ).toBe(true);
        expect(percentDecode(encoded, { plusAsSpace: plus })).toBe(text);
      }),
    );
    fc.assert(
      fc.property(
        fc.uint8Array(),
        (bytes) => void expect(percentDecodeBytes(percentEncode(bytes))).toEqual(bytes),
      ),
    );
  });

  test("long text comes out whole", () => {
    const text = "é a/".repeat(10_000);
    expect(percentEncode(text)).toBe(encodeURIComponent(text));
  });
});

describe("percentDecode", () => {
  test.each([
    ["a+%2B%c3%a9é", {}, "a++éé"],
    ["a+%2B", { plusAsSpace: true }, "a +"],
    ["%EF%BB%BF", {}, "\uFEFF"],
    ["%2f%41%C3%A9", { keep: "/é" }, "%2fA%C3%A9"],
    ["100% %E9%41%C3%A9%C3", { lenient: true }, "100% %E9Aé%C3"],
    ["%80%E9%9F%81", { encoding: "windows-1252" }, "€éŸ\x81"],
    ["%80é", { encoding: "latin1" }, "€é"],
    ["%83A%83%43", { encoding: "shift_jis" }, "アイ"],
    ["%83A%2F%83%43", { encoding: "shift_jis", keep: "/" }, "ア%2Fイ"],
    ["%83A%%FF", { encoding: "shift_jis", lenient: true }, "ア%%FF"],
    ["%C3%A9", { encoding: "UTF8" }, "é"],
  ])("%j with %j is %j", (text, options, expected) => {
    expect(percentDecode(text, options)).toBe(expected);
  });

  test.each([
    ["ab%", {}, "invalid-escape", 2],
    ["%41%4g", {}, "invalid-escape", 3],
    ["%C3%A9%C3", {}, "invalid-encoding", 6],
    ["%C0%AF", {}, "invalid-encoding", 0],
    ["%ED%A0%80", {}, "invalid-encoding", 0],
    ["a%83A%FF", { encoding: "shift_jis" }, "invalid-encoding", 5],
    ["a%E9%", { encoding: "latin1" }, "invalid-escape", 4],
    ["a", { encoding: "klingon" }, "unsupported-encoding", undefined],
  ])("%j with %j is refused", (text, options, code, index) => {
    const error = thrownBy(() => percentDecode(text, options));
    expect([error.code, error.index]).toEqual([code, index]);
  });

  test("takes just the UTF-8 that the platform takes", () => {
    const octet = oneOf(
      0x41,
      0x7f,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc1,
      0xc2,
      0xdf,
      0xe0,
      0xe1,
      0xed,
      0xef,
      0xf0,
      0xf1,
      0xf4,
      0xf5,
    );
    const tail = oneOf(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0);
    const attempt = (decode, text) => {
      try {
        return decode(text);
      } catch (error) {
        return error.code === "invalid-encoding" || decode === decodeURIComponent;
      }
    };
    fc.assert(
      fc.property(octet, fc.array(tail, { maxLength: 3 }), (lead, rest) => {
        const text = [lead, ...rest].map((value) => `%${value.toString(16)}`).join("");
        expect(attempt(percentDecode, text)).toBe(attempt(decodeURIComponent, text));
      }),
      MANY,
    );
  });
});

test("percentDecodeBytes takes raw text as UTF-8, and refuses what has no bytes", () => {
  expect(percentDecodeBytes("é%ff+")).toEqual(Uint8Array.of(0xc3, 0xa9, 0xff, 0x2b));
  expect(thrownBy(() => percentDecodeBytes("é%f"))).toMatchObject({
    code: "invalid-escape",
    index: 1,
  });
  expect(thrownBy(() => percentDecodeBytes("a\uD800"))).toMatchObject({
    code: "lone-surrogate",
    index: 1,
  });
});

// RFC 3629 section 3: the first and the last character of each length.
test.each([0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000, 0x10ffff])("code point %i", (codePoint) => {
  const character = String.fromCodePoint(codePoint);
  const escaped = encodeURIComponent(character);
  expect(UriReference.parseLenient(`/${character}/`).path).toBe(`/${escaped}/`);
  expect(UriReference.parse(escaped).segments).toEqual([character]);
  expect(percentDecodeBytes(character)).toEqual(new TextEncoder().encode(character));
});

test.each([
  ["The escapes at index 1 are not valid UTF-8", () => percentDecode("a%E9")],
  ['The component "port" is unknown', () => percentEncode("", { component: "port" })],
])("an error says: %s", (message, call) => {
  expect(call).toThrow(message);
});
