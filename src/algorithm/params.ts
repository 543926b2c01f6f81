// The query as name=value pairs. Edits never rewrite a pair that they do not change.

import { escapeAll } from "../codec/escape.js";
import { decodeUtf8Component } from "../codec/form-decode.js";
import { type FormInput, formEntries, writePair } from "../codec/form-encode.js";
import type { Grammar } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { checkText, joinWithin } from "../grammar/guards.js";

/** A read-only, ordered, decoded view of a query. A bare name has the value `""`. */
export interface Params extends Iterable<[name: string, value: string]> {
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
export function readPair(pair: string, scheme: Components["scheme"]): [string, string] {
  const plus = scheme?.toLowerCase() === "mailto" ? "+" : " ";
  const equals = `${pair}=`.indexOf("=");
  return [
    decodeUtf8Component(pair.slice(0, equals), plus),
    decodeUtf8Component(pair.slice(equals + 1), plus),
  ];
}

/** The view of a reference's query. */
export function paramsOf({ scheme, query }: Components): Params {
  const pairs = pairsIn(query).flatMap((pair) => (pair ? [readPair(pair, scheme)] : []));
  const getAll = (name: string): string[] => {
    checkText(name, "name");
    return pairs.flatMap((pair) => (pair[0] === name ? pair[1] : []));
  };
  return Object.freeze({
    size: pairs.length,
    get: (name: string) => getAll(name)[0],
    getAll,
    has: (name: string) => getAll(name).length > 0,
    *[Symbol.iterator](): Iterator<[string, string]> {
      for (const pair of pairs) yield [...pair];
    },
  });
}

/** The caller's parameters, each name with its encoded pairs. */
function encodeEntries(params: FormInput, grammar: Grammar): [name: string, pairs: string[]][] {
  const encode = (text: string): string => escapeAll(text, grammar.sets.unreserved.unsafe);
  return formEntries(params).map(([name, values]) => {
    const encodedName = encode(name);
    return [name, values.map((value) => writePair(encodedName, value && encode(value)))];
  });
}

/** Puts what `replace` gives for its name in each pair's place, then what `added` gives. */
function edit(
  { scheme, query }: Components,
  replace: (name: string) => string[] | undefined,
  added: () => string[] = () => [],
): Query {
  const kept = pairsIn(query).flatMap(
    (pair) => (pair && replace(readPair(pair, scheme)[0])) || pair,
  );
  const last = added();
  // A final "&" already separates.
  if (last.length > 0 && kept.at(-1) === "") kept.pop();
  const edited = joinWithin(kept.concat(last), "&");
  if (/[^&]/.test(edited)) return edited;
  // Removing the last pair removes the "?", but a query that had no pair is left alone.
  return /[^&]/.test(query ?? "") ? undefined : query;
}

/** The query with each name set where it first stands, or else at the end. */
export function withParams(parts: Components, params: FormInput, grammar: Grammar): Query {
  const pending = new Map<string, string[][]>();
  for (const [name, pairs] of encodeEntries(params, grammar)) {
    const lists = pending.get(name) ?? [];
    pending.set(name, lists);
    lists.push(pairs);
  }
  // `splice` hands a name's pairs out once, so its later occurrences get nothing.
  return edit(
    parts,
    (name) => pending.get(name)?.splice(0).flat(),
    () => [...pending.values()].flat(2),
  );
}

/** The query with pairs added at the end. */
export function appendParams(parts: Components, params: FormInput, grammar: Grammar): Query {
  const added = encodeEntries(params, grammar).flatMap(([, pairs]) => pairs);
  return edit(
    parts,
    () => undefined,
    () => added,
  );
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
  return edit(parts, (name) => (isNamed(name) ? [] : undefined));
}
