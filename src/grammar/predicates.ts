// Yes-or-no tests for the grammar's rules. None builds an error.

import { checkChoice, isText } from "../checks/arguments.js";
import { BOOLEAN, checkOptions } from "../checks/options.js";
import type { ComponentName } from "../errors/classes.js";
import { GEN_DELIMS, SUB_DELIMS, UNRESERVED } from "./abnf.js";
import { COMPONENT_NAMES, type Components } from "./components.js";
import { type Grammar, IRI, URI } from "./grammars.js";
import { IPV4_ADDRESS, parseIPv6 } from "./ip-address.js";
import { schemeEndOf } from "./layout.js";
import { scan } from "./scan.js";
import { splitAuthority } from "./split.js";
import { firstOffence } from "./validate.js";

/** Options of `isValidComponent`. */
export interface ComponentOptions {
  /** Use the grammar of RFC 3987. */
  iri?: boolean | undefined;
}

/** A string that matches a rule of the grammar. The brand exists only for the compiler. */
export type Matching<Rule extends string> = string & { readonly [Brand in `~${Rule}`]: true };

/** A test for a rule, which narrows a value that passes to a string. */
export interface TextPredicate<Rule extends string> {
  /** A string keeps its type, whether it passes or not. */
  (text: string): boolean;
  /** The result type is branded, so that TypeScript does not conclude "not a string" when the check fails. */
  (text: unknown): text is Matching<Rule>;
  /** For callers such as `Array.prototype.filter`, for which TypeScript uses the last overload. */
  (text: unknown): text is string;
}

function isValidReference(text: unknown, grammar: Grammar): boolean {
  return isText(text) && scan(text, grammar) >= 0;
}

function isReferenceWithScheme(text: unknown, grammar: Grammar): text is string {
  return isText(text) && schemeEndOf(text, scan(text, grammar)) > 0;
}

/** Whether the value is a `URI-reference`: a URI or a relative reference. */
export const isUriReference = ((text: unknown): boolean =>
  isValidReference(text, URI)) as TextPredicate<"URI-reference">;

/** Whether the value is a `URI`: it has a scheme, and may have a fragment. */
export const isUri = ((text: unknown): boolean =>
  isReferenceWithScheme(text, URI)) as TextPredicate<"URI">;

/** Whether the value is an `absolute-URI`: it has a scheme and no fragment. */
export const isAbsoluteUri = ((text: unknown): boolean =>
  isReferenceWithScheme(text, URI) && !text.includes("#")) as TextPredicate<"absolute-URI">;

/** Whether the value is an `IRI-reference`: an IRI or a relative reference. */
export const isIriReference = ((text: unknown): boolean =>
  isValidReference(text, IRI)) as TextPredicate<"IRI-reference">;

/** Whether the value is an `IRI`: it has a scheme, and may have a fragment. */
export const isIri = ((text: unknown): boolean =>
  isReferenceWithScheme(text, IRI)) as TextPredicate<"IRI">;

/** Whether the value is an `absolute-IRI`: it has a scheme and no fragment. */
export const isAbsoluteIri = ((text: unknown): boolean =>
  isReferenceWithScheme(text, IRI) && !text.includes("#")) as TextPredicate<"absolute-IRI">;

/** Whether the value is an `IPv4address`: four decimal numbers to 255, with no leading zeros. */
export const isIPv4 = ((text: unknown): boolean =>
  isText(text) && IPV4_ADDRESS.test(text)) as TextPredicate<"IPv4address">;

/** Whether the value is an `IPv6address`, with no brackets and no zone. */
export const isIPv6 = ((text: unknown): boolean =>
  isText(text) && parseIPv6(text) !== undefined) as TextPredicate<"IPv6address">;

/**
 * Whether encoded text, without its delimiters, is valid as the named component.
 * @example isValidComponent("path", "/é", { iri: true }) // true
 */
export function isValidComponent(
  name: ComponentName,
  text: unknown,
  options?: ComponentOptions,
): boolean {
  checkChoice(name, COMPONENT_NAMES, "component");
  const grammar = checkOptions(options, { iri: BOOLEAN }).iri ? IRI : URI;
  if (!isText(text)) return false;
  const isValid = (key: keyof Components, piece = ""): boolean =>
    firstOffence(key, piece, grammar) < 0;

  if (name === "user") return !text.includes(":") && isValid("userinfo", text);
  if (name === "password") return isValid("userinfo", text);
  if (name !== "authority") return isValid(name, text);
  const { userinfo, host, port } = splitAuthority(text);
  return isValid("userinfo", userinfo) && isValid("host", host) && isValid("port", port);
}

function oneOf(...sets: string[]): RegExp {
  return RegExp(`^[${sets.join("")}]$`);
}

const RESERVED_CHARACTER = /* @__PURE__ */ oneOf(GEN_DELIMS, SUB_DELIMS);
const UNRESERVED_CHARACTER = /* @__PURE__ */ oneOf(UNRESERVED);

/** Whether the value is one `reserved` character (RFC 3986 section 2.2). */
export function isReserved(character: unknown): boolean {
  return isText(character) && RESERVED_CHARACTER.test(character);
}

/** Whether the value is one `unreserved` character (RFC 3986 section 2.3). */
export function isUnreserved(character: unknown): boolean {
  return isText(character) && UNRESERVED_CHARACTER.test(character);
}
