import { build, type PlainParts } from "../algorithm/build.js";
import { compose, EMPTY, type EncodedParts } from "../algorithm/compose.js";
import { parseLeniently } from "../algorithm/lenient.js";
import { type Grammar, URI } from "../grammar/abnf.js";
import { recompose } from "../grammar/components.js";
import { prove, tryProve } from "../grammar/parse.js";
import { Analysis } from "./analysis.js";
import { create, GRAMMAR, Reference, type ReferenceInput, textOf } from "./reference.js";

/**
 * An immutable URI or relative reference (RFC 3986). It is always valid, and prints back the very
 * text that it was parsed from.
 * @example UriReference.parse("../b?x").resolveWith("https://h/a/c/d").href // "https://h/a/b?x"
 */
export class UriReference extends Reference {
  /** Keeps an `IriReference` from passing for this type. */
  declare private readonly isUri: true;

  /** @internal */
  get [GRAMMAR](): Grammar {
    return URI;
  }

  /** Parses exactly RFC 3986's `URI-reference`. Throws a `UriSyntaxError` for anything else. */
  static parse(text: string): UriReference {
    return new UriReference(text, new Analysis(prove(text, URI)));
  }

  /** As `parse`, but gives `undefined` for bad text, and builds no error. */
  static tryParse(text: string): UriReference | undefined {
    const proof = tryProve(text, URI);
    return proof < 0 ? undefined : new UriReference(text, new Analysis(proof));
  }

  /** Trims and escapes sloppy text. Still throws for a bad scheme, host or port. */
  static parseLenient(text: ReferenceInput): UriReference {
    return create(UriReference, recompose(parseLeniently(textOf(text), URI)));
  }

  /** Joins encoded parts, which must be valid one by one and as a whole. */
  static from(parts: EncodedParts): UriReference {
    return create(UriReference, recompose(compose(EMPTY, parts, URI)));
  }

  /** Escapes and joins plain text. */
  static build(parts: PlainParts): UriReference {
    return create(UriReference, recompose(build(parts, URI)));
  }
}

/** An argument as a `UriReference`. */
export function toUriReference(input: ReferenceInput): UriReference {
  return input instanceof UriReference ? input : UriReference.parse(textOf(input));
}
