// The codecs at the borders of UTF-8, and the wording of their errors.

import { expect, test } from "vitest";
import {
  decodeFormComponent,
  encodeForm,
  hostToAscii,
  percentDecode,
  percentDecodeBytes,
  percentEncode,
  punycodeEncode,
  UriReference,
} from "../../src/index.js";

// RFC 3629 section 3: the first and the last character of each length.
test.each([0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000, 0x10ffff])("code point %i", (codePoint) => {
  const character = String.fromCodePoint(codePoint);
  const escaped = encodeURIComponent(character);
  expect(UriReference.parseLenient(`/${character}/`).path).toBe(`/${escaped}/`);
  expect(UriReference.parse(escaped).segments).toEqual([character]);
  expect(percentDecodeBytes(character)).toEqual(new TextEncoder().encode(character));
});

test("a first segment is escaped so that it is no scheme, and is kept if it is not UTF-8", () => {
  expect(UriReference.build({ segments: ["a:b", "c:d"], rooted: false }).href).toBe("a%3Ab/c:d");
  expect(UriReference.parse("%E9").segments).toEqual(["%E9"]);
});

test("a byte-order mark is kept in any encoding", () => {
  expect(decodeFormComponent("%FF%FEa%00", { encoding: "utf-16le" })).toBe("\uFEFFa");
});

test("keep leaves only escapes as they are, in a legacy encoding too", () => {
  const options = { encoding: "shift_jis", keep: "/" };
  expect(percentDecode("%82%A0%2Fa%41", options)).toBe("あ%2FaA");
});

test.each([
  ["The escapes at index 1 are not valid UTF-8", () => percentDecode("a%E9")],
  ['The style "w3c" is unknown', () => encodeForm({}, { style: "w3c" })],
  ['The component "port" is unknown', () => percentEncode("", { component: "port" })],
  ["The label is over 1024 characters long", () => punycodeEncode("a".repeat(1025))],
  ["fails IDNA: it has a parameter", () => hostToAscii("é?token=abc")],
  ['the label "1a" cannot stand beside a right-to-left one', () => hostToAscii("b.1a.\u05D0")],
])("%s", (message, call) => {
  expect(call).toThrow(message);
});
