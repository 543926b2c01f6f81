import { isRegExp, wrongType } from "../errors/arguments.js";

/** A test for being one of the names, or matching one of the patterns. */
export function nameTest(names: readonly (string | RegExp)[]): (name: string) => boolean {
  const exact = new Set<string>();
  const patterns: RegExp[] = [];
  for (const name of names) {
    if (typeof name === "string") exact.add(name);
    else if (isRegExp(name)) patterns.push(name);
    else throw wrongType("name", "a string or a RegExp", name);
  }
  // Unlike `test`, `search` keeps no state in a global or sticky pattern.
  return (name) => exact.has(name) || patterns.some((pattern) => name.search(pattern) >= 0);
}
