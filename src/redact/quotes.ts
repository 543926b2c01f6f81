// Quoted strings, as JSON, logfmt, Python, HTML and Markdown write them.

import { matchesAt } from "../grammar/characters.js";

/** The pattern source for a quote: `"`, the `\"` of a string inside a truncated one, or `&quot;`. */
export const QUOTE = "\\\\?\"|['`]|&(?:quot|apos|#0?3[49]|#x2[27]);";

/** The pattern source for what may follow a closing quote, as in `"a",`. */
export const AFTER_STRING = "(?=[\\s,.:;)\\]}<>/&+\\\\]|$)";

/** What may precede an opening quote, as in `="a"` and Python's `[b'a']`. */
const OPENS = /(?<=(?:^|[\s,:;=+([{<>])[bfru]?)/y;
const CLOSES = /* @__PURE__ */ RegExp(AFTER_STRING, "y");

/** The index of the next such quote that no backslash escapes, or else of the end of the line. */
export function nextQuote(text: string, quote: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === "\n" || character === "\r") return at;
    if (character === quote[0] && text.startsWith(quote, at)) return at;
    if (character === "\\") at++;
  }
  return text.length;
}

/** The index of the quote that closes the one at `start`. It is -1 if that opens no string, as in `it's`. */
export function findClosingQuote(text: string, quote: string, start: number): number {
  if (!matchesAt(OPENS, text, start)) return -1;
  let at = nextQuote(text, quote, start + quote.length);
  while (text.startsWith(quote, at)) {
    if (matchesAt(CLOSES, text, at + quote.length)) return at;
    if (matchesAt(OPENS, text, at)) break;
    at = nextQuote(text, quote, at + quote.length);
  }
  return -1;
}
