// The scanner: it validates a whole reference, and finds its layout.

import { wrongType } from "../errors/arguments.js";
import { MAX_LENGTH } from "../errors/limits.js";
import { matchEnd } from "./characters.js";
import type { Grammar } from "./grammars.js";
import { Layout, pathEndOf } from "./layout.js";
import { MOST_TURNS } from "./patterns.js";
import { splitComponents } from "./split.js";
import { findFault } from "./validate.js";

/** Where the path of a valid reference ends, or -1 for any other text. */
export function validPathEnd(text: string, grammar: Grammar): number {
  const pathEnd = matchEnd(grammar.anyReference, text);
  if (pathEnd >= 0) return pathEnd;
  // The pattern reads neither more escapes than it counts, nor an IRI's astral and private characters.
  const isBeyondPattern =
    text.length > MOST_TURNS || (grammar.isIri && /[\uD800-\uF8FF]/.test(text));
  return isBeyondPattern && !findFault(splitComponents(text), grammar) ? pathEndOf(text) : -1;
}

/** The layout of a valid reference, or `undefined` for any other string. */
export function scan(text: string, grammar: Grammar): Layout | undefined {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  if (text.length > MAX_LENGTH) return undefined;
  const normalPathEnd = matchEnd(grammar.normalReference, text);
  const isNormal = normalPathEnd >= 0;
  const pathEnd = isNormal ? normalPathEnd : validPathEnd(text, grammar);
  return pathEnd < 0 ? undefined : new Layout(text, pathEnd, isNormal);
}
