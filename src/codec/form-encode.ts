// The serializer of application/x-www-form-urlencoded (WHATWG URL Standard, section 5.2).

import { checkChoice, checkText } from "../errors/arguments.js";
import { URI } from "../grammar/grammars.js";
import { escapeAll, escapeMatch } from "./escape.js";
import { encodeEntries, type FormInput } from "./form-entries.js";
import { rewrite } from "./rewrite.js";

/** Options of `encodeForm`. */
export interface EncodeFormOptions {
  /** `"rfc3986"` keeps just the unreserved characters, and writes a space as `%20`. */
  style?: "whatwg" | "rfc3986" | undefined;
  /** Sort by encoded name, then by encoded value. */
  sort?: boolean | undefined;
}

const FORM_UNSAFE = /[^\w*.-]/gu;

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
  encodeEntries(data, encode, (_, pair) => {
    if (pair !== undefined) pairs.push(pair);
  });
  return (options.sort ? sortPairs(pairs) : pairs).join("&");
}
