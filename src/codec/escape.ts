// RFC 3986 section 2.1: the one escaper, which every writer in the library goes through.

import { UriSyntaxError } from "../grammar/errors.js";
import { rewrite } from "./rewrite.js";

/** `pct-encoded` for one octet, in upper case. */
export function escapeOctet(octet: number): string {
  return (octet < 16 ? "%0" : "%") + octet.toString(16).toUpperCase();
}

/** Escapes one ASCII character, or non-ASCII text as UTF-8. `index` is its place, for the error. */
export function escapeMatch(match: string, index: number): string {
  const code = match.charCodeAt(0);
  if (code < 0x80) return escapeOctet(code);
  try {
    return encodeURIComponent(match);
  } catch {
    const place = index + match.search(/\p{Cs}/u);
    const message = `The lone surrogate at index ${place} has no UTF-8 form`;
    throw new UriSyntaxError("lone-surrogate", message, place);
  }
}

/** Escapes all that a global pattern matches. */
export function escapeAll(text: string, pattern: RegExp): string {
  return rewrite(text, pattern, escapeMatch);
}
