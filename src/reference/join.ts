import { resolve } from "../algorithm/resolve.js";
import { URI } from "../grammar/abnf.js";
import { componentsOf, create, GRAMMAR, Reference, type ReferenceInput } from "./reference.js";
import { UriReference } from "./uri-reference.js";

/**
 * Resolves each reference in turn against the result so far. An `IriReference` base gives an
 * `IriReference`, and any other a `UriReference`.
 * @example join("https://h/a/b", "c/", "d").href // "https://h/a/c/d"
 */
export function join<T extends Reference>(base: T, ...references: ReferenceInput[]): T;
export function join(base: ReferenceInput, ...references: ReferenceInput[]): UriReference;
export function join(base: ReferenceInput, ...references: ReferenceInput[]): Reference {
  const isParsed = base instanceof Reference;
  const grammar = isParsed ? base[GRAMMAR] : URI;
  let target = componentsOf(base, grammar);
  for (const reference of references) target = resolve(componentsOf(reference, grammar), target);
  return create<Reference>(isParsed ? base.constructor : UriReference, target);
}
