// Writing a URI from plain values, component by component: the inverse of `route`.

import { joinPairs } from "../codec/pairs.js";
import { addPairs } from "../edit/params.js";
import { UriError, UriSyntaxError } from "../errors/classes.js";
import { delimit, isRootless } from "../grammar/components.js";
import { UriReference } from "../reference/uri-reference.js";
import { type QueryItem, requiredIn, type TemplateComponents } from "./components.js";
import { badValue, type Expansion, expand, expandVariable, type Lookup } from "./expand.js";
import { styleFragment, styleHead, stylePair } from "./fill-styles.js";
import { expressionsIn, type Part } from "./parts.js";
import { expandSafely } from "./structure.js";

function checkRequired(template: TemplateComponents, lookup: Lookup): void {
  for (const { style, variables } of requiredIn(template)) {
    for (const variable of variables) {
      if (!expandVariable(lookup(variable.name, style), variable, style))
        throw badValue(variable.name, "is required, and must not be empty");
    }
  }
}

/** Refuses a path that would run on from the host, as `.evil.test` would in `https://h{+path}`. */
function checkRooted(path: readonly Part[], lookup: Lookup): void {
  if (typeof path[0] !== "object" || !isRootless(expand(path, lookup).text)) return;
  const name = expressionsIn(path)[0]?.variables[0]?.name ?? "";
  throw badValue(name, 'follows a host, so it must start with "/"');
}

/** The scheme, the authority and the path. It refuses values that would not stay where the template has them. */
export function fillHead(template: TemplateComponents, lookup: Lookup): Expansion {
  const [head, path] = styleHead(template);
  if (template.authority) checkRooted(path, lookup);
  return expandSafely(head.concat(path), lookup);
}

/** No escape makes a scheme or a port valid, so a value there may still be at fault. */
function parseHead({ text, places }: Expansion): UriReference {
  try {
    return UriReference.parse(text);
  } catch (error) {
    if (!(error instanceof UriSyntaxError)) throw error;
    const place = places.find(({ start, end }) => start <= error.index && error.index <= end);
    throw place ? badValue(place.name, `is not valid in the ${error.component}`) : error;
  }
}

/** The pairs, joined by "&" whichever of them are there. */
function fillQuery(items: readonly QueryItem[], lookup: Lookup): string {
  let query = "";
  for (const item of items) {
    const pairs =
      "operator" in item
        ? expand([item], lookup).text.slice("?".length)
        : expand(stylePair(item), lookup).text;
    query = joinPairs(query, pairs);
  }
  return query;
}

function fillFragment(template: TemplateComponents, lookup: Lookup): string | undefined {
  const query = fillQuery(template.fragmentQuery, lookup) || undefined;
  const text = template.hash + expand(styleFragment(template), lookup).text + delimit("?", query);
  return text === "" ? undefined : text.replace(/^#/, "");
}

/** The URI for the values, under the base if there is one. */
export function fill(
  template: TemplateComponents,
  lookup: Lookup,
  base: UriReference | undefined,
): UriReference {
  if (base && (template.scheme || template.authority)) {
    throw new UriError(
      "conflicting-parts",
      "The template has a scheme or a host of its own, so leave out the base",
    );
  }
  checkRequired(template, lookup);
  const own = parseHead(fillHead(template, lookup));
  // Under a base, a path that starts with "//" needs no "/." to stay a path.
  const head = base ? base.appendPath(own.path.replace(/^\/\.(?=\/\/)/, "")) : own;
  return head.copyWith({
    query: addPairs(head.query, fillQuery(template.query, lookup)),
    fragment: fillFragment(template, lookup) ?? head.fragment,
  });
}
