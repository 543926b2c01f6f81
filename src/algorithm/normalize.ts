// RFC 3986 sections 6.2.2 (syntax-based) and 6.2.3 (scheme-based normalization).

import { checkChoice, isGiven } from "../checks/arguments.js";
import { checkKind, checkOptions, type OptionKinds, STRING } from "../checks/options.js";
import { escapeAll, escapeOctet } from "../codec/escape.js";
import { formatIPv6 } from "../codec/ipv6.js";
import { concat, rewrite } from "../codec/rewrite.js";
import { Char, matchEnd, octetAt } from "../grammar/characters.js";
import { hostnameOf } from "../grammar/host.js";
import { parseIPv6 } from "../grammar/ip-address.js";
import { type Layout, layoutOf, withHead, withHeadAndPath } from "../grammar/layout.js";
import { mayHaveDotSegment, removeDotSegments, simplifyPath } from "./dot-segments.js";
import { isWebScheme, schemesOfPort } from "./schemes.js";

/** Options of `normalize` and `equivalent`. */
export interface NormalizeOptions {
  /** `"syntax"` stops at section 6.2.2. The default, `"scheme"`, goes on to 6.2.3. */
  level?: "syntax" | "scheme" | undefined;
  /** Default ports to add or override, by lower-case scheme. `null` takes one away. */
  defaultPorts?: Readonly<Record<string, number | null>> | undefined;
}

/** The kinds of value in `NormalizeOptions`. */
export const NORMALIZE_OPTIONS: OptionKinds<NormalizeOptions> = {
  level: STRING,
  defaultPorts: ["record"],
};

/** Section 2.3: `ALPHA / DIGIT / "-" / "." / "_" / "~"`. */
function isUnreservedOctet(octet: number): boolean {
  const lowerCase = octet | 0x20;
  if (lowerCase >= Char.LowerA && lowerCase <= 0x7a) return true;
  if (octet >= Char.Zero && octet <= Char.Nine) return true;
  return octet === 0x2d || octet === Char.Dot || octet === 0x5f || octet === 0x7e;
}

/** Sections 6.2.2.1 and 6.2.2.2: escapes in upper case, those of unreserved characters decoded. */
export function normalizeEscapes(text: string): string {
  let result = "";
  let done = 0;
  for (let at = text.indexOf("%"); at >= 0; at = text.indexOf("%", at + 1)) {
    const octet = octetAt(text, at);
    if (octet < 0) continue;
    const character = isUnreservedOctet(octet) ? String.fromCharCode(octet) : undefined;
    const isUpperCase =
      text.charCodeAt(at + 1) < Char.LowerA && text.charCodeAt(at + 2) < Char.LowerA;
    if (character === undefined && isUpperCase) continue;
    result = concat(result, text.slice(done, at) + (character ?? escapeOctet(octet)));
    done = at + "%XX".length;
  }
  return done === 0 ? text : concat(result, text.slice(done));
}

/** Text in one spelling: what `illegal` matches is escaped, and every escape is in normal form. */
export function respell(text: string, illegal: RegExp): string {
  return normalizeEscapes(escapeAll(text, illegal));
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

function isDefaultPort(ref: Layout, port: number, { defaultPorts }: NormalizeOptions): boolean {
  const schemes = schemesOfPort(port);
  if (!schemes && !defaultPorts) return false;
  const scheme = ref.scheme?.toLowerCase() ?? "";
  const given = defaultPorts && isGiven(defaultPorts, scheme) ? defaultPorts[scheme] : undefined;
  return given === undefined ? (schemes?.includes(scheme) ?? false) : port === given;
}

/** Section 6.2.3: where the port's digits start once it has no leading zeros, or -1 if it is empty or the default. */
function significantPortStart(ref: Layout, hostEnd: number, options: NormalizeOptions): number {
  const { href, pathStart } = ref;
  let start = hostEnd + ":".length;
  if (start === pathStart) return -1;
  while (start < pathStart - 1 && href.charCodeAt(start) === Char.Zero) start++;
  let port = 0;
  for (let at = start; at < pathStart; at++) port = port * 10 + href.charCodeAt(at) - Char.Zero;
  return isDefaultPort(ref, port, options) ? -1 : start;
}

/**
 * Short cut: a sticky pattern that matches the scheme and the authority for as long as they are clearly in normal
 * form. It does not judge the port.
 *
 *     https://h:443       all of it matches, as does //[2001:db8::1]
 *     https://H           the match stops before the capital
 *     //[::01]            the match stops before the bracket
 *
 * An IPv6 address matches if it has at most six pieces, none of them zero or padded with zeros. Its "::" is
 * then the only run of zeros, as RFC 5952 wants.
 */
const TIDY_HEAD =
  /[^A-Z:/]*:?(?:\/\/[^A-Z/[]*(?:\[(?!::ffff:)(?::*[1-9a-f][\da-f]*\b){0,6}:*\][:\d]*)?)?/y;

/** All before the port, with the scheme and the host in normal form. */
function normalizeUpToPort(ref: Layout, hostEnd: number, options: NormalizeOptions): string {
  const { href, schemeEnd } = ref;
  // Short cut: with no userinfo, escape, IP literal or non-ASCII letter, every letter is to be lowered.
  if (matchEnd(/[^@%[\x80-\uFFFF]*/y, href) >= hostEnd) return href.slice(0, hostEnd).toLowerCase();
  const scheme = href.slice(0, schemeEnd).toLowerCase();
  if (!ref.hasAuthority) return scheme;
  const { hostStart } = ref;
  const host = lowerCaseHost(href.slice(hostStart, hostEnd));
  const slashesAndUserinfo = href.slice(schemeEnd, hostStart);
  return scheme + slashesAndUserinfo + (options.level === "syntax" ? host : normalizeHost(host));
}

/** The scheme and the authority in normal form, or `undefined` if they are so already. */
function normalizeHead(ref: Layout, options: NormalizeOptions): string | undefined {
  const { href, hostEnd, pathStart } = ref;
  let portStart = hostEnd + ":".length;
  if (hostEnd < pathStart && options.level !== "syntax")
    portStart = significantPortStart(ref, hostEnd, options);
  const isTidy = matchEnd(TIDY_HEAD, href) >= pathStart;
  if (isTidy && portStart === hostEnd + ":".length) return undefined;

  const upToPort = isTidy ? href.slice(0, hostEnd) : normalizeUpToPort(ref, hostEnd, options);
  const hasPort = portStart >= 0 && hostEnd < pathStart;
  return hasPort ? `${upToPort}:${href.slice(portStart, pathStart)}` : upToPort;
}

/** The path of a URN with its namespace identifier in lower case, as in `isbn:X` (RFC 8141 section 3.1). */
export function lowerCaseNamespace(path: string): string {
  return path.replace(/^[\w-]+:/, (nid) => nid.toLowerCase());
}

/** The path in normal form, or `undefined` if it is plainly so already. */
function normalizePath(ref: Layout, options: NormalizeOptions): string | undefined {
  const { href, pathStart, hasScheme, hasAuthority } = ref;
  const isByScheme = options.level !== "syntax";
  if (pathStart === ref.pathEnd)
    return isByScheme && hasAuthority && isWebScheme(ref.scheme) ? "/" : undefined;
  // In an opaque path, dots are data.
  if (!hasScheme || href.charCodeAt(pathStart) === Char.Slash) {
    if (!mayHaveDotSegment(href, pathStart, ref.pathEnd)) return undefined;
    return hasAuthority ? removeDotSegments(ref.path) : simplifyPath(ref.path, hasScheme, false);
  }
  return isByScheme && /^urn:/i.test(href) ? lowerCaseNamespace(ref.path) : undefined;
}

/** Returns a caller's options if they are valid. */
export function checkNormalizeOptions(options: NormalizeOptions | undefined): NormalizeOptions {
  const checked = checkOptions(options, NORMALIZE_OPTIONS);
  if (checked.level !== undefined) checkChoice(checked.level, ["syntax", "scheme"], "level");
  if (checked.defaultPorts) {
    for (const port of Object.values(checked.defaultPorts))
      checkKind(port, ["number", "null"], "port");
  }
  return checked;
}

/** The normal form of a valid reference. Each step first looks whether it has anything to do. */
export function normalize(given: Layout, options?: NormalizeOptions): Layout {
  const checked = checkNormalizeOptions(options);
  // Decoding makes no delimiter, but it can reveal dot segments, so it comes first.
  const decoded = normalizeEscapes(given.href);
  const ref = decoded === given.href ? given : layoutOf(decoded);
  const head = normalizeHead(ref, checked);
  const path = normalizePath(ref, checked);
  if (path !== undefined)
    return withHeadAndPath(ref, head ?? ref.href.slice(0, ref.pathStart), path);
  return head === undefined ? ref : withHead(ref, head, ref.pathStart);
}
