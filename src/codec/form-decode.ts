// The parser of application/x-www-form-urlencoded (WHATWG URL Standard, section 5.1). It never
// fails on its text: a stray "%" stays, and undecodable bytes become U+FFFD.

import { checkLength, checkText, isBytes, wrongType } from "../grammar/guards.js";
import { bytesOf, type Charset, charsetFor, latin1 } from "./charset.js";
import { octetAt } from "./escape.js";
import { decodeOctets } from "./percent-decode.js";
import { rewrite } from "./rewrite.js";

/** Options of `decodeFormComponent`. */
export interface DecodeFormComponentOptions {
  /** The `TextDecoder` label of the bytes' encoding. UTF-8 by default. */
  encoding?: string | undefined;
}

/** Options of `decodeForm`. */
export interface DecodeFormOptions extends DecodeFormComponentOptions {
  /** What stands between pairs. `&` by default. */
  separator?: string | undefined;
}

type Decode = (text: string) => string;

const PLUS = 0x2b;
const SPACE = 0x20;
const UTF8 = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

// A whole run of escapes is decoded at once. Its body has a fixed length, so it needs no stack.
const ENCODED = /\+|(?:%[\dA-Fa-f][\dA-Fa-f])+|[\uD800-\uDFFF]+/g;
const MAYBE_ENCODED = /[+%\uD800-\uDFFF]/;

function decodeMatch(match: string): string {
  if (match === "+") return " ";
  if (match[0] !== "%") return match.replace(/\p{Cs}/gu, "\uFFFD");
  const octet = octetAt(match, 0);
  if (match.length === 3 && octet < 0x80) return String.fromCharCode(octet);
  return UTF8.decode(new Uint8Array(match.length / 3).map((_, at) => octetAt(match, at * 3)));
}

function decodeUtf8Component(text: string): string {
  return rewrite(text, ENCODED, decodeMatch);
}

/** Splits at each separator, then at the first "=", and skips empty pairs. */
function readPairs(text: string, separator: string, decode: Decode): [string, string][] {
  const pairs: [string, string][] = [];
  // The next "=" is remembered, so that pairs without one do not each scan the rest of the text.
  let equals = -1;
  for (let start = 0; start < text.length; ) {
    const end = indexOrEnd(text, separator, start);
    if (equals < start) equals = indexOrEnd(text, "=", start);
    if (equals < end) {
      pairs.push([decode(text.slice(start, equals)), decode(text.slice(equals + 1, end))]);
    } else if (start < end) {
      pairs.push([decode(text.slice(start, end)), ""]);
    }
    start = end + separator.length;
  }
  return pairs;
}

function indexOrEnd(text: string, sought: string, from: number): number {
  const index = text.indexOf(sought, from);
  return index < 0 ? text.length : index;
}

/** Decodes text in which each character stands for a byte. */
function decodeBinary(text: string, charset: Charset): string {
  return charset.decode(decodeOctets(bytesOf(text).map((byte) => (byte === PLUS ? SPACE : byte))));
}

function decoderFor(encoding: string | undefined): Decode {
  if (encoding === undefined) return decodeUtf8Component;
  const charset = charsetFor(encoding, false);
  // Non-ASCII text is already decoded. Each run of ASCII is one string of bytes.
  return (text) => rewrite(text, /[^\x80-\uFFFF]+/g, (run) => decodeBinary(run, charset));
}

function asWritten(text: string): string {
  return text;
}

/**
 * Decodes one name or value of a form.
 * @example decodeFormComponent("a+b%26c") // "a b&c"
 */
export function decodeFormComponent(
  text: string,
  options: DecodeFormComponentOptions = {},
): string {
  return decoderFor(options.encoding)(checkText(text));
}

/**
 * Decodes `application/x-www-form-urlencoded` text or bytes to pairs. A leading `?` is not skipped.
 * @example decodeForm("q=a+b&flag") // [["q", "a b"], ["flag", ""]]
 */
export function decodeForm(
  input: string | Uint8Array,
  options: DecodeFormOptions = {},
): [name: string, value: string][] {
  const { separator = "&", encoding } = options;
  if (checkText(separator, "separator") === "") throw new TypeError("The separator is empty");
  const decode = decoderFor(encoding);
  if (typeof input === "string") {
    // Fast path: in UTF-8, text with no "+", "%" or surrogate decodes to itself.
    const isPlain = !MAYBE_ENCODED.test(checkLength(input)) && encoding === undefined;
    return readPairs(input, separator, isPlain ? asWritten : decode);
  }
  if (!isBytes(input)) throw wrongType("form", "a string or a Uint8Array", input);
  const charset = charsetFor(encoding ?? "utf-8", false);
  return readPairs(latin1(checkLength(input)), separator, (text) => decodeBinary(text, charset));
}
