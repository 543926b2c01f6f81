// RFC 3986 sections 6.2.2 (syntax-based) and 6.2.3 (scheme-based normalization).

import { formatIPv6 } from "../codec/ipv6.js";
import { rewrite } from "../codec/rewrite.js";
import { octetOf } from "../codec/unescape.js";
import { checkChoice } from "../errors/arguments.js";
import { checkKind, checkOptions, type Shape, STRING } from "../errors/options.js";
import { matchEnd } from "../grammar/characters.js";
import { delimit, isOpaque } from "../grammar/components.js";
import { hostnameOf } from "../grammar/host.js";
import { parseIPv6 } from "../grammar/ip-address.js";
import { type Layout, layoutOf, withHead, withPath } from "../grammar/layout.js";
import { mayHaveDotSegment, withSimplePath } from "./dot-segments.js";
import { isWebScheme, portOfScheme } from "./schemes.js";

/** Options of `normalize` and `equivalent`. */
export interface NormalizeOptions {
  /** `"syntax"` stops at section 6.2.2. The default, `"scheme"`, goes on to 6.2.3. */
  level?: "syntax" | "scheme" | undefined;
  /** Default ports to add or override, by lower-case scheme. `null` takes one away. */
  defaultPorts?: Readonly<Record<string, number | null>> | undefined;
}

const OPTIONS: Shape<NormalizeOptions> = { level: STRING, defaultPorts: ["record"] };

/** Matches each escape that sections 6.2.2.1 and 6.2.2.2 change. */
const ESCAPE_TO_CHANGE = /%(?:2[DE]|3\d|[46][1-9A-F]|[57][\dA]|5F|7E|[a-f].|.[a-f])/g;

/** Sections 6.2.2.1 and 6.2.2.2: escapes in upper case, those of unreserved characters decoded. */
export function normalizeEscapes(text: string): string {
  if (!text.includes("%")) return text;
  return rewrite(text, ESCAPE_TO_CHANGE, (escaped) => {
    const character = String.fromCharCode(octetOf(escaped));
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase();
  });
}

/** Section 6.2.2.1. Only ASCII changes: the case of other letters is for IDNA to judge. */
export function lowerCaseHost(host: string): string {
  return rewrite(host, /[A-Z](?<!%..?)[^%\x80-\uFFFF]*/g, (run) => run.toLowerCase());
}

/** An IPv6 address as RFC 5952 writes it. */
export function normalizeHost(host: string): string {
  const pieces = host[0] === "[" && parseIPv6(hostnameOf(host));
  return pieces ? `[${formatIPv6(pieces)}]` : host;
}

/** The port without leading zeros, or `undefined` if it is empty or the scheme's default. */
function normalizePort(
  port: string,
  scheme: string,
  defaultPorts: NormalizeOptions["defaultPorts"],
): string | undefined {
  const digits = port[0] === "0" ? port.replace(/^0+(?=.)/, "") : port;
  const given = defaultPorts?.[scheme];
  const isDefault = Number(digits) === (given === undefined ? portOfScheme(scheme) : given);
  return port === "" || isDefault ? undefined : digits;
}

/**
 * Short cut: reads a scheme and an authority as far as they plainly have no upper case. In an IPv6
 * address, up to six pieces, none zero or padded, leave "::" its one possible place.
 */
const TIDY_HEAD =
  /[^A-Z:/]*:?(?:\/\/[^A-Z/[]*(?:\[(?!::ffff:)(?::*[1-9a-f][\da-f]*\b){0,6}:*\][:\d]*)?)?/y;

/** Puts the scheme and the authority in normal form. */
function normalizeHead(ref: Layout, options: NormalizeOptions): Layout {
  const isByScheme = options.level !== "syntax";
  const given = ref.port;
  let port = given;
  if (port !== undefined && isByScheme)
    port = normalizePort(port, ref.scheme?.toLowerCase() ?? "", options.defaultPorts);
  if (port === given && matchEnd(TIDY_HEAD, ref.href) >= ref.pathStart) return ref;

  let host = lowerCaseHost(ref.host ?? "");
  if (isByScheme) host = normalizeHost(host);
  let head = ref.href.slice(0, ref.schemeEnd).toLowerCase();
  if (ref.hasAuthority)
    head += ref.href.slice(ref.schemeEnd, ref.hostStart) + host + delimit(":", port);
  return withHead(ref, head, ref.pathStart);
}

/** Puts the path in normal form. */
function normalizePath(ref: Layout, options: NormalizeOptions): Layout {
  if (mayHaveDotSegment(ref.href, ref.pathStart) && ref.path && !isOpaque(ref))
    return withSimplePath(ref);
  if (options.level === "syntax") return ref;
  if (ref.hasAuthority)
    return ref.pathStart === ref.pathEnd && isWebScheme(ref.scheme) ? withPath(ref, "/") : ref;
  if (!/^urn:/i.test(ref.href)) return ref;
  // RFC 8141 section 3.1: the namespace identifier is case-insensitive.
  const path = ref.path.replace(/^[\w-]+:/, (nid) => nid.toLowerCase());
  return withPath(ref, path);
}

/** The normal form of a valid reference. Each step first looks whether it has anything to do. */
export function normalize(given: Layout, options?: NormalizeOptions): Layout {
  const checked = checkOptions(options, OPTIONS);
  if (checked.level !== undefined) checkChoice(checked.level, ["syntax", "scheme"], "level");
  if (checked.defaultPorts) {
    for (const port of Object.values(checked.defaultPorts))
      checkKind(port, ["number", "null"], "port");
  }

  // Decoding makes no delimiter, but it can reveal dot segments, so it comes first.
  const decoded = normalizeEscapes(given.href);
  const ref = decoded === given.href ? given : layoutOf(decoded);
  return normalizePath(normalizeHead(ref, checked), checked);
}
