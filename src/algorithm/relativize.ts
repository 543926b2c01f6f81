// The inverse of resolution.

import type { Grammar } from "../grammar/grammars.js";
import type { Layout } from "../grammar/layout.js";
import { scan } from "../grammar/scan.js";
import { relativePath, removeDotSegments } from "./dot-segments.js";
import { directoryOf, resolve } from "./resolve.js";

/** Options of `relativeTo`. */
export interface RelativeToOptions {
  /** Also weigh `/path` and `//host`, and give the shortest reference. */
  shortest?: boolean | undefined;
}

/** Climbs from the base's directory to the one that it shares with `path`, and descends. */
function pathFrom(base: Layout, path: string): string {
  const directory = removeDotSegments(directoryOf(base));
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
  const { text } = target;
  const fragment = text.slice(target.queryEnd);
  const tail = text.slice(target.pathEnd);

  // In order of preference. Which of them truly lead to the target is for `resolve` to say.
  const candidates = [fragment, tail, pathFrom(base, target.path) + tail];
  if (options?.shortest) {
    candidates.push(text.slice(target.pathStart), text.slice(target.schemeEnd), text);
    candidates.sort((a, b) => a.length - b.length);
  }
  const leadsThere = (candidate: string): boolean => {
    const ref = scan(candidate, grammar);
    return ref !== undefined && resolve(ref, base) === text;
  };
  return candidates.find(leadsThere) ?? text;
}
