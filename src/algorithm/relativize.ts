// The inverse of resolution.

import { authorityOf, type Components, copyComponents, recompose } from "../grammar/components.js";
import { relativePath, removeDotSegments } from "./dot-segments.js";
import { checkBase, merge, resolve } from "./resolve.js";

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
  options: RelativeToOptions | undefined,
): Components {
  checkBase(base, undefined);
  const { path, query } = target;
  const networkPath = { ...copyComponents(target), scheme: undefined };
  const local = { ...networkPath, userinfo: undefined, host: undefined, port: undefined };

  // In order of preference. Which of them truly lead to the target is for `resolve` to say.
  const candidates: Components[] = [];
  if (authorityOf(target) === authorityOf(base)) {
    candidates.push(
      { ...local, path: "", query: query === base.query ? undefined : query },
      { ...local, path: pathFrom(base, path) },
    );
    if (options?.shortest && /^\/(?!\/)/.test(path)) candidates.push(local);
  }
  if (options?.shortest && target.host !== undefined) candidates.push(networkPath);

  const text = recompose(target);
  const found = candidates.filter((ref) => recompose(resolve(ref, base)) === text).concat(target);
  if (options?.shortest) found.sort((a, b) => recompose(a).length - recompose(b).length);
  return found[0] as Components;
}
