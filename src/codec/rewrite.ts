// Building long text in little memory. The built-in `replace` and `split` hold every match at once,
// which for 30 MB of escapes is most of a gigabyte, and they cannot stop at the limit.

import { checkSize } from "../checks/limits.js";

/**
 * `a + b`, for a text that grows piece by piece. Engines keep such a text as a tree, at dozens of bytes
 * a piece, so each time that it passes another 2^20 characters it is copied into one string.
 */
export function grow(a: string, b: string): string {
  const crossesMultiple = (a.length + b.length) >> 20 > Math.max(a.length, b.length) >> 20;
  return crossesMultiple ? [a, b].join("") : a + b;
}

/** As `grow`, within the limit. */
export function concat(a: string, b: string): string {
  checkSize(a.length + b.length);
  return grow(a, b);
}

/** `text.replace` for a global pattern that never matches `""`. */
export function rewrite(
  text: string,
  pattern: RegExp,
  replace: (match: string, index: number) => string,
): string {
  let result = "";
  for (let end = 0; ; ) {
    // Set on every turn, because `replace` may use the same pattern.
    pattern.lastIndex = end;
    const match = pattern.exec(text);
    if (!match) return end === 0 ? text : concat(result, text.slice(end));
    result = concat(result, text.slice(end, match.index) + replace(match[0], match.index));
    end = match.index + match[0].length;
  }
}
