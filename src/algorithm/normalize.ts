// RFC 3986 sections 6.2.2 (syntax-based) and 6.2.3 (scheme-based normalization).

import { formatIPv6, parseIPv6 } from "../codec/ipv6.js";
import { rewrite } from "../codec/rewrite.js";
import { octetAt } from "../codec/unescape.js";
import { checkChoice } from "../errors/arguments.js";
import { checkKind, checkOptions, type Shape, STRING } from "../errors/options.js";
import { type Components, componentsOf, isOpaque, recompose } from "../grammar/components.js";
import { hostKindOf, hostnameOf } from "../grammar/host.js";
import { Layout } from "../grammar/layout.js";
import { UNRESERVED_OCTET } from "../grammar/patterns.js";
import { isWebScheme } from "./clients.js";
import { simplifyPath } from "./dot-segments.js";
import { portOfScheme } from "./ports.js";

/** Options of `normalize` and `equivalent`. */
export interface NormalizeOptions {
  /** `"syntax"` stops at section 6.2.2. The default, `"scheme"`, goes on to 6.2.3. */
  level?: "syntax" | "scheme" | undefined;
  /** Default ports to add or override, by lower-case scheme. `null` takes one away. */
  defaultPorts?: Readonly<Record<string, number | null>> | undefined;
}

const OPTIONS: Shape<NormalizeOptions> = { level: STRING, defaultPorts: ["record"] };

/** Matches each escape that sections 6.2.2.1 and 6.2.2.2 change. */
const ESCAPE_TO_CHANGE = /* @__PURE__ */ (() =>
  RegExp(`%(?:${UNRESERVED_OCTET}|[a-f].|.[a-f])`, "g"))();

/** Sections 6.2.2.1 and 6.2.2.2: escapes in upper case, those of unreserved characters decoded. */
export function normalizeEscapes(text: string): string {
  if (!text.includes("%")) return text;
  return rewrite(text, ESCAPE_TO_CHANGE, (escaped) => {
    const character = String.fromCharCode(octetAt(escaped, 0));
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase();
  });
}

/** Section 6.2.2.1. Only ASCII changes: the case of other letters is for IDNA to judge. */
export function lowerCaseHost(host: string): string {
  if (!/[%\x80-\uFFFF]/.test(host)) return host.toLowerCase();
  return rewrite(host, /(?<!%.?)[A-Z]/g, (letter) => letter.toLowerCase());
}

/** Section 6.2.2. */
function normalizeSyntax(ref: Layout): Components {
  // Decoding makes no delimiter, but it can reveal dot segments, so it comes first.
  const text = normalizeEscapes(ref.text);
  const parts = componentsOf(text === ref.text ? ref : new Layout(text));
  parts.scheme &&= parts.scheme.toLowerCase();
  parts.host &&= lowerCaseHost(parts.host);
  if (!isOpaque(parts)) parts.path = simplifyPath(parts.path, ref.hasScheme, ref.hasAuthority);
  return parts;
}

/** Short cut: up to six lower-case pieces, none zero or padded, leave "::" its one possible place. */
const SHORTEST_IPV6 = /^\[(?!::ffff:)(?::*[1-9a-f][\da-f]*\b){0,6}:*\]/;

/** An IPv6 address as RFC 5952 writes it. */
export function normalizeHost(host: string): string {
  if (host[0] !== "[" || SHORTEST_IPV6.test(host) || hostKindOf(host) !== "ipv6") return host;
  return `[${formatIPv6(parseIPv6(hostnameOf(host)))}]`;
}

/** The port without leading zeros, or `undefined` if it is empty or the scheme's default. */
function normalizePort(
  port: string | undefined,
  scheme = "",
  defaultPorts: NormalizeOptions["defaultPorts"],
): string | undefined {
  if (!port) return undefined;
  const digits = port[0] === "0" ? port.replace(/^0+(?=.)/, "") : port;
  const given = defaultPorts?.[scheme];
  return Number(digits) === (given === undefined ? portOfScheme(scheme) : given)
    ? undefined
    : digits;
}

/** Section 6.2.3, on components that are normal by section 6.2.2. */
function normalizeByScheme(parts: Components, options: NormalizeOptions | undefined): void {
  parts.host &&= normalizeHost(parts.host);
  parts.port = normalizePort(parts.port, parts.scheme, options?.defaultPorts);
  if (parts.host !== undefined && isWebScheme(parts.scheme)) parts.path ||= "/";
  // RFC 8141 section 3.1: the namespace identifier is case-insensitive.
  if (parts.scheme === "urn")
    parts.path = parts.path.replace(/^[\w-]+:/, (nid) => nid.toLowerCase());
}

/** Whether section 6.2.3 has nothing to change in a reference that is known to be normal by 6.2.2. */
function isNormalByScheme(ref: Layout, options: NormalizeOptions | undefined): boolean {
  // The scanner takes no IP literal for normal.
  if (!ref.hasAuthority) return !ref.text.startsWith("urn:");
  if (ref.pathStart === ref.pathEnd && isWebScheme(ref.scheme)) return false;
  const port = ref.port;
  return port === undefined || normalizePort(port, ref.scheme, options?.defaultPorts) === port;
}

/** The normal form of a valid reference. */
export function normalize(ref: Layout, options?: NormalizeOptions): string {
  const { level, defaultPorts } = checkOptions(options, OPTIONS);
  if (level !== undefined) checkChoice(level, ["syntax", "scheme"], "level");
  if (defaultPorts) {
    for (const port of Object.values(defaultPorts)) checkKind(port, ["number", "null"], "port");
  }
  const isByScheme = level !== "syntax";
  if (ref.isKnownNormal && (!isByScheme || isNormalByScheme(ref, options))) return ref.text;
  const parts = ref.isKnownNormal ? componentsOf(ref) : normalizeSyntax(ref);
  if (isByScheme) normalizeByScheme(parts, options);
  return recompose(parts);
}
