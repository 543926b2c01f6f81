// Escaping keeps a value from holding a delimiter, but RFC 6570 still lets ".." climb out of
// `/users/{id}`, and an empty `a` turn `/{a}/{b}` into `//host`. This closes both gaps.

import { isRecord, wrongType } from "../errors/arguments.js";
import { checkLength } from "../errors/limits.js";
import { layoutOf } from "../grammar/layout.js";
import type { TemplatePart } from "../grammar/template.js";
import { readAsClient } from "../safety/clients.js";
import { findDotSegmentCulprit } from "./dot-segments.js";
import { badValue, expand, type Lookup } from "./expand.js";

const EXEMPTION = ", which only a {+reserved} expression may do";

/** A scheme and "//". */
const OPENS_AUTHORITY = /^[^:/?#]+:\/\//;

/** The number at which `holds` turns true, given that it is false at 0 and true at `limit`. */
function bisect(limit: number, holds: (count: number) => boolean): number {
  let low = 0;
  let high = limit;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The host or the server that clients would find in what RFC 3986 reads as the path, if any. */
function hostInPath(text: string): string | undefined {
  const { authority, servers } = readAsClient(text);
  if (authority && authority !== layoutOf(text).authority) return authority;
  return servers.find(Boolean);
}

/** Whether the values can have had no say in where an authority starts. */
function isSettled(parts: readonly TemplatePart[], text: string): boolean {
  const [first] = parts;
  if (typeof first === "string" && /^(?:\/[^/]|(?!file:)[^:/?#]+:\/\/[^/])/i.test(first))
    return true;
  // An empty value could complete the "//" after a literal `scheme:` or `scheme:/`.
  const literal = parts.find((part) => typeof part === "string" && part.includes(":"));
  const isOpenAfterScheme = typeof literal === "string" && /:\/?$/.test(literal);
  return !isOpenAfterScheme && !text.startsWith("//") && hostInPath(text) === undefined;
}

/** As `expand`, but only literals and `{+reserved}` values may shape the authority or climb. */
function expandSafely(
  parts: readonly TemplatePart[],
  names: readonly string[],
  lookup: Lookup,
): string {
  const text = expand(parts, lookup);
  const dotted = findDotSegmentCulprit(parts, lookup, text);
  if (dotted !== undefined) throw badValue(dotted, `would make a "." or ".." segment${EXEMPTION}`);
  if (isSettled(parts, text)) return text;

  // The values are to blame for a host that goes away when a plain word stands in for them.
  const word = hostInPath(text) === "x" ? "y" : "x";
  const withWordForFirst = (count: number): string => {
    const replaced = new Set(names.slice(0, count));
    return expand(parts, (name, style) =>
      replaced.has(name) && !style.allowReserved ? word : lookup(name, style),
    );
  };
  const plain = withWordForFirst(names.length);
  // "/." keeps a path that starts with "//" a path, as in resolution.
  if (text.startsWith("//") && !plain.startsWith("//")) return checkLength(`/.${text}`);

  const host = hostInPath(text);
  const opensAuthority = OPENS_AUTHORITY.test(text);
  const isSafer = (other: string): boolean =>
    (opensAuthority && !OPENS_AUTHORITY.test(other)) ||
    (host !== undefined && hostInPath(other) !== host);
  if (!isSafer(plain)) return text;
  const culprit = bisect(names.length, (count) => isSafer(withWordForFirst(count)));
  throw badValue(names[culprit - 1] ?? "", `would change the host${EXEMPTION}`);
}

/** Expands a template, whose variables have these names, with a caller's values. */
export function expandRecord(
  parts: readonly TemplatePart[],
  names: readonly string[],
  values: object,
): string {
  if (!isRecord(values) || Symbol.iterator in values)
    throw wrongType("values", "a plain object", values);
  // What every object inherits, such as `constructor`, is no value.
  return expandSafely(parts, names, (name) =>
    name in Object.prototype && !Object.hasOwn(values, name)
      ? undefined
      : (values as Record<string, unknown>)[name],
  );
}
