// Checks on the type of what callers hand in. A message never shows a value, which may be a secret.

import { mention } from "../errors/mention.js";
import { checkCount, checkLength, MAX_LENGTH } from "./limits.js";

/** A value's type in a word: `typeof`, or `null`, `record` or a tag such as `Array`. */
export function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  // Unlike `instanceof`, the tag holds across realms.
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return tag === "Object" || tag === "Module" ? "record" : tag;
}

/** A kind as a message names it: `null`, `a string`, `an object`, `a RegExp`. */
export function nameOfKind(kind: string): string {
  if (kind === "null" || kind === "undefined") return kind;
  if (kind === "record") return "a plain object";
  if (kind === "Array") return "an array";
  // "U" is left out, since it is "a URL", "a UriReference" and "a Uint8Array".
  return `${/^[aeio]/i.test(kind) ? "an" : "a"} ${kind}`;
}

/** The error for an argument of the wrong type. It names an object's class. */
export function wrongType(name: string, expected: string, value: unknown): TypeError {
  const kind = kindOf(value);
  const className = kind === "record" ? (value as object).constructor?.name : undefined;
  const actual = nameOfKind(className && className !== "Object" ? className : kind);
  const hasText = expected === "a string" && typeof Object(value).href === "string";
  return new TypeError(
    `The ${name} must be ${expected}, not ${actual}${hasText ? ": pass its href" : ""}`,
  );
}

/** Whether `checkText` would pass the value. */
export function isText(text: unknown): text is string {
  return typeof text === "string" && text.length <= MAX_LENGTH;
}

/** Returns a string that is within the limit. */
export function checkText(text: unknown, name = "text"): string {
  if (typeof text !== "string") throw wrongType(name, "a string", text);
  return checkLength(text);
}

/** Returns an array within the limit. A string must not pass for a list of its characters. */
export function checkArray<T>(list: readonly T[], name: string): readonly T[] {
  if (!Array.isArray(list)) throw wrongType(name, "an array", list);
  checkCount(list.length, name);
  return list;
}

/** Returns the value if it is one of the choices. */
export function checkChoice<T extends string>(value: T, choices: readonly T[], name: string): T {
  if (choices.includes(value)) return value;
  const fix = choices.length > 0 ? `use one of ${choices.join(", ")}` : "there is none to give";
  throw new TypeError(`The ${name}${mention(`${value}`)} is unknown: ${fix}`);
}

/**
 * Whether a record has a key from its caller: as its own, or from its class or its defaults. What any code in the
 * program has put on `Object.prototype` does not count.
 */
export function isGiven(record: object, key: string): boolean {
  let owner: object | null = record;
  for (; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    if (Object.getOwnPropertyDescriptor(owner, key)) return true;
  }
  return false;
}

/** A record in which, of these keys, only the given ones can be read. That is nearly always the record itself. */
export function givenIn<T extends object>(record: T, keys: readonly string[]): T {
  if (!keys.some((key) => key in Object.prototype)) return record;
  const given = Object.create(null);
  for (const key of keys) if (isGiven(record, key)) given[key] = record[key as keyof T];
  return given;
}

/** Returns what a record gives. It must have only known keys, since a misspelt one would go unheeded. */
export function checkKeys<T extends object>(record: T, keys: readonly string[], name: string): T {
  if (!isRecord(record)) throw wrongType(`${name}s`, "a plain object", record);
  for (const key of Object.keys(record)) checkChoice(key, keys, name);
  return givenIn(record, keys);
}

/** Whether the value is an object with entries. A Date or a Promise has none, and must not be read as an empty one. */
export function isRecord(value: unknown): boolean {
  return (value as object)?.constructor === Object || kindOf(value) === "record";
}

/** Whether the value is a `RegExp`, of this realm or another. */
export function isRegExp(value: unknown): value is RegExp {
  return kindOf(value) === "RegExp";
}

/** Whether the value is a `Uint8Array`, of this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && kindOf(value) === "Uint8Array";
}
