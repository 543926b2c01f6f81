// Walking the `name=value` pairs of a form or a query, with no list of them.

import { checkCount, MAX_ITEMS } from "../errors/limits.js";
import { Char, indexOrEnd } from "../grammar/characters.js";
import { concat } from "./rewrite.js";

/**
 * Calls `visit` with the offsets of each pair, empty ones too, until it gives `true`. A name ends at
 * the pair's first "=", or with the pair.
 */
export function walkPairs(
  text: string,
  separator: string,
  visit: (start: number, nameEnd: number, end: number) => unknown,
): void {
  for (let start = 0; start <= text.length; ) {
    const end = indexOrEnd(text, separator, start);
    let nameEnd = start;
    while (nameEnd < end && text.charCodeAt(nameEnd) !== Char.Equals) nameEnd++;
    if (visit(start, nameEnd, end) === true) return;
    start = end + separator.length;
  }
}

/** Splits at each separator, then at the first "=", and skips empty pairs. */
export function readPairs(
  text: string,
  separator: string,
  decode: (text: string) => string,
): [name: string, value: string][] {
  if (text.length > MAX_ITEMS) {
    let count = 0;
    walkPairs(text, separator, (start, _, end) => {
      if (start < end) checkCount(++count, "pairs");
    });
  }
  const pairs: [string, string][] = [];
  walkPairs(text, separator, (start, nameEnd, end) => {
    if (start < end)
      pairs.push([decode(text.slice(start, nameEnd)), decode(text.slice(nameEnd + 1, end))]);
  });
  return pairs;
}

/** Pairs, with more at their end. Either may be `""`, for none. */
export function joinPairs(pairs: string, added: string): string {
  return pairs && added ? concat(pairs, `&${added}`) : pairs + added;
}
