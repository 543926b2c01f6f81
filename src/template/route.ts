// A template as a route: what comes before its query, the query's pairs, and its fragment.

import { checkCount } from "../errors/limits.js";
import type { TemplatePart, Varspec } from "../grammar/template.js";

/** A template, cut where a URI's query and fragment start. */
export interface Route {
  readonly head: TemplatePart[];
  /** The variables of `{?a,b}` and `{&c}`, which may be absent. */
  readonly variables: Varspec[];
  /** The pairs that are spelt out, such as `type=user` and `id={id}`, which must be there. */
  readonly pairs: TemplatePart[][];
  /** With its "#". */
  readonly fragment: TemplatePart[];
}

/** The route of a template. */
export function routeOf(parts: readonly TemplatePart[]): Route {
  const route: Route = { head: [], variables: [], pairs: [], fragment: [] };
  let current = route.head;
  const startPair = (): void => {
    current = [];
    route.pairs.push(current);
  };
  const addLiteral = (literal: string): void => {
    for (const [piece] of literal.matchAll(/[?&#]|[^?&#]+/g)) {
      if (piece === "#") current = route.fragment;
      const startsPair =
        current !== route.fragment && piece === (current === route.head ? "?" : "&");
      if (startsPair) startPair();
      else current.push(piece);
      checkCount(route.pairs.length + current.length, "literals and variables");
    }
  };

  for (const part of parts) {
    if (typeof part === "string") {
      addLiteral(part);
    } else if (current !== route.fragment && (part.operator === "?" || part.operator === "&")) {
      for (const varspec of part.varspecs) route.variables.push(varspec);
      startPair();
    } else {
      if (part.operator === "#") current = route.fragment;
      current.push(part);
    }
  }
  return { ...route, pairs: route.pairs.filter((pair) => pair.length > 0) };
}
