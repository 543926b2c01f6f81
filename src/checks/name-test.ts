import { isRegExp, wrongType } from "./arguments.js";

/** A test for being one of the names, or matching one of the patterns. */
export function nameTest(names: readonly (string | RegExp)[]): (name: string) => boolean {
  for (const name of names) {
    if (typeof name !== "string" && !isRegExp(name))
      throw wrongType("name", "a string or a RegExp", name);
  }
  const exact = new Set(names);
  const patterns = names.filter(isRegExp);
  // Unlike `test`, `search` keeps no state in a global or sticky pattern.
  return (name) => exact.has(name) || patterns.some((pattern) => name.search(pattern) >= 0);
}
