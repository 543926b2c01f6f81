// The inverse of resolution.

import { BOOLEAN, checkOptions, type OptionKinds } from "../checks/options.js";
import { driveOf } from "../grammar/drive.js";
import { type Layout, layoutOf } from "../grammar/layout.js";
import { relativePath, simplifyPath, withSimplePath } from "./dot-segments.js";
import { checkAbsolute, directoryOf, notAbsolute, transform } from "./resolve.js";

/** Options of `relativeTo`. */
export interface RelativeToOptions {
  /** Also consider `/path` and `//host`, and give the shortest reference. */
  shortest?: boolean | undefined;
  /** Take a base that has no scheme, as `resolve` does, to go from one path to another. */
  allowRelativeBase?: boolean | undefined;
}

/** The kinds of value in `RelativeToOptions`. */
export const RELATIVE_TO_OPTIONS: OptionKinds<RelativeToOptions> = {
  shortest: BOOLEAN,
  allowRelativeBase: BOOLEAN,
};

/** The path from the base's directory to `path`: from `/a/b/c` to `/a/d` it is `../d`. */
function pathFrom(base: Layout, path: string): string {
  const directory = simplifyPath(directoryOf(base), base.hasScheme, true);
  let shared = 0;
  let climbs = 0;
  // The directory of a relative base may be "./", which is no step to climb.
  for (let slash = directory.indexOf("/"); slash >= 0; slash = directory.indexOf("/", slash + 1)) {
    if (climbs === 0 && path.startsWith(directory.slice(shared, slash + 1), shared))
      shared = slash + 1;
    else if (directory !== "./") climbs++;
  }
  return relativePath(climbs, path.slice(shared));
}

/** Whether the target is on another drive than the base. Neither `URL` nor Windows lets ".." leave a drive. */
function leavesDrive(base: Layout, target: Layout): boolean {
  const drive = base.scheme?.toLowerCase() === "file" ? driveOf(base.path) : undefined;
  return drive !== undefined && target.path !== base.path && !target.path.startsWith(`${drive}/`);
}

/**
 * A reference that resolves against any base to exactly the target; at worst, the target itself. Where neither has
 * a scheme, it gives `undefined` if none leads there, as from `../a` to `b`.
 */
export function findRelative(given: Layout, base: Layout, shortest?: boolean): Layout | undefined {
  if (given.hasScheme && leavesDrive(base, given)) return given;
  // Resolving against a relative base gives a path in its simplest form, and in no other.
  const isBetweenPaths = !base.hasScheme && !given.hasScheme;
  const target = isBetweenPaths ? withSimplePath(given) : given;
  const text = target.href;
  const tail = text.slice(target.pathEnd);

  // The candidates are in order of preference. The first that resolves back to the target is the result.
  const candidates = [text.slice(target.queryEnd), tail, pathFrom(base, target.path) + tail];
  if (shortest) {
    candidates.push(target.path + tail, text.slice(target.schemeEnd), text);
    candidates.sort((a, b) => a.length - b.length);
  }
  for (const candidate of [...candidates, text]) {
    const ref = layoutOf(candidate);
    // A valid target has valid candidates, but for the `:a` of `x::a`, which appendix B reads as a path.
    if (candidate[0] !== ":" && transform(ref, base).href === text) return ref;
  }
  return isBetweenPaths ? undefined : target;
}

/** `findRelative`, with a caller's options. */
export function relativize(target: Layout, base: Layout, options?: RelativeToOptions): Layout {
  const { shortest, allowRelativeBase } = checkOptions(options, RELATIVE_TO_OPTIONS);
  if (!allowRelativeBase) checkAbsolute(base);
  const ref = findRelative(target, base, shortest);
  if (!ref) throw notAbsolute(base, " for this target");
  return ref;
}
