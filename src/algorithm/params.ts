// The query as name=value pairs. Edits never rewrite a pair that they do not change.

import { escapeAll } from "../codec/escape.js";
import { encodeEntries, encodePairs, type FormInput } from "../codec/form-entries.js";
import { joinPairs, walkPairs } from "../codec/pairs.js";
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

/** The decoder for a reference's parameters. In `mailto:`, "+" is a plus (RFC 6068 section 5). */
export function paramDecoder(ref: Layout): DecodeParam {
  return (text) => unescapeLeniently(/^mailto:/i.test(ref.href) ? text : plusToSpace(text));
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
  const query = ref.query ?? "";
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
function rewritePairs(ref: Layout, replace: (name: string) => string | undefined): string {
  const query = ref.query ?? "";
  const decode = paramDecoder(ref);
  // Each pair is copied with the "&" after it, and those from `unchanged` on in one piece.
  let result = "";
  let unchanged = 0;
  walkPairs(query, "&", (start, nameEnd, end) => {
    const pairs = start < end ? replace(decodeAt(query, start, nameEnd, decode)) : undefined;
    if (pairs === undefined) return;
    result = concat(result, query.slice(unchanged, start) + (pairs && `${pairs}&`));
    unchanged = end + 1;
  });
  return unchanged > query.length ? result.slice(0, -1) : result + query.slice(unchanged);
}

/** The edited query with pairs added at its end, where a final "&" serves as their joint. */
function finish(ref: Layout, edited: string, added: string): Query {
  if (added) return edited.endsWith("&") ? edited + added : joinPairs(edited, added);
  // Removing the last pair removes the "?", but a query that never had a pair stays as it is.
  return /[^&]/.test(edited) || edited === ref.query ? edited : undefined;
}

function paramEncoder(grammar: Grammar): (text: string) => string {
  return (text) => escapeAll(text, grammar.sets.unreserved.unsafe);
}

/** The query with each name set where it first stands, or else at the end. */
export function withParams(ref: Layout, params: FormInput, grammar: Grammar): Query {
  const unplaced = new Map<string, string>();
  encodeEntries(params, paramEncoder(grammar), (name, pairs) => {
    unplaced.set(name, joinPairs(unplaced.get(name) ?? "", pairs));
  });
  const edited = rewritePairs(ref, (name) => {
    const pairs = unplaced.get(name);
    if (pairs) unplaced.set(name, "");
    return pairs;
  });
  let added = "";
  for (const pairs of unplaced.values()) added = joinPairs(added, pairs);
  return finish(ref, edited, added);
}

/** The query with pairs added at the end. */
export function appendParams(ref: Layout, params: FormInput, grammar: Grammar): Query {
  return finish(ref, ref.query ?? "", encodePairs(params, paramEncoder(grammar)));
}

/** The query without the pairs of these names. */
export function withoutParams(ref: Layout, names: readonly (string | RegExp)[]): Query {
  const isNamed = nameTest(names);
  return finish(
    ref,
    rewritePairs(ref, (name) => (isNamed(name) ? "" : undefined)),
    "",
  );
}
