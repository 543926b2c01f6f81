// Expansion as a function, so that a client which only expands does not bundle the class.

import { parseParts } from "./parsed/parse.js";
import type { CheckedValues, TemplateValues, VariableName } from "./types.js";
import { lookupIn } from "./write/expand.js";
import { expandSafely } from "./write/guards.js";

/**
 * Expands a URI Template (RFC 6570), as `UriTemplate.parse(template).expand(values)` does. It parses the template at
 * each call.
 * @throws {UriError} `invalid-template`, with the index of the fault; `invalid-value` for a value that would make a
 * dot segment or change the host, outside `{+name}`.
 * @example expandTemplate("/users/{id}{?tab}", { id: "a b" }) // "/users/a%20b"
 */
export function expandTemplate<
  Text extends string,
  Values extends CheckedValues<Values, VariableName<Text>>,
>(template: Text, values: Values): string;
/** As above. */
export function expandTemplate<Text extends string>(
  template: Text,
  values?: TemplateValues<VariableName<Text>>,
): string;
export function expandTemplate(template: string, values: object = {}): string {
  return expandSafely(parseParts(template, false), lookupIn(values)).text;
}
