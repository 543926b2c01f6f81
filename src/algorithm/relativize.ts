// The inverse of resolution.

import { UriError } from "../errors/classes.js";
import { BOOLEAN, checkOptions, type Shape } from "../errors/options.js";
import { quote } from "../errors/quote.js";
import { delimit } from "../grammar/components.js";
import type { Grammar } from "../grammar/grammars.js";
import { type Layout, withPath } from "../grammar/layout.js";
import { scan } from "../grammar/scan.js";
import { relativePath, removeDotSegments, simplifyPath } from "./dot-segments.js";
import { directoryOf, resolve } from "./resolve.js";

/** Options of `relativeTo`. */
export interface RelativeToOptions {
  /** Also weigh `/path` and `//host`, and give the shortest reference. */
  shortest?: boolean | undefined;
  /** Take a base that has no scheme, as `resolve` does, to go from one path to another. */
  allowRelativeBase?: boolean | undefined;
}

const OPTIONS: Shape<RelativeToOptions> = { shortest: BOOLEAN, allowRelativeBase: BOOLEAN };

/** Climbs from the base's directory to the one that it shares with `path`, and descends. */
function pathFrom(base: Layout, path: string): string {
  // A relative directory keeps its leading "..", and needs no "./".
  const directory = base.hasScheme
    ? removeDotSegments(directoryOf(base))
    : directoryOf(base).replace(/^\.\//, "");
  let shared = 0;
  let climbs = 0;
  let isSame = true;
  for (let at = 0; at < directory.length; at++) {
    isSame &&= directory[at] === path[at];
    if (directory[at] !== "/") continue;
    if (isSame) shared = at + 1;
    else climbs++;
  }
  return relativePath(climbs, path.slice(shared));
}

/** A reference that resolves against `base` to exactly `target`; at worst, the target itself. */
export function relativize(
  target: Layout,
  base: Layout,
  grammar: Grammar,
  options?: RelativeToOptions,
): string {
  const { shortest, allowRelativeBase } = checkOptions(options, OPTIONS);
  // Resolving against a relative base gives a path in this form, and no other.
  const path =
    base.hasScheme || target.hasScheme
      ? target.path
      : simplifyPath(target.path, false, target.hasAuthority);
  const text = withPath(target, path);
  const tail = target.text.slice(target.pathEnd);

  // In order of preference. Which of them truly lead to the target is for `resolve` to say.
  const candidates = [
    delimit("#", target.fragment),
    tail,
    pathFrom(base, path.replace(/^\.\//, "")) + tail,
    text,
  ];
  if (shortest) {
    candidates.splice(-1, 0, path + tail, text.slice(target.schemeEnd));
    candidates.sort((a, b) => a.length - b.length);
  }
  for (const candidate of candidates) {
    const ref = scan(candidate, grammar);
    if (ref && resolve(ref, base, { allowRelativeBase }) === text) return candidate;
  }
  if (base.hasScheme || target.hasScheme) return text;
  throw new UriError(
    "base-not-absolute",
    `No path leads from ${quote(base.text)} to ${quote(text)}`,
  );
}
