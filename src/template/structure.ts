// Escaping keeps a value from holding a delimiter, but RFC 6570 still lets ".." climb out of
// `/users/{id}`, and an empty `a` turn `/{a}/{b}` into `//host`. This closes both gaps.

import { isRecord, wrongType } from "../errors/arguments.js";
import { checkLength } from "../errors/limits.js";
import { pathEndOf } from "../grammar/layout.js";
import type { TemplatePart } from "../grammar/template.js";
import { badValue, expand, type Lookup } from "./expand.js";

/** An authority at the start, or a dot segment. */
const HAZARD = /^\/\/|(?:^|\/)(?:\.|%2e){1,2}(?![^/?#])/gi;

/** Matches a text in whose path clients look for the host, and in `file:` for a server. */
const HOST_IN_PATH =
  /^(?:(?:https?|wss?|ftp):(?!\/\/[^/])|file:(?:\/\/[^/]*)?\/\/(?<!:\/\/)|\/\/\/)\/*([^/?#]+)/i;

/** The dot segments and any `scheme://`, but not a leading "//", which can be mended. */
function countHazards(text: string): number {
  let count = Number(/^[^:/?#]+:\/\//.test(text));
  for (const [hazard] of text.slice(0, pathEndOf(text)).matchAll(HAZARD)) {
    if (hazard !== "//") count++;
  }
  return count;
}

/** Whether a value follows `scheme:` or `scheme:/`, where an empty one could complete a "//". */
function isOpenAfterScheme(parts: readonly TemplatePart[]): boolean {
  const literal = parts.find((part) => typeof part === "string" && part.includes(":"));
  return typeof literal === "string" && (literal.endsWith(":") || literal.endsWith(":/"));
}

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

/** The host that clients would find in the path, if any. */
function hostInPath(text: string): string | undefined {
  return HOST_IN_PATH.exec(text)?.[1];
}

/** As `expand`, but only literals and `{+reserved}` values may shape the authority or climb. */
function expandSafely(
  parts: readonly TemplatePart[],
  names: readonly string[],
  lookup: Lookup,
): string {
  const text = expand(parts, lookup);
  if (text.search(HAZARD) < 0 && !HOST_IN_PATH.test(text) && !isOpenAfterScheme(parts)) return text;

  // The values are to blame for whatever goes away when a plain word stands in for them.
  const word = hostInPath(text) === "x" ? "y" : "x";
  const withWordForFirst = (count: number): string => {
    const replaced = new Set(names.slice(0, count));
    return expand(parts, (name, style) =>
      replaced.has(name) && !style.allowReserved ? word : lookup(name, style),
    );
  };
  const plain = withWordForFirst(names.length);
  // "/." keeps a path that starts with "//" a path, as in resolution.
  const needsDot = text.startsWith("//") && !plain.startsWith("//");
  const hazards = countHazards(text);
  const host = needsDot ? undefined : hostInPath(text);
  const isSafer = (other: string): boolean =>
    countHazards(other) < hazards || (host !== undefined && hostInPath(other) !== host);
  if (isSafer(plain)) {
    const culprit = bisect(names.length, (count) => isSafer(withWordForFirst(count)));
    throw badValue(
      names[culprit - 1] ?? "",
      "would make a dot segment or change the host: {+name} allows that",
    );
  }
  return needsDot ? checkLength(`/.${text}`) : text;
}

/** Expands a template, whose variables have these names, with a caller's values. */
export function expandRecord(
  parts: readonly TemplatePart[],
  names: readonly string[],
  values: object,
): string {
  if (!isRecord(values) || Symbol.iterator in values) throw wrongType("values", "a record", values);
  // What every object inherits, such as `constructor`, is no value.
  return expandSafely(parts, names, (name) =>
    name in Object.prototype && !Object.hasOwn(values, name)
      ? undefined
      : (values as Record<string, unknown>)[name],
  );
}
