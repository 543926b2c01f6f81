// RFC 6570 section 3, expansion.

import { concat } from "../codec/rewrite.js";
import { checkArray, isRecord, kindOf, wrongType } from "../errors/arguments.js";
import { UriError, UriSyntaxError } from "../errors/classes.js";
import { checkCount, checkLength, joinWithin } from "../errors/limits.js";
import { quote } from "../errors/quote.js";
import type { Style } from "./operators.js";
import type { Part, Variable } from "./parts.js";

/** Gives a variable's value, as it stands in an expression of this style. */
export type Lookup = (name: string, style: Style) => unknown;

/** The lookup for a caller's values. */
export function lookupIn(values: object): Lookup {
  if (!isRecord(values) || Symbol.iterator in values)
    throw wrongType("values", "a plain object", values);
  // What every object inherits, such as `constructor`, is no value.
  return (name) =>
    name in Object.prototype && !Object.hasOwn(values, name)
      ? undefined
      : (values as Record<string, unknown>)[name];
}

/** The error for a value that cannot be expanded. */
export function badValue(name: string, problem: string): UriError {
  return new UriError("invalid-value", `The variable ${quote(name)} ${problem}`);
}

/** Whether the value is a reference or a `URL`. A record that has an `href` does not print as that. */
function isReference(value: unknown): value is { href: string } {
  const { href, toString: print } = Object(value);
  return typeof href === "string" && typeof print === "function" && print.call(value) === href;
}

function textOf(value: unknown, name: string): string {
  if (typeof value === "string") return checkLength(value);
  if (["number", "bigint", "boolean"].includes(typeof value)) return `${value}`;
  if (isReference(value)) return checkLength(value.href);
  throw wrongType(`variable ${quote(name)}`, "text, or a flat array or object of text", value);
}

function encode(value: unknown, name: string, style: Style): string {
  try {
    return style.encode(textOf(value, name), name);
  } catch (error) {
    throw error instanceof UriSyntaxError ? badValue(name, "has a lone surrogate") : error;
  }
}

/** Section 2.4.1. It counts characters; where escapes pass through, an escaped one is one. */
function prefix(text: string, maxLength: number, style: Style): string {
  const character = style.allowReserved
    ? /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}|./isuy
    : /./suy;
  for (let count = 0; count < maxLength; count++) if (!character.test(text)) return text;
  return text.slice(0, character.lastIndex);
}

function withName(name: string, text: string, style: Style): string {
  return text ? `${name}=${text}` : name + style.ifEmpty;
}

function isDefined(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** The encoded members of a list or an associative array, without the undefined ones. */
function membersOf(
  value: object,
  { name, escapedName, explode }: Variable,
  style: Style,
): string[] {
  if (Array.isArray(value)) {
    const items = checkArray(value, "members")
      .filter(isDefined)
      .map((item) => encode(item, name, style));
    return explode && style.named ? items.map((item) => withName(escapedName, item, style)) : items;
  }
  const isMap = kindOf(value) === "Map";
  if (!isMap && !isRecord(value)) textOf(value, name);
  const members: string[] = [];
  for (const [key, item] of isMap ? (value as Map<unknown, unknown>) : Object.entries(value)) {
    if (!isDefined(item)) continue;
    checkCount(members.length + 1, "members");
    const encodedKey = encode(key, name, style);
    const text = encode(item, name, style);
    if (!explode) members.push(`${encodedKey},${text}`);
    else members.push(style.named ? withName(encodedKey, text, style) : `${encodedKey}=${text}`);
  }
  return members;
}

/** Section 3.2.1. Gives `undefined` for an undefined variable, which an empty composite is too. */
export function expandVariable(
  value: unknown,
  variable: Variable,
  style: Style,
): string | undefined {
  if (!isDefined(value)) return undefined;
  const { name, escapedName, maxLength, explode } = variable;
  let text: string;
  if (typeof value === "object" && !isReference(value)) {
    const members = membersOf(value as object, variable, style);
    if (members.length === 0) return undefined;
    if (maxLength < Infinity) throw badValue(name, "has a prefix length, so it must be a string");
    if (explode) return joinWithin(members, style.separator);
    text = joinWithin(members, ",");
  } else {
    text = encode(
      maxLength < Infinity ? prefix(textOf(value, name), maxLength, style) : value,
      name,
      style,
    );
  }
  return style.named ? withName(escapedName, text, style) : text;
}

/** Where a variable stands in the result, with its joint. One that is undefined takes no room. */
export interface Place {
  readonly name: string;
  /** What precedes it if it is defined. */
  readonly joint: string;
  readonly start: number;
  readonly end: number;
}

/** A text, and the places of the variables whose style allows no reserved characters. */
export interface Expansion {
  readonly text: string;
  readonly places: readonly Place[];
}

/** Section 3. */
export function expand(parts: readonly Part[], lookup: Lookup): Expansion {
  let text = "";
  const places: Place[] = [];
  for (const part of parts) {
    if (typeof part === "string") {
      text = concat(text, part);
      continue;
    }
    const { style } = part;
    let joint = style.first;
    for (const variable of part.variables) {
      const { name } = variable;
      const value = expandVariable(lookup(name, style), variable, style);
      const start = text.length;
      if (value !== undefined) text = concat(text, joint + value);
      if (!style.allowReserved) places.push({ name, joint, start, end: text.length });
      if (value !== undefined) joint = style.separator;
    }
  }
  return { text, places };
}
