import type { ReferenceInput } from "./input.js";
import { Reference } from "./reference.js";
import { toUriReference, type UriReference } from "./uri-reference.js";

/**
 * Resolves each reference in turn against the result so far. An `IriReference` base gives an
 * `IriReference`, and any other a `UriReference`.
 * @example join("https://h/a/b", "c/", "d").href // "https://h/a/c/d"
 */
export function join<T extends Reference>(base: T, ...references: ReferenceInput[]): T;
export function join(base: ReferenceInput, ...references: ReferenceInput[]): UriReference;
export function join(base: ReferenceInput, ...references: ReferenceInput[]): Reference {
  let target = base;
  for (const reference of references) {
    target =
      target instanceof Reference
        ? target.resolve(reference)
        : toUriReference(reference).resolveWith(target);
  }
  return target instanceof Reference ? target : toUriReference(target);
}
