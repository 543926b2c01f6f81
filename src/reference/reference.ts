// What UriReference and IriReference share. It holds the text, and hands over to plain functions.

import { compose, type EncodedParts } from "../algorithm/compose.js";
import { type NormalizeOptions, normalize } from "../algorithm/normalize.js";
import {
  appendParams,
  type Params,
  paramsOf,
  withoutParams,
  withParams,
} from "../algorithm/params.js";
import { defaultPort } from "../algorithm/ports.js";
import { type RelativeToOptions, relativize } from "../algorithm/relativize.js";
import { type ResolveOptions, resolve, resolveSimple } from "../algorithm/resolve.js";
import { appendPath, appendSegments, segmentsOf } from "../algorithm/segments.js";
import type { FormInput } from "../codec/form-encode.js";
import type { Grammar } from "../grammar/abnf.js";
import {
  authorityOf,
  type Components,
  delimit,
  isOpaque,
  recompose,
} from "../grammar/components.js";
import { UriError } from "../grammar/errors.js";
import { checkLength, checkText } from "../grammar/guards.js";
import { type HostKind, hostKindOf, hostnameOf } from "../grammar/host.js";
import { type Proof, prove } from "../grammar/parse.js";
import { MASK, quote } from "../grammar/quote.js";
import { splitComponents, splitUserinfo } from "../grammar/split.js";
import { Analysis } from "./analysis.js";

/** A reference as an argument: its text, a `UriReference`, an `IriReference` or a `URL`. */
export type ReferenceInput = string | { readonly href: string };

/** The key of a subclass's grammar. */
export const GRAMMAR: unique symbol = Symbol();

/** The key of what is known of the text. */
export const ANALYSIS: unique symbol = Symbol();

/** The text of an argument. */
export function textOf(input: ReferenceInput): string {
  return checkText(typeof input === "string" ? input : (input?.href ?? input), "reference");
}

/** An instance of `kind` for valid text. The hottest callers use `new`, which V8 can inline. */
export function create<T extends Reference>(
  kind: { readonly prototype: T },
  href: string,
  proof: Proof = 0,
): T {
  return new (kind as new (...args: unknown[]) => T)(checkLength(href), new Analysis(proof));
}

function partsOf(reference: Reference): Components {
  return reference[ANALYSIS].partsOf(reference.href);
}

/** The proof for an argument, which is validated only if it is not of the class of `like`. */
function proofOf(input: ReferenceInput, like: Reference): Proof {
  return input?.constructor === like.constructor
    ? (input as Reference)[ANALYSIS].proof
    : prove(textOf(input), like[GRAMMAR]);
}

/** An argument as a reference of the class of `like`. */
function coerce<T extends Reference>(input: ReferenceInput, like: T): T {
  return create<T>(like.constructor, textOf(input), proofOf(input, like));
}

/** A valid, immutable reference: its text, which is split when a component is first asked for. */
export abstract class Reference {
  /** The text, exactly as it was parsed. */
  declare readonly href: string;
  /** @internal */
  declare readonly [ANALYSIS]: Analysis;

  /** Not for callers: use `parse`, `from` or `build`. */
  protected constructor(href: string, analysis: unknown) {
    // The text is not checked here, so only the library, which has this class, may call.
    if (!(analysis instanceof Analysis)) throw new TypeError("Use parse, from or build");
    this.href = href;
    this[ANALYSIS] = analysis;
    Object.freeze(this);
  }

  /** @internal */
  abstract get [GRAMMAR](): Grammar;

  /** The scheme as written, without its `:`. */
  get scheme(): string | undefined {
    return partsOf(this).scheme;
  }

  /** The userinfo as written, without its `@`. */
  get userinfo(): string | undefined {
    return partsOf(this).userinfo;
  }

  /** The host as written, with the brackets of an IP literal. */
  get host(): string | undefined {
    return partsOf(this).host;
  }

  /** The port as written, without its `:`. */
  get port(): string | undefined {
    return partsOf(this).port;
  }

  /** The path as written. It may be empty, but is never absent. */
  get path(): string {
    return partsOf(this).path;
  }

  /** The query as written, without its `?`. */
  get query(): string | undefined {
    return partsOf(this).query;
  }

  /** The fragment as written, without its `#`. */
  get fragment(): string | undefined {
    return partsOf(this).fragment;
  }

  /** `[userinfo@]host[:port]` as written. */
  get authority(): string | undefined {
    return authorityOf(this);
  }

  /** The userinfo up to its first colon, still encoded. */
  get user(): string | undefined {
    return splitUserinfo(this.userinfo)[0];
  }

  /** The userinfo after its first colon, still encoded. */
  get password(): string | undefined {
    return splitUserinfo(this.userinfo)[1];
  }

  /** The host without brackets. */
  get hostname(): string | undefined {
    return this.host && hostnameOf(this.host);
  }

  /** Which rule of the grammar the host matches. */
  get hostKind(): HostKind | undefined {
    return this.host === undefined ? undefined : hostKindOf(this.host);
  }

  /** The port as a number; `undefined` if it is absent or empty. */
  get portNumber(): number | undefined {
    return this.port ? Number(this.port) : undefined;
  }

  /** `portNumber`, or else the scheme's default port. */
  get effectivePort(): number | undefined {
    return this.portNumber ?? defaultPort(this.scheme ?? "");
  }

  /** The seven components in a plain object. */
  get components(): Components {
    return { ...partsOf(this) };
  }

  /** The normalized `scheme://host[:port]`, if there is both a scheme and a host. */
  get origin(): string | undefined {
    const { scheme, host, port } = this.normalize();
    return host === undefined ? host : scheme && `${scheme}://${host}${delimit(":", port)}`;
  }

  /** The path (`/` if empty) and the query, as an HTTP request line has them. */
  get requestTarget(): string {
    return (this.path || "/") + delimit("?", this.query);
  }

  /** The decoded path segments. Escapes that are not UTF-8 stay as written. */
  get segments(): string[] {
    return segmentsOf(this.path);
  }

  /** A read-only, ordered, decoded view of the query. */
  get params(): Params {
    return paramsOf(this);
  }

  /** Whether there is a scheme and no fragment (RFC 3986 section 4.3). */
  isAbsolute(): boolean {
    return !!this.scheme && this.fragment === undefined;
  }

  /** Whether there is no scheme. */
  isRelative(): boolean {
    return !this.scheme;
  }

  /** Whether there is a scheme, no authority and a rootless path, as in `mailto:a@b`. */
  isOpaque(): boolean {
    return isOpaque(this);
  }

  /** A copy with some parts replaced by encoded text. A key set to `undefined` removes. */
  copyWith(parts: EncodedParts): this {
    return create<this>(
      this.constructor,
      recompose(compose(this.components, parts, this[GRAMMAR])),
    );
  }

  /** Adds each plain text as exactly one segment. Refuses `.`, `..` and `""`. */
  appendSegments(...segments: string[]): this {
    return this.copyWith({ path: appendSegments(this, segments, this[GRAMMAR]) });
  }

  /** Adds encoded pieces to the path, with one slash at each joint. */
  appendPath(...pieces: string[]): this {
    return this.copyWith({ path: appendPath(this, pieces) });
  }

  /** Sets parameters in place; `undefined` removes. Other pairs keep their bytes and order. */
  withParams(params: FormInput): this {
    return this.copyWith({ query: withParams(this, params, this[GRAMMAR]) });
  }

  /** Adds parameters at the end of the query. */
  appendParams(params: FormInput): this {
    return this.copyWith({ query: appendParams(this, params, this[GRAMMAR]) });
  }

  /** Removes the parameters whose decoded name is, or matches, one of these. */
  withoutParams(...names: (string | RegExp)[]): this {
    return this.copyWith({ query: withoutParams(this, names) });
  }

  /** Resolves this reference against a base (RFC 3986 section 5.2). */
  resolveWith(base: ReferenceInput, options?: ResolveOptions): this {
    const text = textOf(base);
    const proof = proofOf(base, this);
    // Fast path: a reference that is proved normal has a scheme, a host and no dot segment.
    if (proof && this[ANALYSIS].proof) return this;
    const href = proof && resolveSimple(this.href, text, proof);
    return create<this>(
      this.constructor,
      href || recompose(resolve(partsOf(this), splitComponents(text), options)),
    );
  }

  /** Resolves a reference against this one (RFC 3986 section 5.2). */
  resolve(reference: ReferenceInput, options?: ResolveOptions): this {
    return coerce(reference, this).resolveWith(this, options);
  }

  /** A reference that resolves against `base` to this one: a relative path where there is one. */
  relativeTo(base: ReferenceInput, options?: RelativeToOptions): this {
    return coerce(relativize(this, coerce(base, this), this[GRAMMAR], options), this);
  }

  /** The normal form (RFC 3986 sections 6.2.2 and 6.2.3). It identifies the same resource. */
  normalize(options?: NormalizeOptions): this {
    if (this[ANALYSIS].proof && !options) return this;
    return create<this>(this.constructor, recompose(normalize(this.href, options)));
  }

  /** Whether the two texts are the same (RFC 3986 section 6.2.1). */
  equals(other: ReferenceInput): boolean {
    return this.href === textOf(other);
  }

  /** Whether the two normal forms are the same. */
  equivalent(other: ReferenceInput, options?: NormalizeOptions): boolean {
    return this.normalize(options).equals(coerce(other, this).normalize(options));
  }

  /** The text with the password masked, for logs. */
  redacted(): string {
    const [user, password] = splitUserinfo(this.userinfo);
    if (password === undefined) return this.href;
    return recompose({ ...this.components, userinfo: `${user}:${MASK}` });
  }

  /** A platform `URL`, which rewrites the text by its own rules. Throws where `URL` refuses it. */
  toURL(): URL {
    try {
      return new URL(this.href);
    } catch {
      // The platform's own error holds the input, password and all.
      throw new UriError("not-a-url", `URL cannot hold ${quote(this.href)}`);
    }
  }

  /** The text. */
  toString(): string {
    return this.href;
  }

  /** The text. */
  toJSON(): string {
    return this.href;
  }

  /** @internal What `console.log` prints in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.redacted();
  }
}
