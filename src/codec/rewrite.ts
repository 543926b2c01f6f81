import { checkLength } from "../grammar/guards.js";

/** Concatenated pieces cost dozens of bytes each, so every so many are copied into one string. */
const BATCH = 4096;

/**
 * `text.replace` for a global pattern that never matches `""`, in little memory. The built-in holds
 * every match at once, which for 30 MB of escapes is most of a gigabyte, and cannot stop at the limit.
 */
export function rewrite(
  text: string,
  pattern: RegExp,
  replace: (match: string, index: number) => string,
): string {
  let done = "";
  let batch = "";
  let end = 0;
  for (let count = 1; ; count++) {
    // Set on every turn, because `replace` may use the same pattern.
    pattern.lastIndex = end;
    const match = pattern.exec(text);
    if (!match) return checkLength(done + batch + text.slice(end));
    const piece = text.slice(end, match.index) + replace(match[0], match.index);
    end = match.index + match[0].length;
    if (count % BATCH) {
      batch += piece;
    } else {
      done = checkLength(done + [batch, piece].join(""));
      batch = "";
    }
  }
}
