// Reading and extending a path by its segments (RFC 3986 section 3.3).

import { escapeAll } from "../codec/escape.js";
import { unescapeLeniently } from "../codec/unescape.js";
import type { Grammar } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { UriError } from "../grammar/errors.js";
import { checkLength, checkText, joinWithin } from "../grammar/guards.js";

/** The decoded segments. The root is not one of them. */
export function segmentsOf(path: string): string[] {
  return path ? path.replace(/^\//, "").split("/").map(unescapeLeniently) : [];
}

/** Escapes plain text as segments and joins them. Only the last, if `mayEndEmpty`, may be empty. */
export function encodeSegments(
  segments: readonly string[],
  grammar: Grammar,
  mayEndEmpty?: boolean,
): string {
  const encoded = [...segments].map((segment, at) => {
    const isFinalSlash = mayEndEmpty && !segment && at === segments.length - 1;
    // No escape helps here: "%2E%2E" is ".." once normalized.
    if (/^\.{0,2}$/.test(checkText(segment, "segment")) && !isFinalSlash) {
      throw new UriError(
        "invalid-segment",
        `"${segment}" at index ${at} in the segments is not allowed`,
      );
    }
    return escapeAll(segment, grammar.sets.segment.unsafe);
  });
  return joinWithin(encoded, "/");
}

/** The path with each plain text added as one segment. */
export function appendSegments(
  { scheme, host, path }: Components,
  segments: readonly string[],
  grammar: Grammar,
): string {
  const added = encodeSegments(segments, grammar);
  if (!added || path.endsWith("/")) return path + added;
  if (path || host !== undefined) return `${path}/${added}`;
  // Section 4.2: a colon in the first segment would make a scheme.
  return scheme ? added : escapeAll(added, /:/g);
}

/** The path and the encoded pieces, with one slash at each joint. */
export function appendPath({ host, path }: Components, pieces: readonly string[]): string {
  let head = "";
  let last = path;
  for (const piece of pieces) {
    if (!checkText(piece, "path")) continue;
    // The lookbehind tries each run of slashes once, not once from every slash in it.
    if (last || (!head && host !== undefined)) head += last.replace(/(?<!\/)\/*$/, "/");
    last = checkLength(head) ? piece.replace(/^\/+/, "") : piece;
  }
  return head + last;
}
