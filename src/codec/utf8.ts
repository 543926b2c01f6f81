// RFC 3629, UTF-8.

import { isAscii } from "../grammar/characters.js";
import { concat } from "./rewrite.js";

/** The length of the sequence that starts with this octet, or 0 if no sequence can start with it. */
function sequenceLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2) return 0;
  if (lead < 0xe0) return 2;
  if (lead < 0xf0) return 3;
  return lead < 0xf5 ? 4 : 0;
}

/** Section 4: whether an octet may stand at this position, from 1 to 3, of the sequence of `lead`. */
function mayFollow(lead: number, position: number, octet: number): boolean {
  if (octet < 0x80 || octet > 0xbf) return false;
  if (position > 1) return true;
  // The second octet rules out overlong forms, surrogates, and what lies beyond U+10FFFF.
  if (lead === 0xe0) return octet >= 0xa0;
  if (lead === 0xed) return octet < 0xa0;
  if (lead === 0xf0) return octet >= 0x90;
  return lead !== 0xf4 || octet < 0x90;
}

/** How many octets a code point takes. */
export function encodedLength(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

/** One octet of a code point's sequence. `length` is that of the sequence, and `position` counts from 0. */
export function encodedOctet(codePoint: number, length: number, position: number): number {
  if (length === 1) return codePoint;
  const bits = codePoint >> (6 * (length - 1 - position));
  return position === 0 ? ((0xff00 >> length) & 0xff) | bits : 0x80 | (bits & 0x3f);
}

/** As the Encoding Standard decodes: each broken sequence is one U+FFFD, and a byte-order mark stays. */
export function decodeUtf8(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] as number;
    const length = sequenceLength(lead);
    let codePoint = length === 1 ? lead : lead & (0x7f >> length);
    let read = 1;
    while (read < length && mayFollow(lead, read, bytes[at + read] ?? 0)) {
      codePoint = (codePoint << 6) | ((bytes[at + read] as number) & 0x3f);
      read++;
    }
    text = concat(text, read === length ? String.fromCodePoint(codePoint) : "\uFFFD");
    at += read;
  }
  return text;
}

/** The octets of well-formed text. */
export function encodeUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(isAscii(text) ? text.length : text.length * 3);
  let end = 0;
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) as number;
    const length = encodedLength(codePoint);
    for (let position = 0; position < length; position++)
      bytes[end++] = encodedOctet(codePoint, length, position);
    if (length === 4) at++;
  }
  return bytes.subarray(0, end);
}
