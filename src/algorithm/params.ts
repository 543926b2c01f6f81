// The query as name=value pairs. Edits never rewrite a pair that they do not change.

import { escapeAll } from "../codec/escape.js";
import { encodeEntries, type FormInput } from "../codec/form-encode.js";
import { unescapeLeniently } from "../codec/unescape.js";
import type { Grammar } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { checkText, joinWithin } from "../grammar/guards.js";

/** A read-only, ordered, decoded view of a query. A bare name has the value `""`. */
export interface Params extends Iterable<readonly [name: string, value: string]> {
  /** The number of pairs. */
  readonly size: number;
  /** The first value of a name. */
  get(name: string): string | undefined;
  /** Every value of a name. */
  getAll(name: string): string[];
  /** Whether some pair has the name. */
  has(name: string): boolean;
}

type Query = Components["query"];

/** The pairs as written, empty ones too. */
export function pairsIn(query: Query): string[] {
  return query ? query.split("&") : [];
}

/** A pair's decoded name and value. RFC 6068 section 5: in `mailto:`, "+" is a plus. */
export function readPair(
  pair: string,
  scheme: Components["scheme"],
  decode: (text: string) => string = unescapeLeniently,
): [string, string] {
  const spaced = scheme?.toLowerCase() === "mailto" ? pair : pair.replaceAll("+", " ");
  const [name = "", value = ""] = spaced.split(/=(.*)/s);
  return [decode(name), decode(value)];
}

/** The view of a reference's query. */
export function paramsOf({ scheme, query }: Components): Params {
  const pairs = pairsIn(query)
    .filter(Boolean)
    .map((pair) => Object.freeze(readPair(pair, scheme)));
  const getAll = (name: string): string[] =>
    pairs.filter((pair) => pair[0] === name).map((pair) => pair[1]);
  return Object.freeze({
    size: pairs.length,
    get: (name: string) => getAll(name)[0],
    getAll,
    has: (name: string) => getAll(name)[0] !== undefined,
    [Symbol.iterator]: () => pairs.values(),
  });
}

/** The caller's parameters, each name with its encoded pairs. */
function encodeParams(params: FormInput, grammar: Grammar): [name: string, pairs: string[]][] {
  return encodeEntries(params, (text) => escapeAll(text, grammar.sets.unreserved.unsafe));
}

/**
 * Puts what `replace` gives for its name, if anything, in each pair's place, and then adds what is
 * left in `added`. Removing the last pair removes the "?".
 */
function edit(
  { scheme, query }: Components,
  added: Iterable<[name: string, pairs: string[]]>,
  replace?: (name: string) => string[] | undefined | false,
): Query {
  const kept = pairsIn(query).flatMap(
    (pair) => (pair && replace?.(readPair(pair, scheme)[0])) || pair,
  );
  const edited = joinWithin(kept.concat([...added].flatMap((entry) => entry[1])), "&");
  return /[^&]/.test(edited) || edited === query ? edited : undefined;
}

/** The query with each name set where it first stands, or else at the end. */
export function withParams(parts: Components, params: FormInput, grammar: Grammar): Query {
  const pending = new Map<string, string[]>();
  for (const [name, pairs] of encodeParams(params, grammar)) {
    const all = pending.get(name) ?? [];
    for (const pair of pairs) all.push(pair);
    pending.set(name, all);
  }
  // `splice` hands a name's pairs out once, so its later occurrences get nothing.
  return edit(parts, pending, (name) => pending.get(name)?.splice(0));
}

/** The query with pairs added at the end. */
export function appendParams(parts: Components, params: FormInput, grammar: Grammar): Query {
  return edit(parts, encodeParams(params, grammar));
}

/** A test for being one of the names, or matching one of the patterns. */
export function nameTest(names: readonly (string | RegExp)[]): (name: string) => boolean {
  const patterns = names.filter((name) => name instanceof RegExp);
  const exact = new Set(names.map((name) => name instanceof RegExp || checkText(name, "name")));
  // Unlike `test`, `search` keeps no state in a global or sticky pattern.
  return (name) => exact.has(name) || patterns.some((pattern) => name.search(pattern) >= 0);
}

/** The query without the pairs of these names. */
export function withoutParams(parts: Components, names: readonly (string | RegExp)[]): Query {
  const isNamed = nameTest(names);
  return edit(parts, [], (name) => isNamed(name) && []);
}
