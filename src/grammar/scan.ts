// The scanner: one pattern validates a whole reference, and finds where its path ends.

import { wrongType } from "../checks/arguments.js";
import { MAX_LENGTH } from "../checks/limits.js";
import { MOST_ESCAPES } from "./abnf.js";
import { Char, matchEnd } from "./characters.js";
import type { Grammar } from "./grammars.js";
import { isIPLiteral } from "./ip-address.js";
import { type Layout, layoutOf, pathEndOf } from "./layout.js";
import { splitComponents } from "./split.js";
import { findFault } from "./validate.js";

/**
 * Judges a text that the pattern refused but that may be valid: one with more than `MOST_ESCAPES` escapes, or an
 * IRI with astral or private characters. The component validators decide.
 */
function scanBeyondPattern(text: string, grammar: Grammar): number {
  const isBeyond = text.length > MOST_ESCAPES || (grammar.isIri && /[\uD800-\uF8FF]/.test(text));
  return isBeyond && !findFault(splitComponents(text), grammar) ? pathEndOf(text) : -1;
}

/** Whether a match of the pattern that ends at `end` found the text valid. At a fault, it ends inside the path. */
export function isPathEnd(text: string, end: number): boolean {
  if (end === text.length) return true;
  return end >= 0 && (text.charCodeAt(end) === Char.Question || text.charCodeAt(end) === Char.Hash);
}

/** Whether the host is valid if it is an IP literal. The pattern allows a "[" nowhere else, so the first is its. */
export function hasValidLiteral(text: string, end: number): boolean {
  const bracket = text.indexOf("[");
  if (bracket < 0 || bracket >= end) return true;
  return isIPLiteral(text.slice(bracket, text.indexOf("]", bracket) + 1));
}

/** Where the path of a valid reference ends, or -1 for any other string. */
export function scan(text: string, grammar: Grammar): number {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  if (text.length > MAX_LENGTH) return -1;
  const end = matchEnd(grammar.reference, text);
  if (!isPathEnd(text, end)) return scanBeyondPattern(text, grammar);
  return hasValidLiteral(text, end) ? end : -1;
}

/** The layout of a valid reference, or `undefined` for any other string. */
export function scanLayout(text: string, grammar: Grammar): Layout | undefined {
  const pathEnd = scan(text, grammar);
  return pathEnd < 0 ? undefined : layoutOf(text, pathEnd);
}
