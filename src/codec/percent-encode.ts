import { checkChoice, isBytes, wrongType } from "../checks/arguments.js";
import { checkLength, checkSize } from "../checks/limits.js";
import { BOOLEAN, checkOptions, type OptionKinds, STRING } from "../checks/options.js";
import { URI } from "../grammar/grammars.js";
import { latin1 } from "./charset.js";
import { escapeMatch, escapeOctet } from "./escape.js";
import { rewrite } from "./rewrite.js";

const COMPONENTS = ["userinfo", "host", "path", "segment", "query", "fragment"] as const;

/** Characters, given as a string of them or as a test for one. */
export type Characters = string | ((character: string) => boolean);

/** Options of `percentEncode`. */
export interface PercentEncodeOptions {
  /** Also keep what is legal in this component. */
  component?: (typeof COMPONENTS)[number] | undefined;
  /** Also keep these characters. Of bytes, only ASCII ones can be kept. */
  keep?: Characters | undefined;
  /** Write a space as `+`. A real `+` is then always escaped. */
  spaceAsPlus?: boolean | undefined;
  /** Leave valid escapes as they are, where by default their `%` becomes `%25`. */
  keepEscapes?: boolean | undefined;
}

/** The kinds of value that are `Characters`. */
export const CHARACTERS: readonly string[] = ["string", "function"];

const OPTIONS: OptionKinds<PercentEncodeOptions> = {
  component: STRING,
  keep: CHARACTERS,
  spaceAsPlus: BOOLEAN,
  keepEscapes: BOOLEAN,
};

/** A `keep` option as a predicate. */
export function characterTest(keep: Characters | undefined): (character: string) => boolean {
  if (typeof keep === "function") return keep;
  if (keep === undefined) return () => false;
  const characters = new Set(keep);
  return (character) => characters.has(character);
}

/**
 * Escapes text (as UTF-8) or bytes, by default keeping only unreserved characters.
 * @throws {UriSyntaxError} `lone-surrogate`.
 * @example percentEncode("'Stop!' said") // "%27Stop%21%27%20said"
 */
export function percentEncode(input: string | Uint8Array, options?: PercentEncodeOptions): string {
  const isText = typeof input === "string";
  if (!isText && !isBytes(input)) throw wrongType("input", "a string or a Uint8Array", input);
  checkSize(input.length);
  const { component, spaceAsPlus, keepEscapes, keep } = checkOptions(options, OPTIONS);
  const name =
    component === undefined ? "unreserved" : checkChoice(component, COMPONENTS, "component");
  // Short cut: `encodeURIComponent` differs only on five sub-delims and on lone surrogates.
  if (
    isText &&
    !(component || spaceAsPlus || keepEscapes || keep !== undefined) &&
    !/[!'()*\uD800-\uDFFF]/.test(input)
  ) {
    return checkLength(encodeURIComponent(input));
  }
  const outside = keepEscapes ? URI.sets[name].illegal : URI.sets[name].unsafe;
  const pattern = spaceAsPlus && component ? new RegExp(`\\+|${outside.source}`, "gu") : outside;
  const isKept = characterTest(keep);
  return rewrite(isText ? input : latin1(input), pattern, (character, index) => {
    if (!isText && character > "\x7F") return escapeOctet(character.charCodeAt(0));
    if (spaceAsPlus && character === " ") return "+";
    // Escaped first, so that a lone surrogate is an error even where `keep` would let it by.
    const escaped = escapeMatch(character, index);
    return isKept(character) && !(spaceAsPlus && character === "+") ? character : escaped;
  });
}
