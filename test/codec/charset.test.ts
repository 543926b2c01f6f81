import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeBase64, encodeBase64 } from "../../src/codec/base64.js";
import { decodeUtf8, encodeUtf8 } from "../../src/codec/utf8.js";
import {
  decodeForm,
  decodeFormComponent,
  encodeForm,
  encodeFormComponent,
  percentDecode,
} from "../../src/index.js";
import { oneOf, plainText } from "../support/arbitraries.js";
import { describeWithData, readJson } from "../support/data.js";
import { thrownBy } from "../support/errors.js";
import { MANY } from "../support/runs.js";

const encoder = (text) => iconv.encode(text, "shift_jis");

test("an encoder writes a form in another charset", () => {
  expect(encodeFormComponent("あ ア", { encoder })).toBe("%82%A0+%83A");
  expect(encodeForm({ あ: "a &" }, { encoder, style: "rfc3986" })).toBe("%82%A0=a%20%26");
  expect(decodeForm(encodeForm({ 表: "ソ" }, { encoder }), { encoding: "shift_jis" })).toEqual([
    ["表", "ソ"],
  ]);
  expect(() => encodeFormComponent("a", { encoder: (text) => text })).toThrow(TypeError);
});

test("a separator beyond ASCII parts bytes as it parts text", () => {
  for (const separator of ["§", "、"]) {
    expect(decodeForm(Buffer.from(`a=ç${separator}b=2`), { separator })).toEqual([
      ["a", "ç"],
      ["b", "2"],
    ]);
  }
  expect(
    thrownBy(() => decodeForm(Buffer.from("a"), { separator: "§", encoding: "latin1" })).code,
  ).toBe("unsupported-encoding");
});

test("ISO-2022-JP is decoded whole or not at all", () => {
  const encoding = "iso-2022-jp";
  const text = "%1B%24B%24%22%24%24%1B%28B%2F";
  expect(percentDecode(text, { encoding, keep: "?" })).toBe("あい/");
  expect(thrownBy(() => percentDecode(text, { encoding, keep: "/" })).code).toBe(
    "unsupported-encoding",
  );
  expect(percentDecode(`${text}%FF`, { encoding, lenient: true })).toBe(`${text}%FF`);
  expect(thrownBy(() => percentDecode(`${text}%FF`, { encoding })).code).toBe("invalid-encoding");
});

test("U+FFFD itself decodes, in an encoding that has it", () => {
  expect(percentDecode("%84%31%A4%37", { encoding: "gb18030" })).toBe("\uFFFD");
  expect(percentDecode("%FD%FF", { encoding: "utf-16le" })).toBe("\uFFFD");
});

test("UTF-8 is as the platform's", () => {
  const byte = oneOf(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbb,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  const platform = new TextDecoder("utf-8", { ignoreBOM: true });
  fc.assert(
    fc.property(fc.array(byte), plainText, (list, text) => {
      expect(decodeUtf8(Uint8Array.from(list))).toBe(platform.decode(Uint8Array.from(list)));
      expect(encodeUtf8(text)).toEqual(new TextEncoder().encode(text));
    }),
    MANY,
  );
});

test("base64 is as the platform's", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const text = Buffer.from(bytes).toString("base64");
      expect([encodeBase64(bytes), decodeBase64(text)]).toEqual([text, bytes]);
    }),
  );
});

test("a byte-order mark is kept in any encoding", () => {
  expect(decodeFormComponent("%FF%FEa%00", { encoding: "utf-16le" })).toBe("\uFEFFa");
});

test("keep leaves only escapes as they are, in a legacy encoding too", () => {
  const options = { encoding: "shift_jis", keep: "/" };
  expect(percentDecode("%82%A0%2Fa%41", options)).toBe("あ%2FaA");
});

describeWithData("web-platform-tests", () => {
  test("forgiving base64", () => {
    const cases = readJson("suites/wpt-data-urls/base64.json");
    expect(cases.length).toBeGreaterThan(70);
    for (const [text, bytes] of cases) {
      expect(decodeBase64(text), text).toEqual(bytes ? Uint8Array.from(bytes) : undefined);
    }
  });
});
