// The fields of `mailto:` (RFC 6068), as uri-js and fast-uri have them.

import { checkArray, checkText } from "../checks/arguments.js";
import { joinWithin, splitWithin } from "../checks/limits.js";
import { setOwn } from "../checks/own.js";
import { wellFormed } from "../codec/escape.js";
import { readPairs } from "../codec/pairs.js";
import { percentEncode } from "../codec/percent-encode.js";
import { unescapeLeniently } from "../codec/unescape.js";
import { delimit } from "../grammar/components.js";
import { hostByUrl, mayBeRewritten } from "./doubts.js";
import { toAsciiName, toUnicodeName } from "./hosts.js";
import type { Rules } from "./rules.js";
import type { URIComponents, URIOptions } from "./types.js";

/** `[192.0.2.1]`: RFC 5322's `domain-literal`. */
const DOMAIN_LITERAL = /^\[[!-Z^-~]*]$/;

/** The domain that `URL` reads, or `undefined` if it refuses it. A plain name or a literal stays as it is. */
function domainByUrl(domain: string): string | undefined {
  const name = domain.toLowerCase();
  const isPlain = /^[\w!"$&'()*+,.;=`{}~-]+$/.test(name) && !mayBeRewritten(name);
  if (isPlain || DOMAIN_LITERAL.test(name)) return name;
  // The domain is plain text, so `URL` must not decode a "%" in it.
  return name.includes("%") ? hostByUrl(name) && name : hostByUrl(name);
}

function readAddress(encoded: string, options: URIOptions): string {
  const address = unescapeLeniently(encoded);
  const domainStart = address.lastIndexOf("@") + 1;
  if (domainStart === 0) return address;
  const domain = address.slice(domainStart);
  return (
    address.slice(0, domainStart) +
    (options.unicodeSupport ? domain.toLowerCase() : toAsciiName(domain))
  );
}

/** As `readAddress`, with the domain that `URL` reads. An escaped "@" starts no domain, as in `a@b.test%40c.test`. */
function readCheckedAddress(
  encoded: string,
  options: URIOptions,
  components: URIComponents,
): string {
  const domainStart = encoded.lastIndexOf("@") + 1;
  const domain = domainStart > 0 && domainByUrl(unescapeLeniently(encoded.slice(domainStart)));
  if (!domain) components.error ??= 'An address must end in a raw "@" and a domain';
  if (!domain || options.unicodeSupport) return readAddress(encoded, options);
  return unescapeLeniently(encoded.slice(0, domainStart)) + toAsciiName(domain);
}

/** Moves the path and the query to `to`, `subject`, `body` and `headers`. */
export function readMailto(components: URIComponents, options: URIOptions, rules: Rules): void {
  if (components.host !== undefined) {
    components.error ??= 'A mailto URI must not have "//"';
    components.to = [];
    return;
  }
  const lists = components.path ? [components.path] : [];
  for (const [encodedName, value] of readPairs(components.query ?? "", "&", (text) => text)) {
    const name = unescapeLeniently(encodedName);
    const field = rules.foldsNames ? name.toLowerCase() : name;
    if (rules.checksMailto && value.includes("="))
      components.error ??= 'An "=" in the value of a field must be %3D';
    if (field === "to") {
      lists.push(value);
    } else if (field === "subject" || field === "body") {
      components[field] = unescapeLeniently(value);
    } else {
      // A header may be called "__proto__".
      components.headers ??= rules.hasBareHeaders ? Object.create(null) : {};
      setOwn(components.headers as Record<string, string>, name, unescapeLeniently(value));
    }
  }
  const addresses = lists.length > 0 ? splitWithin(lists.join(","), ",", "addresses") : [];
  components.to = addresses.map((address) =>
    rules.checksMailto
      ? readCheckedAddress(address, options, components)
      : readAddress(address, options),
  );
  if (components.to.some((address) => !address.includes("@")))
    components.error ??= 'An address must have an "@"';
  components.path = undefined;
  components.query = undefined;
}

function encode(value: unknown, keep: string): string {
  return percentEncode(wellFormed(checkText(String(value))), { keep });
}

function writeAddress(address: string, options: URIOptions, rules: Rules): string {
  const keep = "!$'()*+=";
  const at = address.lastIndexOf("@");
  if (at < 0) return encode(address, keep);
  const domain = address.slice(at + 1);
  const mapped = rules.asksUrl && !options.iri ? domainByUrl(domain) : undefined;
  const written = options.iri ? toUnicodeName(domain) : toAsciiName(mapped ?? domain);
  return `${encode(address.slice(0, at), keep)}@${encode(written, keep)}`;
}

/**
 * The headers by name, and the recipients among them. `Subject` is `subject`, so that a caller's header cannot add a
 * second one.
 */
function readHeaders(
  { headers, host }: URIComponents,
  rules: Rules,
): [fields: Record<string, unknown>, recipients: string[]] {
  const fields: Record<string, unknown> = Object.create(null);
  const lists: string[] = [];
  for (const [name, value] of Object.entries((typeof headers === "object" && headers) || {})) {
    const folded = rules.foldsNames ? name.toLowerCase() : undefined;
    if (folded === "to" && host === undefined && value !== undefined) lists.push(String(value));
    else fields[folded === "subject" || folded === "body" ? folded : name] = value;
  }
  return [fields, lists.length > 0 ? splitWithin(lists.join(","), ",", "addresses") : []];
}

/** Moves those fields back to the path and the query. */
export function writeMailto(components: URIComponents, options: URIOptions, rules: Rules): void {
  const { to } = components;
  const [fields, recipients] = readHeaders(components, rules);
  const writeList = (addresses: readonly unknown[]): string =>
    joinWithin(
      addresses.map((address) => writeAddress(String(address), options, rules)),
      ",",
    );
  if (to !== undefined && to !== null && components.host === undefined)
    components.path = writeList(checkArray(Array.isArray(to) ? to : [to], "addresses"));
  if (recipients.length > 0)
    components.path = delimit("", components.path || undefined, ",") + writeList(recipients);
  for (const name of ["subject", "body"] as const) {
    const value = components[name];
    if (rules.writesEmptyFields ? value !== undefined : value) fields[name] = value;
  }
  const keep = "!$'()*+,;:@";
  const pairs = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${encode(name, keep)}=${encode(value, keep)}`);
  if (pairs.length > 0) components.query = joinWithin(pairs, "&");
}
