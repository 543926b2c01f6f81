// Checks on what callers hand in, and on the length of what goes back.

import { UriError } from "./errors.js";

/** The most UTF-16 code units that a text, given or produced, may have. */
export const MAX_LENGTH: number = 2 ** 25;

/** The error for an argument of the wrong type. It never shows the value, which may be a secret. */
export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(
    `The ${name} must be ${expected}, not ${value === null ? value : typeof value}`,
  );
}

/** Returns text or bytes that are within the limit. */
export function checkLength<T extends { readonly length: number }>(text: T): T {
  if (text.length > MAX_LENGTH) {
    throw new UriError("too-long", `The text must be at most ${MAX_LENGTH} characters`);
  }
  return text;
}

/** Returns a string that is within the limit. */
export function checkText(text: unknown, name = "text"): string {
  if (typeof text !== "string") throw wrongType(name, "a string", text);
  return checkLength(text);
}

/** Whether `checkText` would pass the value. */
export function isText(text: unknown): text is string {
  return typeof text === "string" && text.length <= MAX_LENGTH;
}

/** Returns the argument if it is an array. A string must not pass for a list of its characters. */
export function checkArray<T>(list: readonly T[], name: string): readonly T[] {
  if (!Array.isArray(list)) throw wrongType(name, "an array", list);
  return list;
}

/** Returns the value if it is one of the choices. */
export function checkChoice<T>(value: T, choices: readonly T[], name: string): T {
  if (!choices.includes(value)) {
    throw new TypeError(`The ${name} must be ${choices.join(" or ")}, not "${value}"`);
  }
  return value;
}

/** Refuses anything but an object with known keys, since a misspelt one would go unheeded. */
export function checkKeys(object: unknown, keys: readonly string[], name: string): void {
  if (Object(object) !== object) throw wrongType(`${name}s`, "an object", object);
  for (const key of Object.keys(object as object)) checkChoice(key, keys, name);
}

/** Whether the value is a `Uint8Array`, of this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Whether the value is a record. A Date or a Promise has no entries, and must not pass for one. */
export function isRecord(value: unknown): boolean {
  return {}.toString.call(value) === "[object Object]";
}

/** Joins pieces with one character, refusing a result that is too long before it is built. */
export function joinWithin(pieces: readonly string[], separator: string): string {
  checkLength({ length: pieces.reduce((sum, piece) => sum + piece.length + 1, -1) });
  return pieces.join(separator);
}
