// RFC 3986 section 5.2.4, remove_dot_segments.

import { concat } from "../codec/rewrite.js";
import { Char, indexOrEnd, lastSlashBefore } from "../grammar/characters.js";
import { isRootless, looksLikeScheme } from "../grammar/components.js";
import { type Layout, withPath } from "../grammar/layout.js";

/** Whether a "/." from `start` on, or a dot there, may start a dot segment. */
export function mayHaveDotSegment(text: string, start: number): boolean {
  // A path has fewer dots than slashes, so those are what is looked for.
  for (let dot = text.indexOf(".", start); dot >= 0; dot = text.indexOf(".", dot + 1)) {
    if (dot === start || text.charCodeAt(dot - 1) === Char.Slash) return true;
  }
  return false;
}

/** Whether a segment is "." or "..". */
export function isDotSegment(segment: string): boolean {
  return segment === "." || segment === "..";
}

/**
 * Steps 2B, 2C and 2E. Read from the right, a ".." comes before the segment that it removes, so a
 * count takes the place of the RFC's output stack. `climbs` is how many had none to remove.
 */
function collapse(path: string): { path: string; climbs: number } {
  let output = "";
  let climbs = 0;
  // The segments from `end` to `keptEnd` stay, and are not yet in the output.
  let end = path.length;
  let keptEnd = end;
  for (let slash = lastSlashBefore(path, end); slash >= 0; slash = lastSlashBefore(path, end)) {
    const segment = path.slice(slash + 1, end);
    if (isDotSegment(segment) || climbs > 0) {
      // A final dot segment leaves its "/".
      output = concat(end === path.length ? "/" : path.slice(end, keptEnd), output);
      keptEnd = slash;
      if (segment === "..") climbs++;
      else if (segment !== ".") climbs--;
    }
    end = slash;
  }
  // What stands before the first "/" is removed like a segment, but the "/" stays.
  return { path: path.slice(climbs > 0 ? end : 0, keptEnd) + output, climbs };
}

/** Removes "." and ".." segments, to the letter of section 5.2.4. */
export function removeDotSegments(path: string): string {
  // Steps 2A and 2D apply only at the start.
  for (let start = 0; ; ) {
    const end = indexOrEnd(path, "/", start);
    if (!isDotSegment(path.slice(start, end))) return collapse(path.slice(start)).path;
    start = end + 1;
  }
}

/** A relative path that climbs and then descends, with "./" where it would else be misread. */
export function relativePath(climbs: number, descent: string): string {
  if (climbs > 0) return "../".repeat(climbs) + descent;
  return isRootless(descent) && !looksLikeScheme(descent) ? descent : `./${descent}`;
}

/**
 * Removes dot segments from the path of a reference with or without a scheme and an authority, so
 * that it keeps its meaning: a relative path keeps its leading "..", and no path becomes an authority.
 */
export function simplifyPath(path: string, hasScheme: boolean, hasAuthority: boolean): string {
  if (!hasScheme && isRootless(path)) {
    const rooted = collapse(`/${path}`);
    return relativePath(rooted.climbs, rooted.path.slice(1));
  }
  const simple = mayHaveDotSegment(path, 0) ? removeDotSegments(path) : path;
  return !hasAuthority && simple.startsWith("//") ? `/.${simple}` : simple;
}

/** As `withPath`, for a path that loses its dot segments. */
export function withSimplePath(ref: Layout, path: string = ref.path, rest: Layout = ref): Layout {
  return withPath(ref, simplifyPath(path, ref.hasScheme, ref.hasAuthority), rest);
}
