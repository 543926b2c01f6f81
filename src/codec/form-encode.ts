// The serializer of application/x-www-form-urlencoded (WHATWG URL Standard, section 5.2).

import { URI } from "../grammar/abnf.js";
import {
  checkChoice,
  checkLength,
  checkText,
  isRecord,
  joinWithin,
  wrongType,
} from "../grammar/guards.js";
import { quote } from "../grammar/quote.js";
import { escapeAll, escapeMatch } from "./escape.js";
import { rewrite } from "./rewrite.js";

/** One value of a parameter. `null` writes a bare name, and `undefined` nothing. */
export type FormValue = string | number | bigint | boolean | null | undefined;

/** Parameters as pairs, a `Map` or a record. An array repeats the name. */
export type FormInput = Iterable<Pair> | Readonly<Record<string, FormValue | readonly FormValue[]>>;

/** Options of `encodeForm`. */
export interface EncodeFormOptions {
  /** `"rfc3986"` keeps just the unreserved characters, and writes a space as `%20`. */
  style?: "whatwg" | "rfc3986" | undefined;
  /** Sort by encoded name, then by encoded value. */
  sort?: boolean | undefined;
}

type Pair = readonly [string, FormValue | readonly FormValue[]];

const FORM_UNSAFE = /[^\w*.-]/gu;

/**
 * Checks the caller's data, and gives each name with its pairs as `encode` writes them. An empty
 * name keeps its "=", or nothing would be left of it.
 */
export function encodeEntries(
  data: FormInput,
  encode: (text: string) => string,
): [name: string, pairs: string[]][] {
  const isIterable = Symbol.iterator in Object(data);
  if (isIterable ? typeof data === "string" : !isRecord(data)) {
    throw wrongType("params", "pairs or a record", data);
  }
  return (isIterable ? [...(data as Iterable<Pair>)] : Object.entries(data)).map((pair: Pair) => {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType("pair", "[name, value]", pair);
    const [name, values] = pair;
    const encodedName = encode(checkText(name, "name"));
    const pairs: string[] = [];
    for (const value of Array.isArray(values) ? values : [values]) {
      if (Object(value) === value) throw wrongType(`value of ${quote(name)}`, "primitive", value);
      if (value === null) pairs.push(encodedName || "=");
      else if (value !== undefined) pairs.push(`${encodedName}=${encode(checkLength(`${value}`))}`);
    }
    return [name, pairs];
  });
}

/**
 * Encodes one name or value of a form.
 * @example encodeFormComponent("a b&c") // "a+b%26c"
 */
export function encodeFormComponent(text: string): string {
  return rewrite(checkText(text), FORM_UNSAFE, escapeFormMatch);
}

function escapeFormMatch(character: string, index: number): string {
  return character === " " ? "+" : escapeMatch(character, index);
}

function encodeUnreserved(text: string): string {
  return escapeAll(text, URI.sets.unreserved.unsafe);
}

/** By name, then by value. "=" would sort after digits, so a character below all stands in. */
function sortPairs(pairs: string[]): string[] {
  return pairs
    .map((pair) => pair.replace("=", "\0"))
    .sort()
    .map((pair) => pair.replace("\0", "="));
}

/**
 * Encodes parameters as `application/x-www-form-urlencoded`.
 * @example encodeForm({ q: "a b", tag: ["x", "y"] }) // "q=a+b&tag=x&tag=y"
 */
export function encodeForm(data: FormInput, options: EncodeFormOptions = {}): string {
  const style = checkChoice(options.style ?? "whatwg", ["whatwg", "rfc3986"], "style");
  const encode = style === "whatwg" ? encodeFormComponent : encodeUnreserved;
  const pairs: string[] = [];
  for (const entry of encodeEntries(data, encode)) for (const pair of entry[1]) pairs.push(pair);
  return joinWithin(options.sort ? sortPairs(pairs) : pairs, "&");
}
