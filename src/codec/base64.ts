// RFC 4648 section 4, base64. ECMAScript has none of its own.

import { Char } from "../grammar/characters.js";
import { latin1 } from "./charset.js";
import { rewrite } from "./rewrite.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The value of each digit, by its code. */
const VALUES = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code)),
);

/** The bytes in base64, with padding. */
export function encodeBase64(bytes: Uint8Array): string {
  const codes = new Uint8Array(Math.ceil(bytes.length / 3) * 4).fill(Char.Equals);
  for (let digit = 0; digit * 6 < bytes.length * 8; digit++) {
    const bit = digit * 6;
    const twoBytes = ((bytes[bit >> 3] ?? 0) << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    codes[digit] = ALPHABET.charCodeAt((twoBytes >> (10 - (bit & 7))) & 0x3f);
  }
  return latin1(codes);
}

/** The Infra Standard's forgiving decode: white space is skipped, and the padding may be left out. */
export function decodeBase64(text: string): Uint8Array | undefined {
  const padded = rewrite(text, /[\t\n\f\r ]+/g, () => "");
  const padding = padded.length % 4 === 0 ? (/==?$/.exec(padded.slice(-2))?.[0].length ?? 0) : 0;
  const digits = padded.slice(0, padded.length - padding);
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits)) return undefined;

  const bytes = new Uint8Array((digits.length * 3) >> 2);
  let buffer = 0;
  let bits = 0;
  let end = 0;
  for (let at = 0; at < digits.length; at++) {
    buffer = (buffer << 6) | (VALUES[digits.charCodeAt(at)] as number);
    bits += 6;
    if (bits >= 8) {
      bits -= 8;
      bytes[end++] = buffer >> bits;
    }
  }
  return bytes;
}
