// From text to valid components.

import type { Grammar } from "./abnf.js";
import type { Components } from "./components.js";
import { explain } from "./explain.js";
import { checkLength, MAX_LENGTH, wrongType } from "./guards.js";
import { splitComponents } from "./split.js";
import { type Fault, findFault } from "./validate.js";

const STRAY_PERCENT = /%(?![\da-f]{2})/i;

/** Whether some "%" does not start an escape. */
export function hasStrayPercent(text: string): boolean {
  return text.includes("%") && STRAY_PERCENT.test(text);
}

/** The general path: split as appendix B does, then validate each component. */
export function readGeneral(text: string, grammar: Grammar): Components | undefined {
  const parts = splitComponents(text);
  return findFault(parts, grammar) ? undefined : parts;
}

/** The components of a valid reference, or `undefined` for any other string. */
export function tryParseComponents(text: string, grammar: Grammar): Components | undefined {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  if (text.length > MAX_LENGTH) return undefined;
  // Fast path: `common` has checked all but the escapes, and it matches no userinfo.
  const match = grammar.common.exec(text);
  if (match === null || hasStrayPercent(text)) return readGeneral(text, grammar);
  return {
    scheme: match[1],
    userinfo: undefined,
    host: match[2],
    port: match[3],
    path: match[4] as string,
    query: match[5],
    fragment: match[6],
  };
}

/** The components of a valid reference. Throws for anything else. */
export function parseComponents(text: string, grammar: Grammar): Components {
  const parts = tryParseComponents(text, grammar);
  if (parts) return parts;
  checkLength(text);
  throw explain(text, findFault(splitComponents(text), grammar) as Fault, grammar);
}
