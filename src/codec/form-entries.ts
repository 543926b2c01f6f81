// A caller's parameters, as the form encoder and the query edits take them.

import { checkText, isRecord, wrongType } from "../errors/arguments.js";
import { checkCount, checkLength, checkSize } from "../errors/limits.js";
import { quote } from "../errors/quote.js";

/** One value of a parameter. `null` writes a bare name, and `undefined` nothing. */
export type FormValue = string | number | bigint | boolean | null | undefined;

/** A name with its value, or with an array of them. */
export type FormEntry = readonly [name: string, value: FormValue | readonly FormValue[]];

/** Parameters as pairs, a `Map` or a record. An array repeats the name. */
export type FormInput =
  Iterable<FormEntry> | Readonly<Record<string, FormValue | readonly FormValue[]>>;

/** A record of parameters that is typed by an interface, and so has no index signature. */
export type FormRecord<T> = object & {
  readonly [Name in keyof T]: FormValue | readonly FormValue[];
};

function entriesOf(data: FormInput): Iterable<FormEntry> {
  if (typeof data === "object" && data !== null && Symbol.iterator in data) return data;
  if (!isRecord(data)) throw wrongType("params", "pairs or a record", data);
  return Object.keys(data).map((name) => [name, data[name]]);
}

/**
 * Checks the caller's data, and writes its pairs by `encode`. `visit` gets each name with each of its
 * pairs, and with `undefined` if it has none.
 */
export function encodeEntries(
  data: FormInput,
  encode: (text: string) => string,
  visit: (name: string, pair: string | undefined) => void,
): void {
  let count = 0;
  let length = -1;
  for (const entry of entriesOf(data)) {
    if (!Array.isArray(entry) || entry.length !== 2) {
      throw new TypeError("Each pair must be an array of two items, a name and a value");
    }
    const name = checkText(entry[0], "name");
    const values = Array.isArray(entry[1]) ? entry[1] : [entry[1]];
    const encodedName = encode(name);
    const countBefore = count;
    for (const value of values) {
      if (value === undefined) continue;
      if (value !== null && (typeof value === "object" || typeof value === "function")) {
        throw wrongType(`value of ${quote(name)}`, "a primitive", value);
      }
      // An empty name keeps its "=", or nothing would be left of it.
      const pair =
        value === null ? encodedName || "=" : `${encodedName}=${encode(checkLength(`${value}`))}`;
      length += pair.length + 1;
      checkSize(length);
      checkCount(++count, "pairs");
      visit(name, pair);
    }
    if (count === countBefore) visit(name, undefined);
  }
}
