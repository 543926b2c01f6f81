// The scanner: one pattern validates a whole reference, and finds where its path ends.

import { wrongType } from "../errors/arguments.js";
import { MAX_LENGTH } from "../errors/limits.js";
import { MOST_ESCAPES } from "./abnf.js";
import { Char, matchEnd } from "./characters.js";
import type { Grammar } from "./grammars.js";
import { isIPLiteral } from "./ip-address.js";
import { type Layout, layoutOf, pathEndOf } from "./layout.js";
import { splitComponents } from "./split.js";
import { findFault } from "./validate.js";

/** The pattern reads neither more escapes than it counts, nor an IRI's astral and private characters. */
function scanBeyondPattern(text: string, grammar: Grammar): number {
  const isBeyond = text.length > MOST_ESCAPES || (grammar.isIri && /[\uD800-\uF8FF]/.test(text));
  return isBeyond && !findFault(splitComponents(text), grammar) ? pathEndOf(text) : -1;
}

/** Where the path of a valid reference ends, or -1 for any other string. */
export function scan(text: string, grammar: Grammar): number {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  if (text.length > MAX_LENGTH) return -1;
  const end = matchEnd(grammar.reference, text);
  // Where the pattern gave up, the match ends before some other character.
  const isPathEnd =
    end === text.length ||
    (end >= 0 && (text.charCodeAt(end) === Char.Question || text.charCodeAt(end) === Char.Hash));
  if (!isPathEnd) return scanBeyondPattern(text, grammar);
  // The pattern takes brackets only around the host.
  const bracket = text.indexOf("[");
  return bracket < 0 || isIPLiteral(text.slice(bracket, text.indexOf("]", bracket) + 1)) ? end : -1;
}

/** The layout of a valid reference, or `undefined` for any other string. */
export function scanLayout(text: string, grammar: Grammar): Layout | undefined {
  const pathEnd = scan(text, grammar);
  return pathEnd < 0 ? undefined : layoutOf(text, pathEnd);
}
