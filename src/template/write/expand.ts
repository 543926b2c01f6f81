// RFC 6570 section 3, expansion.

import { checkArray, isRecord, kindOf, wrongType } from "../../checks/arguments.js";
import { checkCount, checkLength, joinWithin } from "../../checks/limits.js";
import { concat } from "../../codec/rewrite.js";
import { UriError, UriSyntaxError } from "../../errors/classes.js";
import { quote } from "../../errors/quote.js";
import type { Encoding, Style } from "../parsed/operators.js";
import type { Expression, Part, Variable } from "../parsed/parts.js";

/** Gives the value of a variable in an expression. */
export type Lookup = (name: string, expression: Expression) => unknown;

/** The lookup for a caller's values. */
export function lookupIn(values: object): Lookup {
  if (!isRecord(values) || Symbol.iterator in values)
    throw wrongType("values", "a plain object", values);
  // A name such as `constructor` counts only as an own property, since every object inherits one.
  return (name) =>
    name in Object.prototype && !Object.hasOwn(values, name)
      ? undefined
      : (values as Record<string, unknown>)[name];
}

/** The error for a value that cannot be expanded. */
export function badValue(name: string, problem: string): UriError {
  return new UriError("invalid-value", `The variable ${quote(name)} ${problem}`);
}

/** Whether the value is a reference or a `URL`. A plain record that has an `href` key is neither. */
function printsAsHref(value: unknown): value is { href: string } {
  const { href, toString: print } = Object(value);
  return typeof href === "string" && typeof print === "function" && print.call(value) === href;
}

function textOfValue(value: unknown, name: string): string {
  if (typeof value === "string") return checkLength(value);
  if (["number", "bigint", "boolean"].includes(typeof value)) return `${value}`;
  if (printsAsHref(value)) return checkLength(value.href);
  throw wrongType(`variable ${quote(name)}`, "text, or a flat array or object of text", value);
}

function encode(value: unknown, name: string, encoding: Encoding): string {
  try {
    return encoding.encode(textOfValue(value, name), name);
  } catch (error) {
    throw error instanceof UriSyntaxError ? badValue(name, "has a lone surrogate") : error;
  }
}

/** Section 2.4.1. It counts characters. In URI syntax, an escaped character such as `%C3%A9` counts as one. */
function prefix(text: string, maxLength: number, { isPlainText }: Encoding): string {
  const character = isPlainText ? /./suy : /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}|./isuy;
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
  { style, encoding }: Expression,
): string[] {
  if (Array.isArray(value)) {
    const items = checkArray(value, "members")
      .filter(isDefined)
      .map((item) => encode(item, name, encoding));
    return explode && style.named ? items.map((item) => withName(escapedName, item, style)) : items;
  }
  const isMap = kindOf(value) === "Map";
  if (!isMap && !isRecord(value)) textOfValue(value, name);
  const members: string[] = [];
  for (const [key, item] of isMap ? (value as Map<unknown, unknown>) : Object.entries(value)) {
    if (!isDefined(item)) continue;
    checkCount(members.length + 1, "members");
    const encodedKey = encode(key, name, encoding);
    const text = encode(item, name, encoding);
    if (!explode) members.push(`${encodedKey},${text}`);
    else members.push(style.named ? withName(encodedKey, text, style) : `${encodedKey}=${text}`);
  }
  return members;
}

/** Section 3.2.1. Gives `undefined` for an undefined variable, which an empty composite is too. */
export function expandVariable(
  value: unknown,
  variable: Variable,
  expression: Expression,
): string | undefined {
  if (!isDefined(value)) return undefined;
  const { name, escapedName, maxLength, explode } = variable;
  const { style, encoding } = expression;
  let text: string;
  if (typeof value === "object" && !printsAsHref(value)) {
    const members = membersOf(value as object, variable, expression);
    if (members.length === 0) return undefined;
    if (maxLength < Infinity) throw badValue(name, "has a prefix length, so it must be a string");
    if (explode) return joinWithin(members, style.separator);
    text = joinWithin(members, ",");
  } else {
    text = encode(
      maxLength < Infinity ? prefix(textOfValue(value, name), maxLength, encoding) : value,
      name,
      encoding,
    );
  }
  return style.named ? withName(escapedName, text, style) : text;
}

/** The range that a variable takes in an expansion, with its delimiter. It is empty if the variable is undefined. */
export interface Span {
  readonly name: string;
  /** What stands before the value, such as "/" in `{/a}`. */
  readonly delimiter: string;
  readonly start: number;
  readonly end: number;
}

/** An expanded template, and the spans of the values that are plain text. */
export interface Expansion {
  readonly text: string;
  readonly spans: readonly Span[];
}

/** Section 3. */
export function expand(parts: readonly Part[], lookup: Lookup): Expansion {
  let text = "";
  const spans: Span[] = [];
  for (const part of parts) {
    if (typeof part === "string") {
      text = concat(text, part);
      continue;
    }
    let delimiter = part.style.first;
    for (const variable of part.variables) {
      const { name } = variable;
      const value = expandVariable(lookup(name, part), variable, part);
      const start = text.length;
      if (value !== undefined) text = concat(text, delimiter + value);
      if (part.encoding.isPlainText) spans.push({ name, delimiter, start, end: text.length });
      if (value !== undefined) delimiter = part.style.separator;
    }
  }
  return { text, spans };
}
