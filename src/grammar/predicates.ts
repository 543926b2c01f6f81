// Yes-or-no tests for the grammar's rules. None builds an error.

import { GEN_DELIMS, type Grammar, IRI, QUERY, SUB_DELIMS, UNRESERVED, URI } from "./abnf.js";
import { COMPONENT_NAMES, type ComponentName } from "./components.js";
import { checkChoice, isText } from "./guards.js";
import { tryProve } from "./parse.js";
import { splitAuthority } from "./split.js";
import { firstOffence } from "./validate.js";

/** Fast path: text of this shape is a URI and an IRI. */
const PLAIN_URI = /* @__PURE__ */ (() =>
  RegExp(`^https?://[${UNRESERVED}]*(?:/[${QUERY}]*)?(?:#[${QUERY}]*)?$`))();

const RESERVED = /* @__PURE__ */ (() => RegExp(`[${GEN_DELIMS + SUB_DELIMS}]`))();

function isReference(text: unknown, grammar: Grammar): text is string {
  return isText(text) && (PLAIN_URI.test(text) || tryProve(text, grammar) >= 0);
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
  if (name === "user" || name === "password") {
    return (
      (name === "password" || !text.includes(":")) && isValidComponent("userinfo", text, options)
    );
  }
  if (name !== "authority") return firstOffence(name, text, options.iri ? IRI : URI) < 0;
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
