// The serializer of application/x-www-form-urlencoded (WHATWG URL Standard, section 5.2).

import { checkChoice, checkText, isBytes, wrongType } from "../checks/arguments.js";
import { checkLength, checkSize } from "../checks/limits.js";
import { BOOLEAN, checkOptions, type OptionKinds, STRING } from "../checks/options.js";
import { URI } from "../grammar/grammars.js";
import { latin1 } from "./charset.js";
import { checkWellFormed, escapeMatch, escapeOctet } from "./escape.js";
import { encodePairs, type FormInput, type FormRecord } from "./form-entries.js";
import { rewrite } from "./rewrite.js";

/** Options of `encodeFormComponent`. */
export interface EncodeFormComponentOptions {
  /** Gives the bytes of a name or a value, in place of UTF-8. */
  encoder?: ((text: string) => Uint8Array) | undefined;
}

/** Options of `encodeForm`. */
export interface EncodeFormOptions extends EncodeFormComponentOptions {
  /** `"rfc3986"` keeps just the unreserved characters, and writes a space as `%20`. */
  style?: "whatwg" | "rfc3986" | undefined;
  /** Sort by encoded name, then by encoded value. */
  sort?: boolean | undefined;
}

const OPTIONS: OptionKinds<EncodeFormOptions> = {
  encoder: ["function"],
  style: STRING,
  sort: BOOLEAN,
};

const FORM_UNSAFE = /[^\w*.-]/gu;

function encodeComponent(text: string, { style, encoder }: EncodeFormOptions): string {
  const isForm = style !== "rfc3986";
  const unsafe = isForm ? FORM_UNSAFE : URI.sets.unreserved.unsafe;
  return rewrite(encoder ? bytesBy(encoder, text) : text, unsafe, (character, index) => {
    if (isForm && character === " ") return "+";
    return encoder ? escapeOctet(character.charCodeAt(0)) : escapeMatch(character, index);
  });
}

/** The encoder's result as a byte string: one character for each byte. */
function bytesBy(encoder: (text: string) => Uint8Array, text: string): string {
  const bytes = encoder(checkWellFormed(text));
  if (!isBytes(bytes)) throw wrongType("result of encoder", "a Uint8Array", bytes);
  checkSize(bytes.length);
  return latin1(bytes);
}

/**
 * Encodes one name or value of a form.
 * @throws {UriSyntaxError} `lone-surrogate`.
 * @example encodeFormComponent("a b&c") // "a+b%26c"
 */
export function encodeFormComponent(text: string, options?: EncodeFormComponentOptions): string {
  return encodeComponent(checkText(text), checkOptions(options, { encoder: ["function"] }));
}

/** Sorts by name, then by value. "=" is swapped for NUL meanwhile, or `a1=x` would sort before `a=x`. */
function sortPairs(pairs: string[]): string[] {
  return pairs
    .map((pair) => pair.replace("=", "\0"))
    .sort()
    .map((pair) => pair.replace("\0", "="));
}

/**
 * Encodes parameters as `application/x-www-form-urlencoded`.
 * @throws {UriSyntaxError} `lone-surrogate`.
 * @example encodeForm({ q: "a b", tag: ["x", "y"] }) // "q=a+b&tag=x&tag=y"
 */
export function encodeForm<T extends FormInput | FormRecord<T> = FormInput>(
  data: T,
  options?: EncodeFormOptions,
): string {
  const checked = checkOptions(options, OPTIONS);
  checkChoice(checked.style ?? "whatwg", ["whatwg", "rfc3986"], "style");
  const pairs = encodePairs(data as FormInput, (text) => encodeComponent(text, checked));
  return checked.sort ? sortPairs(pairs.split("&")).join("&") : checkLength(pairs);
}
