// How this entry point takes in a reference.

import { type ReferenceInput, textOf } from "../reference/input.js";
import { IriReference } from "../reference/iri-reference.js";
import { UriReference } from "../reference/uri-reference.js";

/** The URI for a URI, an IRI or sloppy text. */
export function readUri(input: ReferenceInput): UriReference {
  if (input instanceof UriReference) return input;
  return UriReference.tryParse(textOf(input)) ?? IriReference.parseLenient(input).encode();
}

/** The same in normal form, a host's UTF-8 escapes having gone through IDNA too. */
export function readNormalUri(input: ReferenceInput): UriReference {
  const uri = readUri(input).normalize();
  return uri.host?.includes("%")
    ? IriReference.parse(uri.href).normalize().encode().normalize()
    : uri;
}

/** A host's name without the final dot that stands for the root of DNS. */
export function withoutRootDot(hostname: string): string {
  return hostname.endsWith(".") ? hostname.slice(0, -1) : hostname;
}
