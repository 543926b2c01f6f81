// RFC 6570 section 3, expansion.

import { escapeAll } from "../codec/escape.js";
import { concat } from "../codec/rewrite.js";
import { checkArray, isRecord, kindOf, wrongType } from "../errors/arguments.js";
import { UriError, UriSyntaxError } from "../errors/classes.js";
import { checkCount, checkLength, joinWithin } from "../errors/limits.js";
import { quote } from "../errors/quote.js";
import { GEN_DELIMS, PCT_ENCODED, REG_NAME } from "../grammar/abnf.js";
import { URI } from "../grammar/grammars.js";
import type { TemplatePart, Varspec } from "../grammar/template.js";
import { STYLES, type Style } from "./operators.js";

/** Gives a variable's value, as it stands in an expression of this style. */
export type Lookup = (name: string, style: Style) => unknown;

/** Matches each character that no part of a URI may hold. */
export const NOT_IN_URI: RegExp = /* @__PURE__ */ RegExp(
  `(?!${PCT_ENCODED})[^${REG_NAME + GEN_DELIMS}]`,
  "gu",
);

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
    return escapeAll(
      textOf(value, name),
      style.allowReserved ? NOT_IN_URI : URI.sets.unreserved.unsafe,
    );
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
function membersOf(value: object, { name, explode }: Varspec, style: Style): string[] {
  if (Array.isArray(value)) {
    const items = checkArray(value, "members")
      .filter(isDefined)
      .map((item) => encode(item, name, style));
    return explode && style.named ? items.map((item) => withName(name, item, style)) : items;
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
function expandVariable(value: unknown, varspec: Varspec, style: Style): string | undefined {
  if (!isDefined(value)) return undefined;
  const { name, maxLength, explode } = varspec;
  let text: string;
  if (typeof value === "object" && !isReference(value)) {
    const members = membersOf(value as object, varspec, style);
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
  return style.named ? withName(name, text, style) : text;
}

/** Told of each variable in turn: the joint that precedes it if it is defined, and its span in the result, joint and all. */
export type Observer = (
  name: string,
  style: Style,
  joint: string,
  start: number,
  end: number,
) => void;

/** Expands parts whose literals are already encoded. */
export function expand(parts: readonly TemplatePart[], lookup: Lookup, observe?: Observer): string {
  let result = "";
  for (const part of parts) {
    if (typeof part === "string") {
      result = concat(result, part);
      continue;
    }
    const style = STYLES[part.operator];
    let joint = style.first;
    for (const varspec of part.varspecs) {
      const text = expandVariable(lookup(varspec.name, style), varspec, style);
      const start = result.length;
      if (text !== undefined) result = concat(result, joint + text);
      observe?.(varspec.name, style, joint, start, result.length);
      if (text !== undefined) joint = style.separator;
    }
  }
  return result;
}
