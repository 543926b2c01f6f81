// What UriReference and IriReference share. It holds the text, and hands over to plain functions.

import { build, type PlainParts } from "../algorithm/build.js";
import { compose, type EncodedParts } from "../algorithm/compose.js";
import { type NormalizeOptions, normalize } from "../algorithm/normalize.js";
import { appendParams, withoutParams, withParams } from "../algorithm/params.js";
import { portOfScheme } from "../algorithm/ports.js";
import { type RelativeToOptions, relativize } from "../algorithm/relativize.js";
import { type ResolveOptions, resolve } from "../algorithm/resolve.js";
import { appendPath, appendSegments, type Segment, segmentsOf } from "../algorithm/segments.js";
import type { FormInput, FormRecord } from "../codec/form-entries.js";
import { UriError } from "../errors/classes.js";
import { checkLength } from "../errors/limits.js";
import { HARMLESS_COLON, maskPassword } from "../errors/password.js";
import { PLATFORM, type PlatformUrl } from "../errors/platform.js";
import { quote } from "../errors/quote.js";
import { type Components, componentsOf, delimit, isOpaque } from "../grammar/components.js";
import type { Grammar } from "../grammar/grammars.js";
import { type HostKind, hostKindOf, hostnameOf } from "../grammar/host.js";
import { type Layout, withPath, withQuery } from "../grammar/layout.js";
import { parseLayout } from "../grammar/parse.js";
import { splitUserinfo } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "./input.js";
import { GRAMMAR, INSPECT, STORE } from "./keys.js";
import { LayoutStore } from "./layout-store.js";
import { type Params, paramsOf } from "./params.js";

/** Where a reference's components lie. */
export function layoutOf(reference: Reference): Layout {
  return reference[STORE].layoutOf(reference.href);
}

/** The layout of an argument, which is validated only if it is not of the class of `like`. */
function readLayout(input: ReferenceInput, like: Reference): Layout {
  if (typeof input !== "string" && input?.constructor === like.constructor) {
    return layoutOf(input as Reference);
  }
  return parseLayout(textOf(input), like[GRAMMAR]);
}

/** A reference of the class of `like`, for text that is valid by its grammar. */
export function derive<T extends Reference>(like: T, href: string): T {
  return new (like.constructor as new (...args: unknown[]) => T)(
    checkLength(href),
    new LayoutStore(),
  );
}

/** A valid, immutable `UriReference` or `IriReference`: its text, and where its components lie. */
export abstract class Reference {
  /** The text, exactly as it was parsed. */
  declare readonly href: string;
  /** @internal */
  declare readonly [STORE]: LayoutStore;

  /** Not for callers: use `parse`, `from` or `build`. */
  protected constructor(href: string, store: unknown) {
    // The text is not checked here, so only the library, which has this class, may call.
    if (!(store instanceof LayoutStore)) throw new TypeError("Use parse, from or build");
    this.href = href;
    this[STORE] = store;
    Object.freeze(this);
  }

  /** @internal */
  abstract get [GRAMMAR](): Grammar;

  /** The scheme as written, without its `:`. */
  get scheme(): string | undefined {
    return layoutOf(this).scheme;
  }

  /** The userinfo as written, without its `@`. */
  get userinfo(): string | undefined {
    return layoutOf(this).userinfo;
  }

  /** The host as written, with the brackets of an IP literal. */
  get host(): string | undefined {
    return layoutOf(this).host;
  }

  /** The port as written, without its `:`. */
  get port(): string | undefined {
    return layoutOf(this).port;
  }

  /** The path as written. It may be empty, but is never absent. */
  get path(): string {
    return layoutOf(this).path;
  }

  /** The query as written, without its `?`. */
  get query(): string | undefined {
    return layoutOf(this).query;
  }

  /** The fragment as written, without its `#`. */
  get fragment(): string | undefined {
    return layoutOf(this).fragment;
  }

  /** `[userinfo@]host[:port]` as written. */
  get authority(): string | undefined {
    return layoutOf(this).authority;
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
    return this.portNumber ?? portOfScheme(this.scheme?.toLowerCase());
  }

  /** The seven components in a plain object. */
  get components(): Components {
    return componentsOf(layoutOf(this));
  }

  /** The normalized `scheme://host[:port]`, if there is both a scheme and a host. */
  get origin(): string | undefined {
    const normal = this.normalize();
    if (normal.scheme === undefined || normal.host === undefined) return undefined;
    return `${normal.scheme}://${normal.host}${delimit(":", normal.port)}`;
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
    return paramsOf(layoutOf(this));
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
    return derive(this, compose(layoutOf(this), parts, this[GRAMMAR]));
  }

  /** A copy with some parts replaced by plain text, which is escaped. A key set to `undefined` removes. */
  buildWith<T extends FormInput | FormRecord<T> = FormInput>(parts: PlainParts<T>): this {
    return derive(this, build(layoutOf(this), parts, this[GRAMMAR]));
  }

  /** Adds each plain text or number as exactly one segment. Refuses `.`, `..` and `""`. */
  appendSegments(...segments: Segment[]): this {
    const ref = layoutOf(this);
    return derive(this, withPath(ref, appendSegments(ref, segments, this[GRAMMAR])));
  }

  /** Adds encoded pieces to the path, with one slash at each joint. */
  appendPath(...pieces: string[]): this {
    const ref = layoutOf(this);
    return derive(
      this,
      compose(ref, { path: appendPath(ref, pieces) }, this[GRAMMAR], "appendSegments"),
    );
  }

  /** Sets parameters in place; `undefined` removes. Other pairs keep their bytes and order. */
  withParams<T extends FormInput | FormRecord<T> = FormInput>(params: T): this {
    const ref = layoutOf(this);
    return derive(this, withQuery(ref, withParams(ref, params as FormInput, this[GRAMMAR])));
  }

  /** Adds parameters at the end of the query. */
  appendParams<T extends FormInput | FormRecord<T> = FormInput>(params: T): this {
    const ref = layoutOf(this);
    return derive(this, withQuery(ref, appendParams(ref, params as FormInput, this[GRAMMAR])));
  }

  /** Removes the parameters whose decoded name is, or matches, one of these. */
  withoutParams(...names: (string | RegExp)[]): this {
    const ref = layoutOf(this);
    return derive(this, withQuery(ref, withoutParams(ref, names)));
  }

  /** Resolves this reference against a base (RFC 3986 section 5.2). */
  resolveWith(base: ReferenceInput, options?: ResolveOptions): this {
    return derive(this, resolve(layoutOf(this), readLayout(base, this), options));
  }

  /** Resolves a reference against this one (RFC 3986 section 5.2). */
  resolve(reference: ReferenceInput, options?: ResolveOptions): this {
    return derive(this, resolve(readLayout(reference, this), layoutOf(this), options));
  }

  /** A reference that resolves against `base` to this one: a relative path where there is one. */
  relativeTo(base: ReferenceInput, options?: RelativeToOptions): this {
    return derive(this, relativize(layoutOf(this), readLayout(base, this), this[GRAMMAR], options));
  }

  /** The normal form (RFC 3986 sections 6.2.2 and 6.2.3). It identifies the same resource. */
  normalize(options?: NormalizeOptions): this {
    const href = normalize(layoutOf(this), options);
    return href === this.href ? this : derive(this, href);
  }

  /** Whether the two texts are the same (RFC 3986 section 6.2.1). */
  equals(other: ReferenceInput): boolean {
    return this.href === textOf(other);
  }

  /** Whether the two normal forms are the same. */
  equivalent(other: ReferenceInput, options?: NormalizeOptions): boolean {
    return this.normalize(options).equals(
      derive(this, readLayout(other, this).text).normalize(options),
    );
  }

  /** The text with the password masked, for logs, even one with a delimiter in it. */
  redacted(): string {
    return maskPassword(this.href, HARMLESS_COLON);
  }

  /** A platform `URL`, which rewrites the text by its own rules. Throws where `URL` refuses it. */
  toURL(): PlatformUrl {
    const { URL } = PLATFORM;
    if (!URL) throw new UriError("not-a-url", "There must be a global URL");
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

  /** @internal */
  [INSPECT](): string {
    return this.redacted();
  }
}
