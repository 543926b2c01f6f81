// The serializer of application/x-www-form-urlencoded (WHATWG URL Standard, section 5.2).

import { URI } from "../grammar/abnf.js";
import { checkChoice, checkLength, checkText, joinWithin, wrongType } from "../grammar/guards.js";
import { quote } from "../grammar/quote.js";
import { escapeAll, escapeMatch } from "./escape.js";
import { rewrite } from "./rewrite.js";

/** One value of a parameter. `null` writes a bare name, and `undefined` nothing. */
export type FormValue = string | number | bigint | boolean | null | undefined;

/** Parameters as pairs, a `Map` or a record. An array repeats the name. */
export type FormInput =
  | Iterable<readonly [string, FormValue | readonly FormValue[]]>
  | Readonly<Record<string, FormValue | readonly FormValue[]>>;

/** Options of `encodeForm`. */
export interface EncodeFormOptions {
  /** `"rfc3986"` keeps just the unreserved characters, and writes a space as `%20`. */
  style?: "whatwg" | "rfc3986" | undefined;
  /** Sort by encoded name, then by encoded value. */
  sort?: boolean | undefined;
}

/** A name and its values, `null` standing for a bare name. */
export type FormEntry = [name: string, values: (string | null)[]];

const FORM_UNSAFE = /[^\w*.-]/gu;

function pairsOf(data: FormInput): Iterable<unknown> {
  if (typeof data === "object" && data) {
    if (Symbol.iterator in data) return data;
    // A Date or a Promise has no entries, and would pass for an empty form.
    if (Object.prototype.toString.call(data) === "[object Object]") return Object.entries(data);
  }
  throw wrongType("parameters", "pairs, a Map or a record", data);
}

/** Checks the caller's data, and gives its values as text. */
export function formEntries(data: FormInput): FormEntry[] {
  const entries: FormEntry[] = [];
  for (const pair of pairsOf(data)) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType("pair", "[name, value]", pair);
    const name = checkText(pair[0], "name");
    const values: (string | null)[] = [];
    for (const value of Array.isArray(pair[1]) ? pair[1] : [pair[1]]) {
      if (value === null) values.push(value);
      else if (Object(value) === value || typeof value === "symbol") {
        throw wrongType(`value of ${quote(name)}`, "a string, number, bigint or boolean", value);
      } else if (value !== undefined) values.push(checkLength(String(value)));
    }
    entries.push([name, values]);
  }
  return entries;
}

/** One encoded pair. An empty name keeps its "=", or nothing would be left of it. */
export function writePair(name: string, value: string | null): string {
  return value === null ? name || "=" : `${name}=${value}`;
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

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/**
 * Encodes parameters as `application/x-www-form-urlencoded`.
 * @example encodeForm({ q: "a b", tag: ["x", "y"] }) // "q=a+b&tag=x&tag=y"
 */
export function encodeForm(data: FormInput, options: EncodeFormOptions = {}): string {
  const style = checkChoice(options.style ?? "whatwg", ["whatwg", "rfc3986"], "style");
  const encode = style === "whatwg" ? encodeFormComponent : encodeUnreserved;
  const pairs: [string, string | null][] = [];
  for (const [name, values] of formEntries(data)) {
    const encodedName = encode(name);
    for (const value of values) pairs.push([encodedName, value && encode(value)]);
  }
  if (options.sort) pairs.sort((a, b) => compare(a[0], b[0]) || compare(a[1] ?? "", b[1] ?? ""));
  return joinWithin(
    pairs.map(([name, value]) => writePair(name, value)),
    "&",
  );
}
