// The types of uri-js and fast-uri, and the options that they share.

import { BOOLEAN, checkOptions, type Shape, STRING } from "../errors/options.js";

/** The components of a URI, plain and mutable. */
export interface URIComponents {
  scheme?: string;
  userinfo?: string;
  /** An IPv6 address has no brackets. */
  host?: string;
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
}

/** fast-uri's name for `URIOptions`. */
export type Options = URIOptions;

const OPTIONS: Shape<URIOptions> = {
  scheme: STRING,
  reference: STRING,
  tolerant: BOOLEAN,
  absolutePath: BOOLEAN,
  unicodeSupport: BOOLEAN,
  iri: BOOLEAN,
  domainHost: BOOLEAN,
};

/** Refuses by name an option that is not supported. Theirs take `null` for none. */
export function readOptions(options: URIOptions | undefined): URIOptions {
  return checkOptions(options ?? undefined, OPTIONS);
}
