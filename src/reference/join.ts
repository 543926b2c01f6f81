import { isIriObject, type ReferenceInput } from "./input.js";
import { Reference } from "./reference.js";
import { toUriReference, type UriReference } from "./uri-reference.js";

/** `instanceof` is not enough for an `IriReference`, which may come from a second copy of this library. */
function isReferenceObject(input: ReferenceInput): input is Reference {
  return input instanceof Reference || isIriObject(input);
}

/**
 * Resolves each reference in turn against the result so far. An `IriReference` base gives an `IriReference`,
 * and any other a `UriReference`.
 * @throws {UriError} `base-not-absolute`; `invalid-character`, `invalid-escape` or `invalid-ip-literal` for an
 * argument that is not a valid reference; `idna` for an `IriReference` that does not encode.
 * @example join("https://h/a/b", "c/", "d").href // "https://h/a/c/d"
 */
export function join<T extends Reference>(base: T, ...references: ReferenceInput[]): T;
export function join(base: ReferenceInput, ...references: ReferenceInput[]): UriReference;
export function join(base: ReferenceInput, ...references: ReferenceInput[]): Reference {
  let target = base;
  for (const reference of references) {
    target = isReferenceObject(target)
      ? target.resolve(reference)
      : toUriReference(reference).resolveWith(target);
  }
  return isReferenceObject(target) ? target : toUriReference(target, "base");
}
