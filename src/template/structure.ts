// Escaping keeps a value from holding a delimiter, but RFC 6570 still lets ".." climb out of
// `/users/{id}`, and an empty `a` turn `/{a}/{b}` into `//host`. This closes both gaps.

import { checkLength } from "../grammar/guards.js";
import type { TemplatePart } from "../grammar/template.js";
import { badValue, expand, type Lookup } from "./expand.js";

/** An authority at the start, an empty web host (which browsers skip), or a dot segment. */
const HAZARD = /^\/\/|^(?:https?|wss?|ftp):\/\/\/|(?:^|\/)(?:\.|%2e){1,2}(?![^/?#])/gi;

function hazardsIn(text: string): string[] {
  return text.slice(0, text.search(/[?#]|$/)).match(HAZARD) ?? [];
}

/** As `expand`, but only literals and `{+reserved}` values may shape the authority or climb. */
export function expandSafely(
  parts: readonly TemplatePart[],
  names: readonly string[],
  lookup: Lookup,
): string {
  const text = expand(parts, lookup);
  if (text.search(HAZARD) < 0) return text;

  // A variable is to blame for whatever goes away when a plain word stands in for it.
  const withWordFor = (blamed: readonly string[]): string =>
    expand(parts, (name, style) =>
      blamed.includes(name) && !style.allowReserved ? "x" : lookup(name, style),
    );
  const count = (expansion: string): number =>
    hazardsIn(expansion).filter((hazard) => hazard !== "//").length;
  const culprit = count(text) > 0 && names.find((name) => count(withWordFor([name])) < count(text));
  if (culprit)
    throw badValue(culprit, "would make a dot segment or an empty host: {+name} allows that");
  // "/." keeps a path that starts with "//" a path, as in resolution.
  return text.startsWith("//") && !withWordFor(names).startsWith("//")
    ? checkLength(`/.${text}`)
    : text;
}
