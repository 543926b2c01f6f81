// RFC 3986 section 5.2.4, remove_dot_segments.

import { type Components, looksLikeScheme } from "../grammar/components.js";

/** Steps 2B, 2C and 2E, on a stack of segments. Also counts each ".." that had none to remove. */
function collapse(path: string): [path: string, climbs: number] {
  if (!path.includes("/.")) return [path, 0];
  const input = path.split("/");
  const output = input.splice(0, 1);
  let climbs = 0;
  for (const segment of input) {
    if (segment === ".") continue;
    if (segment !== "..") output.push(segment);
    else if (output.length > 1) output.pop();
    else climbs++;
  }
  // What stands before the first "/" is removed like a segment, but the "/" stays.
  if (climbs) output[0] = "";
  if (/\/\.\.?$/.test(path)) output.push("");
  return [output.join("/"), climbs];
}

/** Removes "." and ".." segments, to the letter of section 5.2.4. */
export function removeDotSegments(path: string): string {
  // Steps 2A and 2D only apply at the start: skip to the first segment that is not a dot segment.
  return collapse(path.slice(path.search(/(?<![^/])(?!\.\.?(?![^/]))|$/)))[0];
}

/** A relative path that climbs and then descends, with "./" where it would else be misread. */
export function relativePath(climbs: number, descent: string): string {
  const needsDot = !descent || descent[0] === "/" || looksLikeScheme(descent);
  return ("../".repeat(climbs) || (needsDot ? "./" : "")) + descent;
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
  if (!scheme && path && path[0] !== "/") {
    const [rooted, climbs] = collapse(`/${path}`);
    return relativePath(climbs, rooted.slice(1));
  }
  const simple = removeDotSegments(path);
  return host === undefined && simple.startsWith("//") ? `/.${simple}` : simple;
}
