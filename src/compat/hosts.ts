// Hosts, as uri-js and fast-uri read and write them.

import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { lowerCaseHost } from "../algorithm/normalize.js";
import { encodeLabels, MAX_HOST_LENGTH, punycodeDecode } from "../codec/punycode.js";
import { rewrite } from "../codec/rewrite.js";
import { unescapeLeniently } from "../codec/unescape.js";
import { unlessInvalid } from "../errors/classes.js";
import { isAscii, matchEnd } from "../grammar/characters.js";
import { delimit } from "../grammar/components.js";
import { URI } from "../grammar/grammars.js";
import { isIPLiteral } from "../grammar/ip-address.js";
import { addressIn, literalIn, withoutZeros } from "./addresses.js";
import { hostByUrl } from "./doubts.js";
import { respellComponent, respellForUriOrIri } from "./escapes.js";
import type { Rules } from "./rules.js";
import type { URIComponents, URIOptions } from "./types.js";

/** A name in lower case, with its non-ASCII labels in Punycode. Nothing else is mapped or checked. */
export function toAsciiName(name: string): string {
  const lowerCase = name.toLowerCase();
  if (isAscii(name) || name.length > MAX_HOST_LENGTH) return lowerCase;
  return encodeLabels(lowerCase.normalize("NFC").replace(/[。．｡]/g, "."));
}

/** A name to be written, in ASCII. If the rules ask for that, `URL` maps it first: `ｅxample.com` is `example.com`. */
export function toMappedName(name: string, rules: Rules): string {
  const mapped = rules.asksUrl && !isAscii(name) ? hostByUrl(name) : undefined;
  return toAsciiName(mapped ?? name);
}

/** A name with its `xn--` labels in Unicode. */
export function toUnicodeName(name: string): string {
  if (name.length > MAX_HOST_LENGTH) return name;
  return name.replace(/(?<![^.])xn--([^.]*)/g, (label, encoded) => {
    const decoded = unlessInvalid(() => punycodeDecode(encoded)) ?? label;
    return toAsciiName(decoded) === label ? decoded : label;
  });
}

/** A domain name in Punycode. */
function encodeDomain(host: string, rules: Rules): string {
  return toAsciiName(rules.decodesDomain ? unescapeLeniently(host) : decodeNonAscii(host, "host"));
}

function respellName(name: string, rules: Rules, isIri: unknown): string {
  if (!rules.keepsPortInHost) return respellForUriOrIri(name, "host", rules, isIri);
  return rewrite(withoutZeros(name, rules), /[^:[\]]+/g, (run) =>
    respellForUriOrIri(run, "host", rules, isIri),
  );
}

/** A name in lower case, with the hex digits of its escapes in upper case. */
function lowerCaseName(name: string, rules: Rules, isIri: unknown): string {
  const respelt = respellName(name.toLowerCase(), rules, isIri);
  // Only an escape that was decoded can bring a capital back, and in a URI that is an ASCII one.
  const mayHaveCapital = (isIri ? /%/ : /%[0-7]/).test(name);
  return mayHaveCapital ? respellName(respelt.toLowerCase(), rules, isIri) : respelt;
}

/** Makes the host what `parse` gives: in lower case, and an address with no brackets. */
export function normalizeParsedHost(
  components: URIComponents,
  options: URIOptions,
  rules: Rules,
): void {
  const { host = "" } = components;
  const found = literalIn(host, rules);
  if (found) {
    const zone = rules.writesHeadInLowerCase ? found.zone?.toLowerCase() : found.zone;
    components.host = found.address + delimit("%", zone);
    if (zone && (rules.reportsZone || zone.startsWith("25"))) components.ipv6Zone = zone;
  } else if (host[0] === "[" && rules.checksSyntax) {
    components.host = isIPLiteral(host) ? lowerCaseHost(host) : host;
  } else {
    const isIri = options.unicodeSupport;
    const name = options.domainHost && !isIri ? encodeDomain(host, rules) : host;
    components.host = lowerCaseName(name, rules, isIri);
  }
}

/** A host as it stands in a URI, or in an IRI if the options ask for one. */
export function writeHost(
  host: string,
  knownZone: string | undefined,
  options: URIOptions,
  rules: Rules,
): string {
  const cased = rules.writesHeadInLowerCase ? host.toLowerCase() : host;
  if (host.includes(":") || host[0] === "[") {
    const found = addressIn(cased, rules, knownZone);
    const zone = found?.zone && respellComponent(found.zone, "unreserved", rules);
    if (found) return `[${found.address}${delimit("%25", zone)}]`;
    if (isIPLiteral(cased)) return cased;
  }
  const { iri, domainHost } = options;
  if (!iri && matchEnd(URI.sets.host.unsafe, host) < 0) return withoutZeros(cased, rules);

  const isIri = iri || (options.unicodeSupport && rules.writesUnicodeHost);
  let name = host;
  if (domainHost && iri) name = toUnicodeName(host);
  else if (domainHost && !isIri)
    name = rules.decodesDomain ? encodeDomain(host, rules) : toMappedName(host, rules);
  return (rules.writesHeadInLowerCase ? lowerCaseName : respellName)(name, rules, isIri);
}
