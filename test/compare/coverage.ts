// Whether the calls reach every export of the release, with each of its options.

import { declaredKeys } from "../support/declared-keys.js";

/** What a build has that is no part of its API, or is only another name for something that is called. */
const NOT_CALLED = [
  /^new (?:UriReference|IriReference|UriTemplate)$/,
  /#(?:schemeEnd|pathStart|pathEnd|queryEnd|hostStart|hostEnd|hasScheme|hasAuthority|pairs|~rules)$/,
  /\.(?:__esModule|default|fastUri)$/,
];

/**
 * The exports with no call that the release takes, and the options that no such call has.
 * `keysByName` has the keys in the arguments of those calls.
 */
export function gapsIn(release, keysByName) {
  const gaps = release.names
    .filter((name) => !keysByName.has(name) && !NOT_CALLED.some((pattern) => pattern.test(name)))
    .map((name) => `${name} has no call`);
  const declared = declaredKeys(release.typeFiles, ["options", "policy", "parts", "changes"]);
  for (const [name, keys] of Object.entries(declared)) {
    const missing = keys.filter((key) => keysByName.get(name)?.has(key) === false);
    gaps.push(...missing.map((key) => `${name} has no call with ${key}`));
  }
  return gaps;
}
