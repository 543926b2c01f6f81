import { build, type PlainParts } from "../algorithm/build.js";
import { compose, EMPTY, type EncodedParts } from "../algorithm/compose.js";
import {
  decodeIriCharacters,
  type EncodeOptions,
  iriToComparable,
  iriToUri,
  uriToIri,
} from "../algorithm/iri-mapping.js";
import { parseLeniently } from "../algorithm/lenient.js";
import { type NormalizeOptions, normalize } from "../algorithm/normalize.js";
import { type Grammar, IRI } from "../grammar/abnf.js";
import { type Components, recompose } from "../grammar/components.js";
import { checkLength } from "../grammar/guards.js";
import { prove, tryProve } from "../grammar/parse.js";
import { Analysis } from "./analysis.js";
import { ANALYSIS, create, GRAMMAR, Reference, type ReferenceInput, textOf } from "./reference.js";
import { toUriReference, UriReference } from "./uri-reference.js";

/**
 * An immutable IRI or relative IRI reference (RFC 3987): a `UriReference` that may hold Unicode.
 * @example IriReference.parse("https://bücher.example/é").encode().href // "https://xn--bcher-kva.example/%C3%A9"
 */
export class IriReference extends Reference {
  /** @internal */
  get [GRAMMAR](): Grammar {
    return IRI;
  }

  /** Parses exactly RFC 3987's `IRI-reference`. Throws a `UriSyntaxError` for anything else. */
  static parse(text: string): IriReference {
    return new IriReference(text, new Analysis(prove(text, IRI)));
  }

  /** As `parse`, but gives `undefined` for bad text, and builds no error. */
  static tryParse(text: string): IriReference | undefined {
    const proof = tryProve(text, IRI);
    return proof < 0 ? undefined : new IriReference(text, new Analysis(proof));
  }

  /** Trims and escapes sloppy text. Still throws for a bad scheme, host or port. */
  static parseLenient(text: ReferenceInput): IriReference {
    return create(IriReference, recompose(parseLeniently(textOf(text), IRI)));
  }

  /** Joins encoded parts, which must be valid one by one and as a whole. */
  static from(parts: EncodedParts): IriReference {
    return create(IriReference, recompose(compose(EMPTY, parts, IRI)));
  }

  /** Escapes and joins plain text. What an IRI may hold stays readable. */
  static build(parts: PlainParts): IriReference {
    return create(IriReference, recompose(build(parts, IRI)));
  }

  /** Decodes what is safe to show in a URI (RFC 3987 section 3.2). */
  static fromUri(uri: ReferenceInput): IriReference {
    return create(IriReference, recompose(uriToIri(toUriReference(uri))));
  }

  /** The URI for this IRI (RFC 3987 section 3.1). A non-ASCII host goes through IDNA. */
  encode(options?: EncodeOptions): UriReference {
    // Fast path: text that is proved normal has an ASCII host, and none of the "%", "[" and "]"
    // that are the only valid ASCII which `encodeURI` would change.
    if (this[ANALYSIS].proof && !options) {
      return new UriReference(checkLength(encodeURI(this.href)), new Analysis(0));
    }
    return create(UriReference, recompose(iriToUri(this, options)));
  }

  /** The normal form, in which the escapes of characters that an IRI may hold are decoded too. */
  override normalize(options?: NormalizeOptions): this {
    if (this[ANALYSIS].proof) return super.normalize(options);
    return create<this>(
      this.constructor,
      recompose(normalize(recompose(decodeIriCharacters(this)), options)),
    );
  }

  /** Whether the two are the same once encoded to URIs and normalized. */
  override equivalent(other: ReferenceInput, options?: NormalizeOptions): boolean {
    const keyOf = (iri: Components): string =>
      recompose(normalize(recompose(iriToComparable(decodeIriCharacters(iri))), options));
    return keyOf(this) === keyOf(IriReference.parse(textOf(other)));
  }
}
