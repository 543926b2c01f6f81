// Escaping keeps a value from holding a delimiter, but RFC 6570 still lets ".." climb out of
// `/users/{id}`, and an empty `a` turn `/{a}/{b}` into `//host`. This closes both gaps.

import { checkLength } from "../errors/limits.js";
import { pathEndOf } from "../grammar/layout.js";
import type { TemplatePart } from "../grammar/template.js";
import { badValue, expand, type Lookup } from "./expand.js";

/** An authority at the start, an empty web host (which browsers skip), or a dot segment. */
const HAZARD = /^\/\/|^(?:https?|wss?|ftp):\/\/\/|(?:^|\/)(?:\.|%2e){1,2}(?![^/?#])/gi;

/** Those hazards and any `scheme://`, but not a leading "//", which can be mended. */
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

/** As `expand`, but only literals and `{+reserved}` values may shape the authority or climb. */
export function expandSafely(
  parts: readonly TemplatePart[],
  names: readonly string[],
  lookup: Lookup,
): string {
  const text = expand(parts, lookup);
  if (text.search(HAZARD) < 0 && !isOpenAfterScheme(parts)) return text;

  // The values are to blame for whatever goes away when a plain word stands in for them.
  const withWordForFirst = (count: number): string => {
    const replaced = new Set(names.slice(0, count));
    return expand(parts, (name, style) =>
      replaced.has(name) && !style.allowReserved ? "x" : lookup(name, style),
    );
  };
  const plain = withWordForFirst(names.length);
  const hazards = countHazards(text);
  if (countHazards(plain) < hazards) {
    const culprit = bisect(
      names.length,
      (count) => countHazards(withWordForFirst(count)) < hazards,
    );
    throw badValue(
      names[culprit - 1] ?? "",
      "would make a dot segment or change the host: {+name} allows that",
    );
  }
  // "/." keeps a path that starts with "//" a path, as in resolution.
  return text.startsWith("//") && !plain.startsWith("//") ? checkLength(`/.${text}`) : text;
}
