// A reference as an argument.

import { checkText } from "../checks/arguments.js";
import { isPlatformUrl } from "../checks/platform.js";
import { IRI } from "../grammar/grammars.js";
import { tryParseLeniently } from "../lenient/parse.js";

/** A reference as an argument: its text, a `UriReference`, an `IriReference` or a `URL`. */
export type ReferenceInput = string | { readonly href: string };

/** The text of an argument, as it is. */
export function textOf(input: ReferenceInput, name = "reference"): string {
  return checkText(typeof input === "string" ? input : (input?.href ?? input), name);
}

/**
 * The text of an argument that is to be parsed strictly. A platform `URL` leaves some characters raw that the RFC
 * forbids, as in `?page[n]=2`, and its caller cannot prevent that. So in a `URL`, those are escaped.
 */
export function strictTextOf(input: ReferenceInput): string {
  const text = textOf(input);
  return (isPlatformUrl(input) && tryParseLeniently(text, IRI)?.href) || text;
}
