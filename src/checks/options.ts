// The one check of every options object.

import { checkKeys, kindOf, nameOfKind, wrongType } from "./arguments.js";

/** For each key of a record, the kinds of value that it takes, as `kindOf` names them. */
export type OptionKinds<T> = { readonly [Key in keyof T]-?: readonly string[] };

export const BOOLEAN: readonly string[] = ["boolean"];
export const STRING: readonly string[] = ["string"];

/** It inherits nothing. V8 would keep the result of `Object.create(null)` as a dictionary, which is slower to read. */
const NO_OPTIONS: object = /* @__PURE__ */ Object.setPrototypeOf({}, null);

/** Refuses a value that is neither `undefined` nor of one of the kinds. */
export function checkKind(value: unknown, kinds: readonly string[], name: string): void {
  if (value === undefined || kinds.includes(kindOf(value))) return;
  throw wrongType(name, kinds.map(nameOfKind).join(" or "), value);
}

/** Kept out of `checkOptions`, so that it stays small enough for V8 to inline. */
function checkEachOption<T extends object>(options: T, kinds: OptionKinds<T>): T {
  const names = Object.keys(kinds) as (keyof T & string)[];
  const given = checkKeys(options, names, "option");
  for (const name of names) checkKind(given[name], kinds[name], `option ${name}`);
  return given;
}

/**
 * Returns the options if they are of these kinds. A number counts as no options: it is the index that `lines.map(f)`
 * passes as the second argument.
 */
export function checkOptions<T extends object>(options: T | undefined, kinds: OptionKinds<T>): T {
  if (options === undefined || typeof options === "number") return NO_OPTIONS as T;
  return checkEachOption(options, kinds);
}
