// Hosts, as uri-js and fast-uri read and write them.

import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { lowerCaseHost, normalizeHost } from "../algorithm/normalize.js";
import { encodeLabels, MAX_HOST_LENGTH, punycodeDecode } from "../codec/punycode.js";
import { unlessInvalid } from "../errors/classes.js";
import { isAscii, matchEnd } from "../grammar/characters.js";
import { delimit } from "../grammar/components.js";
import { URI } from "../grammar/grammars.js";
import { hostnameOf } from "../grammar/host.js";
import { isIPLiteral, parseIPv6 } from "../grammar/ip-address.js";
import { cut } from "../grammar/split.js";
import type { URIOptions } from "./components.js";
import { tidy, tidyAs } from "./escapes.js";

/** The schemes whose hosts are domain names. */
const DOMAIN_SCHEME = /^(?:https?|wss?)$/i;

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
export function addressIn(host: string, zoneMark: RegExp): string | undefined {
  const inner = host[0] === "[" && host.endsWith("]") ? hostnameOf(host) : host;
  const [address, zone] = cut(inner, "%");
  if (!parseIPv6(address) || zone === "") return undefined;
  const shortest = hostnameOf(normalizeHost(`[${address.toLowerCase()}]`));
  return shortest + delimit("%", zone?.replace(zoneMark, ""));
}

/** A host as `parse` gives it: in lower case, and an address with no brackets. */
export function readHost(host: string, scheme: string | undefined, options: URIOptions): string {
  if (host[0] === "[") return addressIn(host, /^25(?=.)/) ?? host;
  if (options.unicodeSupport) return lowerCaseHost(tidyAs(host.toLowerCase(), "host", true));
  const name = isDomain(scheme, options) ? toAsciiName(decodeNonAscii(host, "host")) : host;
  return lowerCaseHost(tidy(name, "host"));
}

/** A host as it stands in a URI, or in an IRI if the options ask for one. */
export function writeHost(host: string, scheme: string | undefined, options: URIOptions): string {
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
