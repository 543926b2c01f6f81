// The limits that keep any input from exhausting the heap.

import { UriError } from "../errors/classes.js";

/** The most UTF-16 code units that a text, given or produced, may have. */
export const MAX_LENGTH: number = 2 ** 25;

/** The most pairs, segments, addresses or other items that a list may have. */
export const MAX_ITEMS: number = 2 ** 21;

/** Refuses a length of text or bytes that is past the limit. */
export function checkSize(length: number): void {
  if (length > MAX_LENGTH)
    throw new UriError("too-long", `The text must be at most ${MAX_LENGTH} characters`);
}

/** Returns text that is within the limit. */
export function checkLength(text: string): string {
  checkSize(text.length);
  return text;
}

/** Refuses a list of more than `MAX_ITEMS` items. */
export function checkCount(count: number, items: string): void {
  if (count > MAX_ITEMS) {
    throw new UriError("too-long", `There must be at most ${MAX_ITEMS} ${items}`);
  }
}

/** Splits at one character, refusing too many items before it builds them. */
export function splitWithin(text: string, separator: string, items: string): string[] {
  let count = 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
    checkCount(++count, items);
  }
  return text.split(separator);
}

/** Joins with one character, refusing a result that is too long before it is built. */
export function joinWithin(pieces: readonly string[], separator: string): string {
  let length = pieces.length - 1;
  for (const piece of pieces) length += piece.length;
  checkSize(length);
  return pieces.join(separator);
}
