// Percent-encoded text inside other text, such as a URI that is a parameter's value.

import { QUERY_VALUE_END } from "./pairs.js";
import type { Escapes } from "./region.js";

/** The source of an encoded "=" or "@", or of the "%" of one that is encoded again. No secret is without one. */
export const ENCODED_SIGN = "%(?:3[dD]|40|25)";

/** Only ASCII is decoded, since nothing else delimits a secret. */
export const PERCENT_ESCAPES: Escapes = {
  pattern: /%[0-7][\da-f]|\+/gi,
  decode: (written: string): string => (written === "+" ? " " : decodeURIComponent(written)),
};

const BEFORE_VALUE = /[\s"#&,:;<=>?@]/;

/** The encoded text around `index`: from a plain delimiter, or `from`, to the end of a query's value. */
export function findEncoded(
  text: string,
  index: number,
  from: number,
): [start: number, end: number] {
  let start = index;
  while (start > from && !BEFORE_VALUE.test(text.charAt(start - 1))) start--;
  QUERY_VALUE_END.lastIndex = index;
  return [start, QUERY_VALUE_END.exec(text)?.index ?? text.length];
}
