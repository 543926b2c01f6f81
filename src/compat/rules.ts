// Every difference between the replacement for fast-uri and the replacement for uri-js.

import type { Schemes, URIOptions, URISchemeHandler } from "./types.js";

/** The flags that imitate one of the originals. Each is named for what it does when it is on. */
export function rulesOf(original: "fast-uri" | "uri-js") {
  const isFastUri = original === "fast-uri";
  const isUriJs = !isFastUri;
  return {
    /**
     * A bad scheme, host or port is an `error`: such a text has no normal form, and `resolve` and `serialize`
     * throw for it. Without this, such parts are read and written as well as may be.
     */
    checksSyntax: isFastUri,
    /**
     * A domain name is the host that the platform's `URL` reads, so `0x7f.1` is `127.0.0.1`. One that `URL` refuses
     * is an `error`.
     */
    asksUrl: isFastUri,
    /**
     * Invalid text is split as uri-js does: the first "@" ends the userinfo, and what follows a port's digits joins
     * the path (`//h:80x/a` has the path `x/a`).
     */
    splitsLoosely: isUriJs,
    /** A scheme loses its illegal characters, so `a b` is `ab`. Without this, they are escaped. */
    dropsIllegalInScheme: isUriJs,
    /** A port is written as it is given, even `1/x`. Without this, it is escaped. */
    writesPortAsGiven: isUriJs,
    /** A host's brackets and colons are not escaped, so `h:80` may be given as a host. */
    keepsPortInHost: isUriJs,
    /** A domain name's escapes of ASCII characters are decoded before it is written in Punycode. */
    decodesDomain: isUriJs,
    /** `serialize` leaves a host in Unicode for `unicodeSupport`, and not just for `iri`. */
    writesUnicodeHost: isFastUri,
    /**
     * This is about a suffix reference (RFC 3986 section 4.5), a URI with its `scheme://` left off. If the options
     * name a scheme, `normalize` reads a suffix that starts with no valid host as a path. So `javascript:alert(1)`
     * gives `javascript%3Aalert(1)`, which has no scheme.
     */
    takesSuffixForPath: isFastUri,
    /** `equal` normalizes components once they are written, and no two values that are not URIs are equal. */
    comparesOnlyNormalForms: isFastUri,
    /** A `ws:` URI with no host has an `error`. */
    requiresWebSocketHost: isFastUri,
    /** A URN needs a name with nothing to escape, and a namespace of letters, digits and hyphens. */
    checksUrn: isFastUri,
    /** A `mailto:` has an `error` for an address with no raw "@", and for a field with a second "=". */
    checksMailto: isFastUri,
    /** The `headers` of `mailto:` are an object with no prototype. */
    hasBareHeaders: isFastUri,
    /** A "%" that starts no escape becomes `%25`. */
    escapesStrayPercent: isFastUri,
    /** `%2E` in a path stays, and so makes no dot segment. */
    keepsEscapedDots: isFastUri,
    /** A relative path keeps its leading "../". */
    keepsClimbing: isFastUri,
    /** The path of `urn:` and `mailto:` keeps its dot segments. */
    keepsDotsInUrnAndMailto: isFastUri,
    /** A path that could be misread is escaped (`a%3Ab`, `/%2Fa`), and not prefixed (`./a:b`, `/.//a`). */
    escapesAmbiguousPath: isUriJs,
    /** `resolve` normalizes each argument, with no regard to its scheme, and not just the result. */
    normalizesBeforeResolving: isUriJs,
    /** `tolerant` ignores any scheme of a reference, and not just the base's own. */
    toleratesAnyScheme: isUriJs,
    /** `010.0.0.1` is `10.0.0.1`. */
    dropsZerosInIPv4: isUriJs,
    /** `parse` gives `ipv6Zone` for any zone, and not just where `host` alone is ambiguous. */
    reportsZone: isFastUri,
    /** `serialize` writes the scheme and the host in lower case. */
    writesHeadInLowerCase: isUriJs,
    /** The names `to`, `subject` and `body` of `mailto:`, and the `nid` to be written, count in any letter case. */
    foldsNames: isFastUri,
    /** The option `skipEscape` counts. */
    canSkipEscape: isFastUri,
    /** An empty `subject` or `body` is written. */
    writesEmptyFields: isFastUri,
  };
}

/** What `rulesOf` gives. */
export type Rules = Readonly<ReturnType<typeof rulesOf>>;

/** One of the two replacements: its rules, and its own registry of scheme handlers. */
export interface Dialect {
  readonly rules: Rules;
  readonly schemes: Schemes;
}

/** The handler of a scheme in any letter case, if it has one. */
export function handlerFor(scheme: unknown, { schemes }: Dialect): URISchemeHandler | undefined {
  if (typeof scheme !== "string") return undefined;
  // Short cut: V8 must intern a freshly sliced string before it can be a key. A literal key is interned already.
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
