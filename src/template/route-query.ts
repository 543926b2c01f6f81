// Matching a query, whose pairs may come in any order and with others among them.

import { respell } from "../algorithm/normalize.js";
import { rewriteEscapes, unescapeLeniently } from "../codec/unescape.js";
import { decodeParam, readParams } from "../edit/params.js";
import { delimit } from "../grammar/components.js";
import { URI } from "../grammar/grammars.js";
import { layoutOf } from "../grammar/layout.js";
import { isReserved } from "../grammar/predicates.js";
import { allOf, type Capture, findCaptures } from "./capture.js";
import { cutParts, type QueryItem } from "./components.js";
import { STYLES } from "./operators.js";
import { mapLiterals, type Part, type Variable } from "./parts.js";

/** The pairs that nothing has taken yet, still encoded, by their decoded name. */
type Pairs = Map<string, (readonly [name: string, value: string])[]>;

/** A name or a value in one spelling. It stays encoded, since a raw "," may part the members of a list. */
function tidy(text: string): string {
  return respell(text, URI.sets.query.illegal);
}

function withRawDelimiters(text: string): string {
  return rewriteEscapes(text, (character, escaped) =>
    character && isReserved(character) ? character : escaped,
  );
}

/** Matches as written, or else as in `user%3Aann` for `user:{name}`: some clients escape every delimiter. */
function capturePiece(parts: readonly Part[], text: string): Capture[] | undefined {
  return (
    findCaptures(parts, text, {}) ??
    findCaptures(mapLiterals(parts, withRawDelimiters), withRawDelimiters(text), {})
  );
}

function literalOf(parts: readonly Part[]): string | undefined {
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

/** Takes the pair that the template spells out. Where it has a variable, only one is tried, which keeps this linear. */
function takeSpeltPair(pair: readonly Part[], pairs: Pairs): Capture[] | undefined {
  const [nameParts, valueParts] = cutParts(pair, "=");
  const literalName = literalOf(nameParts);
  const [key = ""] = literalName === undefined ? pairs.keys() : [unescapeLeniently(literalName)];
  const candidates = pairs.get(key) ?? [];

  const literal = literalOf(pair) && unescapeLeniently(literalOf(valueParts ?? []) as string);
  const at =
    literal === undefined
      ? 0
      : candidates.findIndex(([, value]) => unescapeLeniently(value) === literal);
  const [taken] = at < 0 ? [] : candidates.splice(at, 1);
  if (candidates.length === 0) pairs.delete(key);
  if (!taken) return undefined;
  if (literal !== undefined) return [];

  const [name, value] = taken;
  // A bare `{flag}` takes the whole pair.
  if (!valueParts) return capturePiece(nameParts, name + delimit("=", value || undefined));
  return allOf(
    literalName === undefined ? capturePiece(nameParts, name) : [],
    capturePiece(valueParts, value),
  );
}

/** The captures of `{?a,b*}`. An exploded variable with no pair of its name takes those that are left. */
function takeVariables(variables: readonly Variable[], pairs: Pairs): Capture[] {
  const style = STYLES["?"];
  const captures: Capture[] = [];
  let collector: Variable | undefined;
  for (const variable of variables) {
    const values = pairs.get(unescapeLeniently(variable.escapedName))?.map(([, value]) => value);
    if (values && variable.explode) {
      const text = values.map((value) => `${variable.escapedName}=${value}`).join("&");
      captures.push({ variable, style, text });
    } else if (values) {
      captures.push({ variable, style, text: values[0] as string });
    } else if (variable.explode) {
      collector ??= variable;
    }
  }
  for (const { escapedName } of variables) pairs.delete(unescapeLeniently(escapedName));
  if (collector && pairs.size > 0) {
    const text = Array.from(pairs.values(), ([first]) => first?.join("=")).join("&");
    captures.push({ variable: collector, style, text });
  }
  return captures;
}

/** The captures of a template's query in that of a URI with this scheme. */
export function captureQuery(
  items: readonly QueryItem[],
  query: string | undefined,
  scheme: string | undefined,
): Capture[] | undefined {
  if (items.length === 0) return [];
  const ref = layoutOf(delimit("", scheme, ":") + delimit("?", query));
  const pairs: Pairs = new Map();
  for (const pair of readParams(ref, tidy)) {
    const name = unescapeLeniently(pair[0]);
    const others = pairs.get(name);
    if (others) others.push(pair);
    else pairs.set(name, [pair]);
  }

  const captures: Capture[] = [];
  for (const item of items) {
    if ("operator" in item) continue;
    const parts = mapLiterals(item, (literal) => decodeParam(ref, literal, tidy));
    const found = takeSpeltPair(parts, pairs);
    if (!found) return undefined;
    for (const capture of found) captures.push(capture);
  }
  const variables = items.flatMap((item) => ("operator" in item ? item.variables : []));
  return captures.concat(takeVariables(variables, pairs));
}
