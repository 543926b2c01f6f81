// The query of a connection string, in which "+" is a plus.

import type { FormInput } from "../../codec/form-entries.js";
import { rewrite } from "../../codec/rewrite.js";
import { unescapeLeniently } from "../../codec/unescape.js";
import { appendParams, encodeByName, setPairs, walkParams } from "../../edit/params.js";
import { delimit } from "../../grammar/components.js";
import { URI } from "../../grammar/grammars.js";
import { layoutOf } from "../../grammar/layout.js";
import { isMongoDb, type WrittenConnection } from "./syntax.js";

/** Encoded pairs by the key of their name. `""` removes a name. */
export type Pairs = Map<string, string>;

/** How a scheme compares names. MongoDB's match in any letter case. */
function keyUnder(scheme: string): (name: string) => string {
  return isMongoDb(scheme) ? (name) => name.toLowerCase() : (name) => name;
}

/** Leaves ":" and "," raw in each value. PyMongo splits `dc:east,use:reports` at them before it decodes. */
function withRawSeparators(pairs: string): string {
  return rewrite(pairs, /=[^&]*/g, (value) => rewrite(value, /%3A|%2C/g, decodeURIComponent));
}

/** A new query, or `undefined` if it has no pair. */
export function writeQuery(params: FormInput): string | undefined {
  const query = appendParams(undefined, params, URI);
  return query && withRawSeparators(query);
}

/** A caller's parameters, ready for `editQuery`. */
export function writePairs(scheme: string, params: FormInput): Pairs {
  const written = encodeByName(params, URI, keyUnder(scheme));
  for (const [key, pairs] of written) written.set(key, withRawSeparators(pairs));
  return written;
}

/** Has `editQuery` set the pairs of a lower-case name to a plain value, or remove them. */
export function setPair(pairs: Pairs, name: string, value: string | undefined): void {
  pairs.set(name, writeQuery([[name, value]]) ?? "");
}

/** The last value of a lower-case name, as it is written, or `undefined` if the query has no such pair. */
export function lastValueOf(
  { scheme, query }: WrittenConnection,
  sought: string,
): string | undefined {
  const keyOf = keyUnder(scheme);
  const layout = layoutOf(delimit("?", query));
  let value: string | undefined;
  walkParams(layout, unescapeLeniently, (name, _, valueStart, end) => {
    if (keyOf(name) === sought) value = layout.href.slice(valueStart, end);
  });
  return value;
}

/** Whether the query has a pair of a lower-case name. */
export function hasPair(written: WrittenConnection, name: string): boolean {
  return lastValueOf(written, name) !== undefined;
}

/** The query with these pairs set, and all others as they were written. `pairs` is used up. */
export function editQuery(
  scheme: string,
  query: string | undefined,
  pairs: Pairs,
): string | undefined {
  return setPairs(layoutOf(delimit("?", query)), unescapeLeniently, pairs, keyUnder(scheme)).query;
}
