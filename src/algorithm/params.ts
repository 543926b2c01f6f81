// The query as name=value pairs. Edits never rewrite a pair that they do not change.

import { escapeAll } from "../codec/escape.js";
import { encodeEntries, type FormInput } from "../codec/form-entries.js";
import { walkPairs } from "../codec/pairs.js";
import { concat } from "../codec/rewrite.js";
import { plusToSpace, unescapeLeniently } from "../codec/unescape.js";
import { Char } from "../grammar/characters.js";
import type { Components } from "../grammar/components.js";
import type { Grammar } from "../grammar/grammars.js";
import type { Layout } from "../grammar/layout.js";
import { nameTest } from "./name-test.js";

type Query = Components["query"];

/** Decodes a name or a value. */
export type DecodeParam = (text: string) => string;

function decodeWithSpaces(text: string): string {
  return unescapeLeniently(plusToSpace(text));
}

/** The decoder for a reference's parameters. In `mailto:`, "+" is a plus (RFC 6068 section 5). */
export function paramDecoder({ text, schemeEnd }: Layout): DecodeParam {
  const isMailto = schemeEnd === "mailto:".length && /^mailto/i.test(text);
  return isMailto ? unescapeLeniently : decodeWithSpaces;
}

/** The decoded text from `start` to `end`. Hardly any name has something to decode. */
function decodeAt(query: string, start: number, end: number, decode: DecodeParam): string {
  const text = query.slice(start, end);
  for (let at = start; at < end; at++) {
    const code = query.charCodeAt(at);
    if (code === Char.Percent || code === Char.Plus) return decode(text);
  }
  return text;
}

/** The first value of a name. No other value is decoded. */
export function findParam(ref: Layout, name: string): string | undefined {
  const { query = "" } = ref;
  const decode = paramDecoder(ref);
  let value: string | undefined;
  walkPairs(query, "&", (start, nameEnd, end) => {
    if (start === end || decodeAt(query, start, nameEnd, decode) !== name) return false;
    value = decodeAt(query, nameEnd + 1, end, decode);
    return true;
  });
  return value;
}

/**
 * The query with what `replace` gives for each pair, by its decoded name, in that pair's place;
 * `""` removes it, and `undefined` leaves it. Empty pairs stay.
 */
function rewritePairs(ref: Layout, replace: (name: string) => string | undefined): Query {
  const { query } = ref;
  if (!query) return undefined;
  const decode = paramDecoder(ref);
  let result: Query;
  // The pairs from `unchanged` on are copied in one piece.
  let unchanged = 0;
  walkPairs(query, "&", (start, nameEnd, end) => {
    const pairs = start < end ? replace(decodeAt(query, start, nameEnd, decode)) : undefined;
    if (pairs === undefined) return;
    if (unchanged < start) result = joinPairs(result, query.slice(unchanged, start - 1));
    result = joinPairs(result, pairs || undefined);
    unchanged = end + 1;
  });
  return unchanged > query.length ? result : joinPairs(result, query.slice(unchanged));
}

/** Pairs, with more at their end. Either may be absent. */
function joinPairs(pairs: Query, added: Query): Query {
  if (pairs === undefined || added === undefined) return pairs ?? added;
  return concat(pairs, `&${added}`);
}

/** The query with pairs at its end. A final "&" serves as their joint. */
function addPairs(query: Query, added: Query): Query {
  if (added === undefined) return query;
  return query?.endsWith("&") ? concat(query, added) : joinPairs(query || undefined, added);
}

/** Removing the last pair removes the "?", but a query that never had a pair stays as it is. */
function finish(ref: Layout, edited: Query): Query {
  if (edited && /[^&]/.test(edited)) return edited;
  return (edited ?? "") === ref.query ? ref.query : undefined;
}

function paramEncoder({ sets }: Grammar): (text: string) => string {
  return (text) => escapeAll(text, sets.unreserved.unsafe);
}

/** The query with each name set where it first stands, or else at the end. */
export function withParams(ref: Layout, params: FormInput, grammar: Grammar): Query {
  const unplaced = new Map<string, string>();
  encodeEntries(params, paramEncoder(grammar), (name, pair) => {
    unplaced.set(name, joinPairs(unplaced.get(name) || undefined, pair) ?? "");
  });
  const edited = rewritePairs(ref, (name) => {
    const pairs = unplaced.get(name);
    if (pairs) unplaced.set(name, "");
    return pairs;
  });
  let added: Query;
  for (const pairs of unplaced.values()) added = joinPairs(added, pairs || undefined);
  return finish(ref, addPairs(edited, added));
}

/** The query with pairs added at the end. */
export function appendParams(ref: Layout, params: FormInput, grammar: Grammar): Query {
  let added: Query;
  encodeEntries(params, paramEncoder(grammar), (_, pair) => {
    added = joinPairs(added, pair);
  });
  return addPairs(ref.query, added);
}

/** The query without the pairs of these names. */
export function withoutParams(ref: Layout, names: readonly (string | RegExp)[]): Query {
  const isNamed = nameTest(names);
  return finish(
    ref,
    rewritePairs(ref, (name) => (isNamed(name) ? "" : undefined)),
  );
}
