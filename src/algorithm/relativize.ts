// The inverse of resolution.

import type { Grammar } from "../grammar/abnf.js";
import { type Components, delimit, recompose } from "../grammar/components.js";
import { tryProve } from "../grammar/parse.js";
import { splitComponents } from "../grammar/split.js";
import { relativePath, removeDotSegments } from "./dot-segments.js";
import { merge, resolve } from "./resolve.js";

/** Options of `relativeTo`. */
export interface RelativeToOptions {
  /** Also weigh `/path` and `//host`, and give the shortest reference. */
  shortest?: boolean | undefined;
}

/** Climbs from the base's directory to the one that it shares with `path`, and descends. */
function pathFrom(base: Components, path: string): string {
  const directory = removeDotSegments(merge(base, ""));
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
  target: Components,
  base: Components,
  grammar: Grammar,
  options: RelativeToOptions | undefined,
): string {
  const text = recompose(target);
  const fragment = delimit("#", target.fragment);
  const tail = delimit("?", target.query) + fragment;

  // In order of preference. Which of them truly lead to the target is for `resolve` to say.
  const candidates = [fragment, tail, pathFrom(base, target.path) + tail];
  if (options?.shortest) {
    candidates.push(target.path + tail, text.replace(/^.*?:/, ""), text);
    candidates.sort((a, b) => a.length - b.length);
  }
  const leadsThere = (ref: string): boolean =>
    tryProve(ref, grammar) >= 0 && recompose(resolve(splitComponents(ref), base)) === text;
  return candidates.find(leadsThere) ?? text;
}
