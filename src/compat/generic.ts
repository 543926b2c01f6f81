// Reading and writing the components that every scheme has.

import { simplifyPath } from "../algorithm/dot-segments.js";
import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { firstUnmendable } from "../algorithm/lenient.js";
import { lowerCaseHost, normalizeEscapes, normalizeHost } from "../algorithm/normalize.js";
import { escapeAll, wellFormed } from "../codec/escape.js";
import { encodeLabels, MAX_HOST_LENGTH, punycodeDecode } from "../codec/punycode.js";
import { rewrite } from "../codec/rewrite.js";
import { checkText } from "../errors/arguments.js";
import { unlessInvalid } from "../errors/classes.js";
import { checkLength } from "../errors/limits.js";
import { STRAY_PERCENT } from "../grammar/abnf.js";
import { isAscii, matchEnd } from "../grammar/characters.js";
import {
  type Components,
  delimit,
  isRootless,
  looksLikeScheme,
  recompose,
} from "../grammar/components.js";
import { explain } from "../grammar/explain.js";
import { IRI, type SetName, URI } from "../grammar/grammars.js";
import { hostnameOf, IPV6_ADDRESS, isIPLiteral } from "../grammar/host.js";
import { scanLayout } from "../grammar/scan.js";
import { cut, splitComponents } from "../grammar/split.js";
import { findFault } from "../grammar/validate.js";
import type { URIComponents, URIOptions } from "./components.js";

/** The schemes whose hosts are domain names. */
const DOMAIN_SCHEME = /^(?:https?|wss?)$/i;

const STRAY = /* @__PURE__ */ RegExp(STRAY_PERCENT);

/** As `normalizeEscapes`, but for a path's escaped dots, which stay so that they make no dot segment. */
function normalizePathEscapes(path: string): string {
  if (!/%2e/i.test(path)) return normalizeEscapes(path);
  return rewrite(path, /%../g, (escaped) =>
    /%2e/i.test(escaped) ? "%2E" : normalizeEscapes(escaped),
  );
}

/** Escapes what the component may not hold, and puts its escapes in normal form. */
function tidy(text: string, set: SetName): string {
  const { illegal } = URI.sets[set];
  const escaped = matchEnd(illegal, text) < 0 ? text : escapeAll(wellFormed(text), illegal);
  if (!escaped.includes("%")) return escaped;
  return set === "path" ? normalizePathEscapes(escaped) : normalizeEscapes(escaped);
}

function tidyAs(text: string, set: SetName, isIri: boolean | undefined): string {
  return isIri ? decodeNonAscii(tidy(text, set), set) : tidy(text, set);
}

/** A name in lower case, with its non-ASCII labels in Punycode. Nothing else is mapped or checked. */
export function toAsciiName(name: string): string {
  const lowerCase = name.toLowerCase();
  if (isAscii(name) || name.length > MAX_HOST_LENGTH) return lowerCase;
  return encodeLabels(lowerCase.normalize("NFC").replace(/[。．｡]/g, "."));
}

function toUnicodeName(name: string): string {
  if (name.length > MAX_HOST_LENGTH) return name;
  return name.replace(/(?<![^.])xn--([^.]*)/g, (label, encoded) => {
    const decoded = unlessInvalid(() => punycodeDecode(encoded)) ?? label;
    return toAsciiName(decoded) === label ? decoded : label;
  });
}

/** Whether a host is a domain name, which is written in Punycode. */
function isDomain(scheme: string | undefined, options: URIOptions): boolean {
  return options.domainHost || DOMAIN_SCHEME.test(options.scheme ?? scheme ?? "");
}

/** The IPv6 address in a host that may have brackets and a zone, as RFC 5952 writes it. */
function addressIn(host: string, zoneMark: RegExp): string | undefined {
  const inner = host[0] === "[" && host.endsWith("]") ? hostnameOf(host) : host;
  const [address, zone] = cut(inner, "%");
  if (!IPV6_ADDRESS.test(address) || zone === "") return undefined;
  const shortest = hostnameOf(normalizeHost(`[${address.toLowerCase()}]`));
  return shortest + delimit("%", zone?.replace(zoneMark, ""));
}

function readHost(host: string, scheme: string | undefined, options: URIOptions): string {
  if (host[0] === "[") return addressIn(host, /^25(?=.)/) ?? host;
  if (options.unicodeSupport) return lowerCaseHost(tidyAs(host.toLowerCase(), "host", true));
  const name = isDomain(scheme, options) ? toAsciiName(decodeNonAscii(host, "host")) : host;
  return lowerCaseHost(tidy(name, "host"));
}

function kindOfReference({ scheme, host, path, query, fragment }: Readonly<Components>): string {
  if (scheme !== undefined) return fragment === undefined ? "absolute" : "uri";
  return host === undefined && path === "" && query === undefined ? "same-document" : "relative";
}

/** What escaping cannot mend in an invalid text, as a sentence. */
function faultIn(text: string, parts: Components): string | undefined {
  const fault = findFault(parts, IRI, (name, piece) => {
    if (name === "host" && piece[0] === "[" && addressIn(piece, /^25/)) return -1;
    return firstUnmendable(name, piece, IRI);
  });
  if (fault) return explain(text, fault, IRI, "parseLenient").message;
  const isPadded = text.slice(0, 1) <= " " || text.slice(-1) <= " ";
  return isPadded ? "The URI must not start or end with white space" : undefined;
}

/** The generic components of any text, normalized. */
export interface Reading {
  readonly components: URIComponents;
  /** Whether scheme, host or port could not be read, so that the text must not be rewritten. */
  readonly isBroken: boolean;
}

/** Reads any text: what can be escaped is, and what cannot is an `error`. */
export function readGeneric(text: string, options: URIOptions): Reading {
  const layout = scanLayout(text, URI);
  const parts: Readonly<Components> = layout ?? splitComponents(checkLength(text));
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const components: URIComponents = {
    scheme,
    userinfo,
    host,
    port: port && (layout || /^\d+$/.test(port)) ? Number(port) : port,
    path,
    query,
    fragment,
    reference: kindOfReference({ scheme, userinfo, host, port, path, query, fragment }),
  };

  components.scheme &&= components.scheme.toLowerCase();
  // Valid text with no "%" has nothing to escape or to decode.
  const isIri = options.unicodeSupport;
  if (layout && !text.includes("%") && host?.[0] !== "[") {
    components.host &&= components.host.toLowerCase();
  } else {
    components.userinfo &&= tidyAs(components.userinfo, "userinfo", isIri);
    components.host &&= readHost(components.host, scheme, options);
    components.path = tidyAs(path, "path", isIri);
    components.query &&= tidyAs(components.query, "query", isIri);
    components.fragment &&= tidyAs(components.fragment, "fragment", isIri);
  }

  let error = layout ? undefined : faultIn(text, parts);
  if (Number(components.port) > 65535) error ??= "The port must be at most 65535";
  if (error) components.error = error;
  else if (!layout && STRAY.test(text)) components.error = 'A "%" must start an escape';
  return { components, isBroken: error !== undefined };
}

function writeHost(host: string, scheme: string | undefined, options: URIOptions): string {
  if (host.includes(":") || host[0] === "[") {
    const address = addressIn(host, /^$/);
    if (address)
      return `[${address.replace(/%(.*)/s, (_, zone) => `%25${tidy(zone, "unreserved")}`)}]`;
    if (isIPLiteral(host)) return host;
  }
  const isIri = options.iri || options.unicodeSupport;
  if (options.iri && isDomain(scheme, options)) return tidyAs(toUnicodeName(host), "host", true);
  if (matchEnd(URI.sets.host.unsafe, host) < 0) return host;
  return tidyAs(!isIri && isDomain(scheme, options) ? toAsciiName(host) : host, "host", isIri);
}

/** A component as text. Theirs take `null` for one that is absent, and a number for its digits. */
function textIn(component: unknown, name: string): string | undefined {
  if (component === undefined || component === null) return undefined;
  return checkText(typeof component === "number" ? `${component}` : component, name);
}

function writePath(
  path: string,
  hasScheme: boolean,
  hasAuthority: boolean,
  keepsDots: boolean,
): string {
  const rooted = hasAuthority && isRootless(path) ? `/${path}` : path;
  if (!keepsDots) return simplifyPath(rooted, hasScheme, hasAuthority);
  // Sections 3.3 and 4.2: the path must not read as an authority or a scheme.
  if (!hasAuthority && rooted.startsWith("//")) return `/.${rooted}`;
  return !hasScheme && looksLikeScheme(rooted) ? `./${rooted}` : rooted;
}

/** Writes the generic components, so that no text moves from one to another. */
export function writeGeneric(
  components: URIComponents,
  options: URIOptions,
  keepsDots: boolean,
): string {
  const { iri } = options;
  const write = (component: unknown, name: SetName): string | undefined => {
    const text = textIn(component, name);
    return text && tidyAs(text, name, iri);
  };
  const isSuffix = options.reference === "suffix";
  const scheme = textIn(components.scheme, "scheme") || undefined;
  const userinfo = write(components.userinfo, "userinfo");
  const port = textIn(components.port, "port");
  const hasAuthority = (components.host ?? userinfo ?? port) !== undefined;
  const hasScheme = scheme !== undefined && !isSuffix;
  const text = recompose({
    scheme: hasScheme ? escapeAll(wellFormed(scheme), /[^\w+.~%-]/gu) : undefined,
    userinfo,
    host: hasAuthority
      ? writeHost(textIn(components.host, "host") ?? "", scheme, options)
      : undefined,
    port: port && tidy(port, "unreserved"),
    path: writePath(write(components.path, "path") ?? "", hasScheme, hasAuthority, keepsDots),
    query: write(components.query, "query"),
    fragment: write(components.fragment, "fragment"),
  });
  return checkLength(isSuffix && hasAuthority ? text.slice("//".length) : text);
}
