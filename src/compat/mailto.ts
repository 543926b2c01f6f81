// The fields of `mailto:` (RFC 6068), as uri-js and fast-uri have them.

import { checkArray, checkText } from "../checks/arguments.js";
import { joinWithin, splitWithin } from "../checks/limits.js";
import { setOwn } from "../checks/own.js";
import { wellFormed } from "../codec/escape.js";
import { readPairs } from "../codec/pairs.js";
import { percentEncode } from "../codec/percent-encode.js";
import { unescapeLeniently } from "../codec/unescape.js";
import { toAsciiName, toUnicodeName } from "./hosts.js";
import type { Rules } from "./rules.js";
import type { URIComponents, URIOptions } from "./types.js";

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
  components.to = addresses.map((address) => readAddress(address, options));
  if (components.to.some((address) => !address.includes("@")))
    components.error ??= 'An address must have an "@"';
  components.path = undefined;
  components.query = undefined;
}

function encode(value: unknown, keep: string): string {
  return percentEncode(wellFormed(checkText(String(value))), { keep });
}

function writeAddress(address: string, options: URIOptions): string {
  const keep = "!$'()*+=";
  const at = address.lastIndexOf("@");
  if (at < 0) return encode(address, keep);
  const domain = address.slice(at + 1);
  const written = options.iri ? toUnicodeName(domain) : toAsciiName(domain);
  return `${encode(address.slice(0, at), keep)}@${encode(written, keep)}`;
}

/** Moves those fields back to the path and the query. */
export function writeMailto(components: URIComponents, options: URIOptions, rules: Rules): void {
  const { to, headers } = components;
  if (to !== undefined && to !== null && components.host === undefined) {
    const addresses = checkArray(Array.isArray(to) ? to : [to], "addresses");
    components.path = joinWithin(
      addresses.map((address) => writeAddress(String(address), options)),
      ",",
    );
  }
  const fields: Record<string, unknown> = typeof headers === "object" ? { ...headers } : {};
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
