// Looking for single characters, which in short text is faster by code unit than by pattern.

/** Code units. */
export const Char = {
  Tab: 0x09,
  LineFeed: 0x0a,
  Return: 0x0d,
  Hash: 0x23,
  Percent: 0x25,
  Plus: 0x2b,
  Dot: 0x2e,
  Slash: 0x2f,
  Zero: 0x30,
  Nine: 0x39,
  Colon: 0x3a,
  Equals: 0x3d,
  Question: 0x3f,
  LowerA: 0x61,
} as const;

/** The index of the next `sought` before `end`, or else `end`. */
export function indexOrEnd(
  text: string,
  sought: string,
  from: number,
  end: number = text.length,
): number {
  const index = text.indexOf(sought, from);
  return index < 0 || index > end ? end : index;
}

/** The index of the last "/" before `end`, or -1. */
export function lastSlashBefore(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && text.charCodeAt(at) !== Char.Slash) at--;
  return at;
}

/** Runs a sticky or global pattern from `start`. Returns the index after its match, or -1 if there is none. */
export function matchEnd(pattern: RegExp, text: string, start = 0): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Whether a sticky pattern matches at `index`. */
export function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  return matchEnd(pattern, text, index) >= 0;
}

/** Whether a text has half of a surrogate pair by itself, which has no UTF-8 form. */
export function hasLoneSurrogate(text: string): boolean {
  return /[\uD800-\uDFFF]/u.test(text);
}

/** Whether a text is all ASCII. */
export function isAscii(text: string): boolean {
  return !/[\x80-\uFFFF]/.test(text);
}

/** The value of a `HEXDIG`, or -1 for any other code. */
export function hexValue(code = 0): number {
  if (code >= Char.Zero && code <= Char.Nine) return code - Char.Zero;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : -1;
}

/** The octet of the `pct-encoded` whose "%" stands at `at`, or -1 if two digits do not follow. */
export function octetAt(text: string, at: number): number {
  if (at + 2 >= text.length) return -1;
  const high = hexValue(text.charCodeAt(at + 1));
  const low = hexValue(text.charCodeAt(at + 2));
  return high < 0 || low < 0 ? -1 : high * 16 + low;
}
