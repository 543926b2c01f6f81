// A caller's parameters, as the form encoder and the query edits take them.

import { checkText, isRecord, wrongType } from "../checks/arguments.js";
import { checkCount } from "../checks/limits.js";
import { quote } from "../errors/quote.js";
import { URI } from "../grammar/grammars.js";
import { escapeAll } from "./escape.js";
import { joinPairs } from "./pairs.js";
import { rewrite } from "./rewrite.js";
import { ESCAPES, unescapeLeniently, unescapeUtf8 } from "./unescape.js";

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

/** The key under which a reference's `params` gives its pairs with their escapes still in them. */
export const ESCAPED_PAIRS: unique symbol = /* @__PURE__ */ Symbol.for("uriref.escapedPairs");

/** Decodes escaped text and encodes it again. Octets that are not UTF-8, as in `%E9`, keep their escapes. */
function reencode(escaped: string, encode: (text: string) => string): string {
  const plain = unescapeUtf8(escaped);
  if (plain !== undefined) return encode(plain);
  return rewrite(escapeAll(escaped, URI.sets.unreserved.illegal), ESCAPES, (run) =>
    run.toUpperCase(),
  );
}

function entriesOf(data: FormInput): Iterable<FormEntry> {
  if (typeof data === "object" && (data as Iterable<FormEntry>)?.[Symbol.iterator])
    return data as Iterable<FormEntry>;
  // `Object.entries` calls into V8's runtime, which is slower than this.
  if (isRecord(data)) return Object.keys(data).map((name) => [name, data[name as never]]);
  throw wrongType("params", "pairs or a plain object", data);
}

/**
 * Checks the caller's data, writes its pairs by `encodePlain`, and joins them by "&". `visit` gets each
 * name with its own pairs, which are `""` if it has none.
 */
export function encodePairs(
  data: FormInput,
  encodePlain: (text: string) => string,
  visit?: (name: string, pairs: string) => void,
): string {
  const escapedPairs = (data as { [ESCAPED_PAIRS]?: Iterable<FormEntry> })?.[ESCAPED_PAIRS];
  const encode = escapedPairs ? (text: string) => reencode(text, encodePlain) : encodePlain;
  let all = "";
  let count = 0;
  for (const entry of escapedPairs ?? entriesOf(data)) {
    if (!Array.isArray(entry) || entry.length !== 2) {
      throw new TypeError("The pair must be an array of a name and a value");
    }
    const [name, values] = entry;
    const encodedName = encode(checkText(name, "name"));
    let pairs = "";
    for (const value of Array.isArray(values) ? values : [values]) {
      if (value === undefined) continue;
      if (value && (typeof value === "object" || typeof value === "function"))
        throw wrongType(`value of ${quote(name)}`, "a primitive", value);
      checkCount(++count, "pairs");
      // An empty name keeps its "=", or nothing would be left of it.
      pairs = joinPairs(
        pairs,
        value === null ? encodedName || "=" : `${encodedName}=${encode(`${value}`)}`,
      );
    }
    visit?.(escapedPairs ? unescapeLeniently(name) : name, pairs);
    all = joinPairs(all, pairs);
  }
  return all;
}
