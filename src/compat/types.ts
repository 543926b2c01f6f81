// The types of uri-js and fast-uri. This file imports nothing, as the two packages ship it alone.

/** The components of a URI, plain and mutable. */
export interface URIComponents {
  scheme?: string;
  userinfo?: string;
  /** An IPv6 address has no brackets. */
  host?: string;
  /** The zone of an IPv6 `host`. It settles whether a `%25` in `host` is an escaped "%". */
  ipv6Zone?: string;
  port?: number | string;
  path?: string;
  query?: string;
  fragment?: string;
  /** `same-document`, `relative`, `absolute` or `uri`. */
  reference?: string;
  /** What is wrong with the text, in place of an exception. */
  error?: string;
  /** Of `mailto:`. */
  to?: string[];
  subject?: string;
  body?: string;
  headers?: { [name: string]: string };
  /** Of `urn:`. A `urn:uuid:` has `uuid` in place of `nss`. */
  nid?: string;
  nss?: string;
  uuid?: string;
  /** Of `ws:` and `wss:`: the path and the query. */
  resourceName?: string;
  secure?: boolean;
}

/** fast-uri's name for `URIComponents`. */
export type URIComponent = URIComponents;

/** The options of every function. */
export interface URIOptions {
  /** Apply this scheme's rules, whatever the URI's own. */
  scheme?: string;
  /** `"suffix"` for text with no scheme and no `//`; or the kind of reference that the text must be. */
  reference?: string;
  /** Resolve a reference with the base's own scheme as relative, and take any `urn:uuid:`. */
  tolerant?: boolean;
  /** Keep dot segments. */
  absolutePath?: boolean;
  /** Leave non-ASCII characters unescaped in the components, and in a host. */
  unicodeSupport?: boolean;
  /** Leave them unescaped in the text that is written. */
  iri?: boolean;
  /** Write a non-ASCII host in Punycode, whatever the scheme. */
  domainHost?: boolean;
  /** Write the path without escaping it. The replacement for uri-js ignores this, as uri-js does. */
  skipEscape?: boolean;
  /** Apply the rules of this URN namespace, whatever the URN's own. */
  nid?: string;
}

/** fast-uri's name for `URIOptions`. */
export type Options = URIOptions;

/** The rules of a scheme, as registered in `SCHEMES`. Each step changes the components in place. */
export interface URISchemeHandler<
  Components extends URIComponents = URIComponents,
  HandlerOptions extends URIOptions = URIOptions,
  ParentComponents extends URIComponents = URIComponents,
> {
  scheme: string;
  /** Runs once the generic components are read. */
  parse(components: ParentComponents, options: HandlerOptions): Components;
  /** Runs before the generic components are written. */
  serialize(components: Components, options: HandlerOptions): ParentComponents;
  /** As the option of this name, for every URI of the scheme. */
  unicodeSupport?: boolean;
  /** As the option of this name, for every URI of the scheme. */
  domainHost?: boolean;
  /** As the option of this name, for every URI of the scheme. */
  absolutePath?: boolean;
  /** Hand `parse` the path, the query and the fragment as they are written. */
  skipNormalize?: boolean;
}

/** Handlers by lower-case scheme, or by `urn:` and a namespace. */
export type Schemes = { [scheme: string]: URISchemeHandler };

/** The shape of uri-js's private patterns. It exports the type, though no function takes or gives one. */
export type URIRegExps = Record<
  | "NOT_SCHEME"
  | "NOT_USERINFO"
  | "NOT_HOST"
  | "NOT_PATH"
  | "NOT_PATH_NOSCHEME"
  | "NOT_QUERY"
  | "NOT_FRAGMENT"
  | "ESCAPE"
  | "UNRESERVED"
  | "OTHER_CHARS"
  | "PCT_ENCODED"
  | "IPV4ADDRESS"
  | "IPV6ADDRESS",
  RegExp
>;

/** The module as one object, which like fast-uri's is its own `default` and `fastUri`. */
export interface Compat {
  /** The components of any text, escaped and in lower case where that is normal. A fault is in `error`. */
  parse(uri: string, options?: URIOptions): URIComponents;
  /** The text of components, escaped and with no dot segments. As fast-uri does, it throws for a bad scheme or port. */
  serialize(components: URIComponents, options?: URIOptions): string;
  /**
   * Resolves a reference against a base, and normalizes the result by the rules that all schemes share.
   * As fast-uri does, it throws if that has a bad scheme, host or port.
   */
  resolve(base: string, reference: string, options?: URIOptions): string;
  /** As `resolve`, on components. With `skipNormalization` they are taken as they are. */
  resolveComponents(
    base: URIComponents,
    reference: URIComponents,
    options?: URIOptions,
    skipNormalization?: boolean,
  ): URIComponents;
  /** fast-uri's name for `resolveComponents`. */
  resolveComponent: Compat["resolveComponents"];
  /** The normal form of text or of components. Any other value is given back. */
  normalize(uri: string, options?: URIOptions): string;
  normalize(uri: URIComponents, options?: URIOptions): URIComponents;
  /** Whether the two have the same normal form. */
  equal(a: string | URIComponents, b: string | URIComponents, options?: URIOptions): boolean;
  /** Escapes all but unreserved characters and sub-delims; with `iri`, what an IRI may hold stays too. */
  escapeComponent(text: string, options?: URIOptions): string;
  /** Decodes every escape that is UTF-8. */
  unescapeComponent(text: string, options?: URIOptions): string;
  /** The escapes of the first character, whichever it is. */
  pctEncChar(character: string): string;
  /** Decodes a run of escapes. */
  pctDecChars(escapes: string): string;
  /** RFC 3986 section 5.2.4, to the letter. */
  removeDotSegments(path: string): string;
  /** The schemes that have rules of their own. A handler that is set here applies from then on. */
  SCHEMES: Schemes;
  default: Compat;
  fastUri: Compat;
}
