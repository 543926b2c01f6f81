// Splitting and joining the `name=value` pairs of a form or a query.

import { checkCount, MAX_ITEMS } from "../checks/limits.js";
import { Char, indexOrEnd } from "../grammar/characters.js";
import { concat } from "./rewrite.js";

function checkPairCount(text: string, separator: string): void {
  let count = 0;
  for (let start = 0; start < text.length; ) {
    const end = indexOrEnd(text, separator, start);
    if (start < end) checkCount(++count, "pairs");
    start = end + separator.length;
  }
}

/** Decodes a name or a value. `start` is its offset in the whole text. */
export type Decode = (piece: string, start: number) => string;

/** Splits at each separator, then at the first "=", and skips empty pairs. It decodes from left to right. */
export function readPairs(
  text: string,
  separator: string,
  decode: Decode,
): [name: string, value: string][] {
  if (text.length > MAX_ITEMS) checkPairCount(text, separator);
  const pairs: [string, string][] = [];
  for (let start = 0; start < text.length; ) {
    const end = indexOrEnd(text, separator, start);
    let nameEnd = start;
    while (nameEnd < end && text.charCodeAt(nameEnd) !== Char.Equals) nameEnd++;
    if (start < end) {
      const name = decode(text.slice(start, nameEnd), start);
      pairs.push([name, decode(text.slice(nameEnd + 1, end), nameEnd + 1)]);
    }
    start = end + separator.length;
  }
  return pairs;
}

/** Joins two strings of pairs with "&". Either may be `""`, for none. */
export function joinPairs(pairs: string, added: string): string {
  return pairs && added ? concat(pairs, `&${added}`) : pairs + added;
}
