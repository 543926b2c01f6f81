// Matching for routers, which get URIs as clients write them and not as `expand` does. The URI is read
// into its components once, and each is matched against the template's.

import { simplifyPath } from "../algorithm/dot-segments.js";
import { normalizeEscapes, respell } from "../algorithm/normalize.js";
import { isWebScheme } from "../algorithm/schemes.js";
import { LONE_SURROGATE } from "../codec/escape.js";
import { unlessInvalid } from "../errors/classes.js";
import { matchEnd } from "../grammar/characters.js";
import { delimit, isRootless } from "../grammar/components.js";
import { type SetName, URI } from "../grammar/grammars.js";
import { cut, type SplitResult, split } from "../grammar/split.js";
import { withoutTabsAndLineBreaks } from "../safety/clients.js";
import { allOf, type Capture, findCaptures, firstOf } from "./capture.js";
import type { TemplateComponents } from "./components.js";
import { lookupIn } from "./expand.js";
import { fillHead } from "./fill.js";
import { NOT_IN_URI } from "./operators.js";
import { isReservedExpression, mapLiterals, type Part, rewriteAsText } from "./parts.js";
import { captureAuthority } from "./route-authority.js";
import { captureQuery } from "./route-query.js";
import { agrees, type Reading, type Values, valuesOf } from "./values.js";

/** Only `{+name}` takes these, so `{id}` stays within its segment. */
const DELIMITERS = /[/?#]/g;

/** A piece of a URI or of a template in one spelling: escaped where it must be, and nowhere else. */
function tidy(text: string, set: SetName): string {
  return respell(text, URI.sets[set].illegal);
}

function tidyParts(parts: readonly Part[], set: SetName): Part[] {
  return mapLiterals(parts, (literal) => tidy(literal, set));
}

/** The components of a text, with the path in that spelling. */
function readUri(text: string): SplitResult | undefined {
  if (text.search(LONE_SURROGATE) >= 0) return undefined;
  const uri = split(withoutTabsAndLineBreaks(text));
  // `{hour}:{minute}` takes `09:05`, but padding or a quotation mark must not disguise a web scheme.
  if (matchEnd(URI.sets.host.illegal, uri.scheme ?? "") >= 0) return undefined;
  return { ...uri, path: tidy(uri.path, "path") };
}

/** A path without its dot segments, and without the "./" or "/." that only keeps it a path. */
function plainPath(path: string, { scheme, authority }: SplitResult): string {
  if (scheme !== undefined && authority === undefined && isRootless(path)) return path;
  return simplifyPath(path, scheme !== undefined, true).replace(/^\.\/(?!\/)/, "");
}

/** After an authority, a template need not have the "/" that is a whole path; nor need a web URI. */
function spellingsOfPath(uri: SplitResult): string[] {
  const path = plainPath(uri.path, uri);
  if (uri.authority === undefined) return [path];
  if (path === "/") return ["/", ""];
  return path === "" && isWebScheme(uri.scheme) ? ["", "/"] : [path];
}

function captureScheme(
  { scheme }: TemplateComponents,
  uri: SplitResult,
  requiresSimple: boolean,
): Capture[] | undefined {
  if (!scheme || uri.scheme === undefined) return scheme || uri.scheme ? undefined : [];
  const parts = mapLiterals(scheme, (literal) => literal.toLowerCase());
  return findCaptures(parts, uri.scheme.toLowerCase(), { written: uri.scheme, requiresSimple });
}

/** The authority and the path. Under an application's own scheme, a `{+name}` may run from one into the other. */
function captureHierarchy(
  template: TemplateComponents,
  uri: SplitResult,
  requiresSimple: boolean,
): Capture[] | undefined {
  const path = rewriteAsText(tidyParts(template.path, "path"), (text) => plainPath(text, uri));
  const capturePath = (before: readonly Part[], text: string): Capture[] | undefined =>
    firstOf(spellingsOfPath(uri), (spelling) =>
      findCaptures([...before, ...path], text + spelling, { reserved: DELIMITERS, requiresSimple }),
    );
  const { authority } = template;
  if (!authority || uri.authority === undefined)
    return authority || uri.authority !== undefined ? undefined : capturePath([], "");

  const isWeb = uri.scheme === undefined || isWebScheme(uri.scheme);
  if (isWeb || !authority.some(isReservedExpression))
    return allOf(captureAuthority(authority, uri, isWeb, requiresSimple), capturePath([], ""));
  return capturePath(mapLiterals(authority, normalizeEscapes), respell(uri.authority, NOT_IN_URI));
}

/** A fragment that the template lacks is ignored. One that has a query in the template is read as a URI is. */
function captureFragment(template: TemplateComponents, uri: SplitResult): Capture[] | undefined {
  const { hash, fragment, fragmentQuery } = template;
  if (!hash && fragment.length === 0) return [];
  const whole = delimit("#", uri.fragment && tidy(uri.fragment, "fragment"));
  const [text, query] = fragmentQuery.length > 0 ? cut(whole, "?") : [whole];
  return allOf(
    findCaptures([hash, ...tidyParts(fragment, "fragment")], text, { reserved: DELIMITERS }),
    captureQuery(fragmentQuery, query, undefined),
  );
}

/** The values in a URI, as `reading` gives them, or `undefined` if it does not match. */
export function route(
  template: TemplateComponents,
  text: string,
  reading: Reading,
): Values | undefined {
  const uri = readUri(text);
  if (!uri) return undefined;
  const head = allOf(
    captureScheme(template, uri, reading.requiresSimple),
    captureHierarchy(template, uri, reading.requiresSimple),
  );
  const captures =
    head &&
    allOf(
      head,
      captureQuery(template.query, uri.query, uri.scheme),
      captureFragment(template, uri),
    );
  if (!captures) return undefined;
  return unlessInvalid(() => {
    const values = valuesOf(captures, reading.read);
    // Throws for values that `fill` would refuse, such as one that climbs or that moves the host.
    fillHead(template, lookupIn(values));
    return captures.every((capture) => agrees(capture, values, reading.read)) ? values : undefined;
  });
}
