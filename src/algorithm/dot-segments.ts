// RFC 3986 section 5.2.4, remove_dot_segments.

import { type Components, looksLikeScheme } from "../grammar/components.js";

const DOT_SEGMENT = /\/\.\.?(?![^/])/g;

/**
 * Steps 2B, 2C and 2E. The output buffer is a stack of runs of whole segments, so the work is
 * linear, and a path costs nothing between its dot segments. `climbs` counts each ".." that
 * found the buffer empty.
 */
function collapse(path: string): { path: string; climbs: number } {
  const output: string[] = [];
  let climbs = 0;
  let start = 0;
  for (DOT_SEGMENT.lastIndex = 0; DOT_SEGMENT.test(path); start = DOT_SEGMENT.lastIndex) {
    const isParent = path[DOT_SEGMENT.lastIndex - 2] === ".";
    const end = DOT_SEGMENT.lastIndex - (isParent ? "/.." : "/.").length;
    if (start < end) output.push(path.slice(start, end));
    if (!isParent) continue;
    const run = output.pop();
    const slash = run?.lastIndexOf("/") ?? 0;
    if (run === undefined) climbs++;
    else if (slash > 0) output.push(run.slice(0, slash));
  }
  return { path: start ? output.join("") + (path.slice(start) || "/") : path, climbs };
}

/** Removes "." and ".." segments, to the letter of section 5.2.4. */
export function removeDotSegments(path: string): string {
  // Steps 2A and 2D can only apply at the start.
  let start = 0;
  while (path[start] === ".") {
    const end = path[start + 1] === "." ? start + 2 : start + 1;
    if (end < path.length && path[end] !== "/") break;
    start = end + 1;
  }
  return collapse(path.slice(start)).path;
}

/** A relative path that climbs and then descends, with "./" where it would else be misread. */
export function relativePath(climbs: number, descent: string): string {
  if (climbs > 0) return "../".repeat(climbs) + descent;
  return descent === "" || descent[0] === "/" || looksLikeScheme(descent)
    ? `./${descent}`
    : descent;
}

/**
 * Removes dot segments from the path of a reference with this scheme and host, so that it keeps
 * its meaning: a relative path keeps its leading "..", and no path turns into an authority.
 */
export function simplifyPath(
  path: string,
  scheme: Components["scheme"],
  host: Components["host"],
): string {
  if (scheme === undefined && path !== "" && path[0] !== "/") {
    const rooted = collapse(`/${path}`);
    return relativePath(rooted.climbs, rooted.path.slice(1));
  }
  const simple = removeDotSegments(path);
  return host === undefined && simple.startsWith("//") ? `/.${simple}` : simple;
}
