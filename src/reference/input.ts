// A reference as an argument.

import { checkText } from "../errors/arguments.js";

/** A reference as an argument: its text, a `UriReference`, an `IriReference` or a `URL`. */
export type ReferenceInput = string | { readonly href: string };

/** The text of an argument. */
export function textOf(input: ReferenceInput): string {
  return checkText(typeof input === "string" ? input : (input?.href ?? input), "reference");
}
