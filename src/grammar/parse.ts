// Validating a whole reference.

import type { Grammar } from "./abnf.js";
import { checkComponents } from "./explain.js";
import { checkText, MAX_LENGTH } from "./guards.js";
import { splitComponents } from "./split.js";
import { findFault } from "./validate.js";

/**
 * What validating a reference has shown. If the grammar's `normal` pattern matches, which the fast
 * paths rely on, it is the index at which the path ends. For any other valid text it is 0.
 */
export type Proof = number;

/** The proof for a valid reference, or -1 for any other string. */
export function tryProve(text: string, grammar: Grammar): Proof {
  if (text?.length > MAX_LENGTH) return -1;
  // Two fast paths, then the general one: split as appendix B does, and validate each component.
  const { normal, common } = grammar;
  normal.lastIndex = 0;
  if (checkText(text)[0] === "h" && normal.test(text)) return normal.lastIndex;
  return common.test(text) || !findFault(splitComponents(text), grammar) ? 0 : -1;
}

/** The proof for a valid reference. Throws for anything else. */
export function prove(text: string, grammar: Grammar): Proof {
  const proof = tryProve(text, grammar);
  if (proof < 0) checkComponents(splitComponents(checkText(text)), grammar);
  return proof;
}
