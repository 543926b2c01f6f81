// Yes-or-no tests for the grammar's rules. None builds an error.

import { GEN_DELIMS, type Grammar, IRI, SUB_DELIMS, URI } from "./abnf.js";
import { COMPONENT_NAMES, type ComponentName } from "./components.js";
import { checkChoice, isText } from "./guards.js";
import { hasStrayPercent, readGeneral } from "./parse.js";
import { splitAuthority } from "./split.js";
import { findComponentFault } from "./validate.js";

function isReference(text: unknown, grammar: Grammar): text is string {
  if (!isText(text)) return false;
  return grammar.common.test(text) ? !hasStrayPercent(text) : !!readGeneral(text, grammar);
}

function hasScheme(reference: string): boolean {
  return /^[^:/?#]+:/.test(reference);
}

/** Whether the value is a `URI-reference`: a URI or a relative reference. */
export function isUriReference(text: unknown): boolean {
  return isReference(text, URI);
}

/** Whether the value is a `URI`: it has a scheme, and may have a fragment. */
export function isUri(text: unknown): boolean {
  return isReference(text, URI) && hasScheme(text);
}

/** Whether the value is an `absolute-URI`: it has a scheme and no fragment. */
export function isAbsoluteUri(text: unknown): boolean {
  return isReference(text, URI) && hasScheme(text) && !text.includes("#");
}

/** Whether the value is an `IRI-reference`: an IRI or a relative reference. */
export function isIriReference(text: unknown): boolean {
  return isReference(text, IRI);
}

/** Whether the value is an `IRI`: it has a scheme, and may have a fragment. */
export function isIri(text: unknown): boolean {
  return isReference(text, IRI) && hasScheme(text);
}

/** Whether the value is an `absolute-IRI`: it has a scheme and no fragment. */
export function isAbsoluteIri(text: unknown): boolean {
  return isReference(text, IRI) && hasScheme(text) && !text.includes("#");
}

/**
 * Whether encoded text, without its delimiters, is valid as the named component.
 * @example isValidComponent("path", "/é", { iri: true }) // true
 */
export function isValidComponent(
  name: ComponentName,
  text: unknown,
  options: { iri?: boolean | undefined } = {},
): boolean {
  checkChoice(name, COMPONENT_NAMES, "component");
  if (!isText(text)) return false;
  if (name !== "authority") return !findComponentFault(name, text, options.iri ? IRI : URI);
  const { userinfo = "", host, port = "" } = splitAuthority(text);
  return (
    isValidComponent("userinfo", userinfo, options) &&
    isValidComponent("host", host, options) &&
    isValidComponent("port", port)
  );
}

/** Whether the value is one `reserved` character (RFC 3986 section 2.2). */
export function isReserved(character: unknown): boolean {
  return isText(character) && character.length === 1 && RESERVED.test(character);
}

/** Whether the value is one `unreserved` character (RFC 3986 section 2.3). */
export function isUnreserved(character: unknown): boolean {
  return (
    isText(character) && character.length === 1 && character.search(URI.sets.unreserved.unsafe) < 0
  );
}

const RESERVED = /* @__PURE__ */ new RegExp(`[${GEN_DELIMS}${SUB_DELIMS}]`);
