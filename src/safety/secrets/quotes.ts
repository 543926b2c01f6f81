// Quoted strings, as JSON, logfmt, Python, HTML and Markdown write them.

import { matchesAt } from "../../grammar/characters.js";
import type { Escapes } from "./region.js";

/** The source of a quotation mark: plain, escaped in a string whose start is cut off, or an HTML entity. */
export const MARK = "\\\\?\"|['`]|&(?:quot|apos|#0?3[49]|#x2[27]);";

/** The source of what may follow a closing mark. */
export const AFTER_STRING = "(?=[\\s,.:;)\\]}<>/&+\\\\]|$)";

/** What may precede an opening mark, with the prefix that Python gives to bytes and the like. */
const OPENS = /(?<=(?:^|[\s,:;=+([{<>])[bfru]?)/y;
const CLOSES = /* @__PURE__ */ RegExp(AFTER_STRING, "y");

const CONTROLS: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** JSON's escapes (RFC 8259 section 7), and `\'`. */
export const BACKSLASH_ESCAPES: Escapes = {
  pattern: /\\(?:u[\da-fA-F]{4}|["'/\\bfnrt])/g,
  decode(written: string): string {
    const rest = written.slice(1);
    if (rest.length === 1) return CONTROLS[rest] ?? rest;
    return String.fromCharCode(Number.parseInt(rest.slice(1), 16));
  },
};

/** Where the next mark stands that no backslash escapes, or else where the line ends. */
export function nextMark(text: string, mark: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === "\n" || character === "\r") return at;
    if (character === mark[0] && text.startsWith(mark, at)) return at;
    if (character === "\\") at++;
  }
  return text.length;
}

/** Where the string that a mark opens is closed, or -1 for an apostrophe or a stray mark. */
export function findClosingMark(text: string, mark: string, start: number): number {
  if (!matchesAt(OPENS, text, start)) return -1;
  let at = nextMark(text, mark, start + mark.length);
  while (text.startsWith(mark, at)) {
    if (matchesAt(CLOSES, text, at + mark.length)) return at;
    if (matchesAt(OPENS, text, at)) break;
    at = nextMark(text, mark, at + mark.length);
  }
  return -1;
}
