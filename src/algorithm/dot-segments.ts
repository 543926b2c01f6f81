// RFC 3986 section 5.2.4, remove_dot_segments.

import { concat } from "../codec/rewrite.js";
import { Char, indexOrEnd, lastSlashBefore } from "../grammar/characters.js";
import { isRootless, looksLikeScheme } from "../grammar/components.js";
import { type Layout, withPath } from "../grammar/layout.js";

/** Whether a "/." between `start` and `end`, or a dot at `start`, may start a dot segment. */
export function mayHaveDotSegment(text: string, start: number, end: number): boolean {
  // The search is for dots and not for slashes, since a path has fewer of them.
  for (
    let dot = text.indexOf(".", start);
    dot >= 0 && dot < end;
    dot = text.indexOf(".", dot + 1)
  ) {
    if (dot === start || text.charCodeAt(dot - 1) === Char.Slash) return true;
  }
  return false;
}

/** Whether a segment is "." or "..". */
export function isDotSegment(segment: string): boolean {
  return segment === "." || segment === "..";
}

/** 1 if the segment from `start` to `end` is ".", 2 if it is "..", and else 0. */
function dotsIn(path: string, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > 2) return 0;
  return path.charCodeAt(start) === Char.Dot && path.charCodeAt(end - 1) === Char.Dot ? length : 0;
}

/**
 * Steps 2B, 2C and 2E. The path is read from the right, so each ".." is met before the segment that it removes,
 * and a counter replaces the RFC's output buffer. `climbs` counts the ".." segments that had nothing left to
 * remove: `/../../a` gives `/a` and 2.
 */
function collapse(path: string): { path: string; climbs: number } {
  let output = "";
  let climbs = 0;
  // The segments from `end` to `keptEnd` stay, and are not yet in the output.
  let end = path.length;
  let keptEnd = end;
  for (let slash = lastSlashBefore(path, end); slash >= 0; slash = lastSlashBefore(path, end)) {
    const dots = dotsIn(path, slash + 1, end);
    if (dots > 0 || climbs > 0) {
      // A final dot segment leaves its "/".
      output = concat(end === path.length ? "/" : path.slice(end, keptEnd), output);
      keptEnd = slash;
      if (dots === 2) climbs++;
      else if (dots === 0) climbs--;
    }
    end = slash;
  }
  // What stands before the first "/" is removed like a segment, but the "/" stays.
  return { path: path.slice(climbs > 0 ? end : 0, keptEnd) + output, climbs };
}

/** Removes "." and ".." segments, to the letter of section 5.2.4. */
export function removeDotSegments(path: string): string {
  // Steps 2A and 2D apply only at the start.
  let start = 0;
  while (path[start] === ".") {
    const end = indexOrEnd(path, "/", start);
    if (dotsIn(path, start, end) === 0) break;
    start = end + 1;
  }
  return collapse(path.slice(start)).path;
}

/** Writes `../` `climbs` times and then `descent`. A path that could be misread gets "./", as in `./a:b`. */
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
  const simple = mayHaveDotSegment(path, 0, path.length) ? removeDotSegments(path) : path;
  return !hasAuthority && simple.startsWith("//") ? `/.${simple}` : simple;
}

/** As `withPath`, but removes the path's dot segments first. */
export function withSimplePath(ref: Layout, path: string = ref.path, rest: Layout = ref): Layout {
  return withPath(ref, simplifyPath(path, ref.hasScheme, ref.hasAuthority), rest);
}
