// Normalization of any string, for a key.

import { checkNormalizeOptions, type NormalizeOptions } from "../algorithm/normalize.js";
import { checkText } from "../checks/arguments.js";
import { checkLength } from "../checks/limits.js";
import { normalizeLeniently } from "../lenient/normalize.js";

/**
 * Takes any text, and gives one key for all its spellings: it trims, escapes and normalizes. Where escaping cannot make
 * the text valid, as for `_:b0` or a bad port, it gives the text as it is. It uses no IDNA.
 * @example normalizeLenient("./a b.json") // "a%20b.json"
 */
export function normalizeLenient(text: string, options?: NormalizeOptions): string;
/** As above. This form lets TypeScript take the function as a callback: `ids.map(normalizeLenient)`. */
export function normalizeLenient(text: string): string;
export function normalizeLenient(text: string, options?: NormalizeOptions): string {
  const trimmed = checkText(text).trim();
  // A wrong option is refused even for a text that has no normal form.
  checkNormalizeOptions(options);
  return checkLength(normalizeLeniently(trimmed, options) ?? text);
}
