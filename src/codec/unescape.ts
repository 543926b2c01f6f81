// RFC 3986 section 2.1, decoding: the pieces that the decoders share. Most validate the text before they call
// `decodeURIComponent`, whose exception costs as much as decoding a thousand characters.

import { NOT_PCT_ENCODED } from "../grammar/abnf.js";
import { Char, hexValue, matchEnd, octetAt } from "../grammar/characters.js";
import { concat, rewrite } from "./rewrite.js";

/** `UTF8-tail`, as an escape. It is repeated and not counted, so that an older JavaScriptCore compiles it. */
const TAIL = "%[89ab][\\da-f]";

/** RFC 3629 section 4, in escapes. What is ruled out is overlong, a surrogate, or beyond U+10FFFF. */
const ESCAPED_CHARACTER =
  "%[0-7][\\da-f]" + // UTF8-1
  `|%(?:c[2-9a-f]|d[\\da-f])${TAIL}` + // UTF8-2
  `|%(?!e0%[89]|ed%[ab])e[\\da-f]${TAIL}${TAIL}` + // UTF8-3
  `|%(?!f0%8|f4%[9ab])f[0-4]${TAIL}${TAIL}${TAIL}`; // UTF8-4

/** Text and escaped characters, a bounded stretch at a time so that the pattern needs little stack. */
const DECODABLE = /* @__PURE__ */ (() => RegExp(`(?:[^%]+|${ESCAPED_CHARACTER}){1,99}`, "iy"))();

/** An escaped character; or else one escaped octet, or a stray "%". */
const ESCAPED = /* @__PURE__ */ (() => RegExp(`${ESCAPED_CHARACTER}|%(?:[\\da-f]{2})?`, "gi"))();

/** Matches an escaped character that is not ASCII. */
export const ESCAPED_NON_ASCII: RegExp = /* @__PURE__ */ (() =>
  RegExp(`(?!%[0-7])(?:${ESCAPED_CHARACTER})`, "gi"))();

/** Matches a run of escapes. Its body has a fixed length, so it needs no stack. */
export const ESCAPES: RegExp = /(?:%[\dA-Fa-f][\dA-Fa-f])+/g;

/** Matches a "%" that starts no escape. */
export const STRAY_PERCENT: RegExp = /* @__PURE__ */ RegExp(NOT_PCT_ENCODED);

/** Past this many escaped characters, the engine's own decoder is the faster. */
const MOST_SPLICED = 8;

/** The code point of the escaped character at `at` if it is `UTF8-1` or `UTF8-2`, or else -1. */
function shortCharacterAt(text: string, at: number): number {
  const first = octetAt(text, at);
  if (first < 0x80) return first;
  if (first < 0xc2 || first > 0xdf || text[at + 3] !== "%") return -1;
  const tail = octetAt(text, at + 3);
  return tail >= 0x80 && tail <= 0xbf ? ((first & 0x1f) << 6) | (tail & 0x3f) : -1;
}

/**
 * `decodeURIComponent`, with the same `URIError` for a stray "%" or bad UTF-8.
 *
 * Short cut: the engine copies the whole text, though most text has few escapes. So the first few characters
 * of one or two octets are spliced in. It relies on each escaped character decoding apart from the others.
 */
export function unescapeOrThrow(text: string): string {
  let result = "";
  let done = 0;
  for (let count = 0; count < MOST_SPLICED; count++) {
    const at = text.indexOf("%", done);
    if (at < 0) return result + text.slice(done);
    const codePoint = shortCharacterAt(text, at);
    if (codePoint < 0) break;
    result += text.slice(done, at) + String.fromCharCode(codePoint);
    done = at + (codePoint < 0x80 ? "%XX" : "%XX%XX").length;
  }
  return result + decodeURIComponent(text.slice(done));
}

/** Decodes every escape; or gives `undefined` if there is a stray "%", or bad UTF-8. */
export function unescapeUtf8(text: string): string | undefined {
  let at = text.indexOf("%");
  if (at < 0) return text;
  while (at >= 0 && at < text.length) at = matchEnd(DECODABLE, text, at);
  return at < 0 ? undefined : unescapeOrThrow(text);
}

/**
 * Decodes a valid component. A run of escapes that is not UTF-8 stays as written, since any other
 * reading would be a guess.
 */
export function unescapeLeniently(text: string): string {
  return unescapeUtf8(text) ?? rewrite(text, ESCAPES, (run) => unescapeUtf8(run) ?? run);
}

/**
 * Replaces each escaped character. `character` is `undefined` for a stray "%", and for an octet
 * that is not part of well-formed UTF-8.
 */
export function rewriteEscapes(
  text: string,
  replace: (character: string | undefined, escaped: string, index: number) => string,
): string {
  return rewrite(text, ESCAPED, (escaped, index) => {
    if (escaped.length > 3) return replace(unescapeOrThrow(escaped), escaped, index);
    const octet = octetAt(escaped, 0);
    const isAscii = octet >= 0 && octet < 0x80;
    return replace(isAscii ? String.fromCharCode(octet) : undefined, escaped, index);
  });
}

/** The text with a space for each "+". */
export function plusToSpace(text: string): string {
  let result = "";
  for (let done = 0; ; ) {
    const end = text.indexOf("+", done);
    if (end < 0) return done === 0 ? text : concat(result, text.slice(done));
    result = concat(result, `${text.slice(done, end)} `);
    done = end + 1;
  }
}

/** Decodes the escapes among bytes, overwriting them. A stray `%` stands for itself. */
export function decodeOctets(bytes: Uint8Array): Uint8Array {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at] as number;
    if (byte === Char.Percent && hexValue(bytes[at + 1]) >= 0 && hexValue(bytes[at + 2]) >= 0) {
      byte = hexValue(bytes[at + 1]) * 16 + hexValue(bytes[at + 2]);
      at += 2;
    }
    bytes[length++] = byte;
  }
  return bytes.slice(0, length);
}
