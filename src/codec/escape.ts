// RFC 3986 section 2.1: the one escaper, which every writer in the library goes through.

import { UriSyntaxError } from "../grammar/errors.js";
import { rewrite } from "./rewrite.js";

/** `pct-encoded` for one octet, in upper case. */
export function escapeOctet(octet: number): string {
  return `%${octet.toString(16).toUpperCase().padStart(2, "0")}`;
}

/** The octet of the escape at `index`. */
export function octetAt(text: string, index: number): number {
  return parseInt(text.slice(index + 1, index + 3), 16);
}

/** Escapes one character, or a run of valid non-ASCII ones. `index` is its place, for the error. */
export function escapeMatch(match: string, index: number): string {
  const code = match.charCodeAt(0);
  try {
    return code < 0x80 ? escapeOctet(code) : encodeURIComponent(match);
  } catch {
    throw new UriSyntaxError(
      "lone-surrogate",
      `The character at index ${index} is a lone surrogate`,
      index,
    );
  }
}

/** Escapes all that a global pattern matches. */
export function escapeAll(text: string, pattern: RegExp): string {
  return rewrite(text, pattern, escapeMatch);
}
