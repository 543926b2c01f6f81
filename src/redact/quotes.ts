// Quoted strings, as JSON, logfmt, Python, HTML and Markdown write them.

import { matchesAt } from "../grammar/characters.js";

/** The source of a quotation mark: `"`, the `\"` of a string whose start is cut off, or `&quot;`. */
export const MARK = "\\\\?\"|['`]|&(?:quot|apos|#0?3[49]|#x2[27]);";

/** The source of what may follow a closing mark, as in `"a",`. */
export const AFTER_STRING = "(?=[\\s,.:;)\\]}<>/&+\\\\]|$)";

/** What may precede an opening mark, as in `="a"` and Python's `[b'a']`. */
const OPENS = /(?<=(?:^|[\s,:;=+([{<>])[bfru]?)/y;
const CLOSES = /* @__PURE__ */ RegExp(AFTER_STRING, "y");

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
