// The small functions on text that uri-js exports.

import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { checkText } from "../checks/arguments.js";
import { escapeAll, escapeMatch, wellFormed } from "../codec/escape.js";
import { rewriteEscapes } from "../codec/unescape.js";
import { URI } from "../grammar/grammars.js";
import type { URIOptions } from "./types.js";

/** See `Compat`. A value that is falsy is given back, and any other is made text. */
export function escapeComponent(text: string, options?: URIOptions): string {
  if (!text) return text;
  // A `reg-name` has just the unreserved characters and the sub-delims.
  const escaped = escapeAll(wellFormed(checkText(String(text))), URI.sets.host.unsafe);
  return options?.iri ? decodeNonAscii(escaped, "host") : escaped;
}

/** See `Compat`. A value that is falsy is given back, and any other is made text. */
export function unescapeComponent(text: string): string {
  return text && pctDecChars(String(text));
}

/** See `Compat`. */
export function pctEncChar(character: string): string {
  const [first = ""] = checkText(character).slice(0, 2);
  return first && escapeMatch(wellFormed(first), 0);
}

/** See `Compat`. */
export function pctDecChars(escapes: string): string {
  return rewriteEscapes(checkText(escapes), (character, escaped) => character ?? escaped);
}
