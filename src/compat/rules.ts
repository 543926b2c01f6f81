// All that sets the stand-in for fast-uri and that for uri-js apart.

import type { Schemes, URIOptions, URISchemeHandler } from "./types.js";

/** Each rule is named for what it does when it is on. */
export interface Rules {
  /**
   * A bad scheme, host or port is an `error`: such a text has no normal form, and `resolve` and `serialize`
   * throw for it. Without this, such parts are read and written as well as may be.
   */
  readonly checksSyntax: boolean;
  /** The first "@" ends the userinfo, what spoils a port is path, and a scheme loses what it may not hold. */
  readonly splitsLoosely: boolean;
  /** A host's brackets and colons are not escaped, so `h:80` may be given as a host. */
  readonly keepsPortInHost: boolean;
  /** A domain name's escapes of ASCII characters are decoded before it is written in Punycode. */
  readonly decodesDomain: boolean;
  /** `serialize` leaves a host in Unicode for `unicodeSupport`, and not just for `iri`. */
  readonly writesUnicodeHost: boolean;
  /** `normalize` takes a suffix for a path, and not for a host, if the options name its scheme. */
  readonly takesSuffixForPath: boolean;
  /** `equal` normalizes components once they are written, and no two values that are not URIs are equal. */
  readonly comparesOnlyNormalForms: boolean;
  /** A `ws:` URI with no host has an `error`. */
  readonly requiresWebSocketHost: boolean;
  /** A URN needs a name, and a namespace of letters, digits and hyphens. */
  readonly checksUrn: boolean;
  /** The `headers` of `mailto:` are an object with no prototype. */
  readonly hasBareHeaders: boolean;
  /** A "%" that starts no escape becomes `%25`. */
  readonly escapesStrayPercent: boolean;
  /** `%2E` in a path stays, and so makes no dot segment. */
  readonly keepsEscapedDots: boolean;
  /** A relative path keeps its leading "../". */
  readonly keepsClimbing: boolean;
  /** The path of `urn:` and `mailto:` keeps its dot segments. */
  readonly keepsDotsInNames: boolean;
  /** A path that could be misread is escaped (`a%3Ab`, `/%2Fa`), and not prefixed (`./a:b`, `/.//a`). */
  readonly escapesAmbiguousPath: boolean;
  /** `resolve` normalizes each argument, with no regard to its scheme, and not just the result. */
  readonly normalizesBeforeResolving: boolean;
  /** `tolerant` ignores any scheme of a reference, and not just the base's own. */
  readonly toleratesAnyScheme: boolean;
  /** `010.0.0.1` is `10.0.0.1`. */
  readonly dropsZerosInIPv4: boolean;
  /** `parse` gives `ipv6Zone` for any zone, and not just where `host` alone is ambiguous. */
  readonly reportsZone: boolean;
  /** `serialize` writes the scheme and the host in lower case. */
  readonly writesHeadInLowerCase: boolean;
  /** The names of `mailto:` fields and the `nid` to be written count in any letter case. */
  readonly foldsNames: boolean;
  /** The option `skipEscape` counts. */
  readonly canSkipEscape: boolean;
  /** An empty `subject` or `body` is written. */
  readonly writesEmptyFields: boolean;
}

/** The rules of `uriref/compat` and `uriref-compat`. */
export const FAST_URI: Rules = {
  checksSyntax: true,
  splitsLoosely: false,
  keepsPortInHost: false,
  decodesDomain: false,
  writesUnicodeHost: true,
  takesSuffixForPath: true,
  comparesOnlyNormalForms: true,
  requiresWebSocketHost: true,
  checksUrn: true,
  hasBareHeaders: true,
  escapesStrayPercent: true,
  keepsEscapedDots: true,
  keepsClimbing: true,
  keepsDotsInNames: true,
  escapesAmbiguousPath: false,
  normalizesBeforeResolving: false,
  toleratesAnyScheme: false,
  dropsZerosInIPv4: false,
  reportsZone: true,
  writesHeadInLowerCase: false,
  foldsNames: true,
  canSkipEscape: true,
  writesEmptyFields: true,
};

/** The rules of `uriref-compat-uri-js`. */
export const URI_JS: Rules = {
  checksSyntax: false,
  splitsLoosely: true,
  keepsPortInHost: true,
  decodesDomain: true,
  writesUnicodeHost: false,
  takesSuffixForPath: false,
  comparesOnlyNormalForms: false,
  requiresWebSocketHost: false,
  checksUrn: false,
  hasBareHeaders: false,
  escapesStrayPercent: false,
  keepsEscapedDots: false,
  keepsClimbing: false,
  keepsDotsInNames: false,
  escapesAmbiguousPath: true,
  normalizesBeforeResolving: true,
  toleratesAnyScheme: true,
  dropsZerosInIPv4: true,
  reportsZone: false,
  writesHeadInLowerCase: true,
  foldsNames: false,
  canSkipEscape: false,
  writesEmptyFields: false,
};

/** One stand-in: its rules, and its own registry. */
export interface Dialect {
  readonly rules: Rules;
  readonly schemes: Schemes;
}

/** The handler of a scheme in any letter case, if it has one. */
export function handlerFor(scheme: unknown, { schemes }: Dialect): URISchemeHandler | undefined {
  if (typeof scheme !== "string") return undefined;
  // Short cut: a key that was just cut from a text must first be interned, which a literal key already is.
  if (scheme === "https") return schemes.https;
  return scheme === "http" ? schemes.http : schemes[scheme.toLowerCase()];
}

/** The options that are about escapes and hosts, as they stand once a handler's flags are added. */
export function withFlagsOf(
  handler: URISchemeHandler | undefined,
  options: URIOptions,
): URIOptions {
  return {
    iri: options.iri,
    unicodeSupport: options.unicodeSupport || handler?.unicodeSupport,
    domainHost: options.domainHost || handler?.domainHost,
  };
}
