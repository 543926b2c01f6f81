// Reading and extending a path by its segments (RFC 3986 section 3.3).

import { escapeAll } from "../codec/escape.js";
import { unescapeLeniently } from "../codec/unescape.js";
import type { Grammar } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { UriError } from "../grammar/errors.js";
import { checkText, joinWithin } from "../grammar/guards.js";
import { checkComponent } from "./compose.js";

/** The decoded segments. The root is not one of them. */
export function segmentsOf(path: string): string[] {
  return path ? path.replace(/^\//, "").split("/").map(unescapeLeniently) : [];
}

/** Escapes plain text as segments and joins them. Only the last, if `mayEndEmpty`, may be empty. */
export function encodeSegments(
  segments: readonly string[],
  grammar: Grammar,
  mayEndEmpty = false,
): string {
  const encoded = Array.from(segments, (segment, at) => {
    const isFinalSlash = mayEndEmpty && segment === "" && at === segments.length - 1;
    // No escape helps here: "%2E%2E" is ".." once normalized.
    if (/^\.{0,2}$/.test(checkText(segment, "segment")) && !isFinalSlash) {
      throw new UriError("invalid-segment", `Segment ${at} is "${segment}", which is not a name`);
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
  if (added === "" || path.endsWith("/")) return path + added;
  if (path !== "" || host !== undefined) return `${path}/${added}`;
  // Section 4.2: a colon in the first segment would make a scheme.
  return scheme === undefined ? escapeAll(added, /:/g) : added;
}

/** The path and the encoded pieces, with one slash at each joint. */
export function appendPath(
  { host, path }: Components,
  pieces: readonly string[],
  grammar: Grammar,
): string {
  const added = pieces.filter((piece) => checkComponent("path", piece, grammar));
  if (added.length === 0) return path;
  const all = path || host !== undefined ? [path, ...added] : added;
  const trimmed = all.flatMap((piece, at) => {
    const isFirst = at === 0;
    const isLast = at === all.length - 1;
    let end = piece.length;
    while (!isLast && piece[end - 1] === "/") end--;
    const inner = isFirst ? piece.slice(0, end) : piece.slice(0, end).replace(/^\/+/, "");
    return inner || isFirst || isLast ? inner : [];
  });
  return joinWithin(trimmed, "/");
}
