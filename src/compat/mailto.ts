// The fields of `mailto:` (RFC 6068), as uri-js and fast-uri have them.

import { wellFormed } from "../codec/escape.js";
import { readPairs } from "../codec/pairs.js";
import { percentEncode } from "../codec/percent-encode.js";
import { unescapeLeniently } from "../codec/unescape.js";
import { checkArray, checkText } from "../errors/arguments.js";
import { joinWithin, splitWithin } from "../errors/limits.js";
import type { URIComponents, URIOptions } from "./components.js";
import { toAsciiName } from "./hosts.js";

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
export function readMailto(components: URIComponents, options: URIOptions): void {
  if (components.host !== undefined) {
    components.error ??= 'A mailto URI must not have "//"';
    components.to = [];
    return;
  }
  const lists = components.path ? [components.path] : [];
  for (const [encodedName, value] of readPairs(components.query ?? "", "&", (text) => text)) {
    const name = unescapeLeniently(encodedName);
    const field = name.toLowerCase();
    if (field === "to") {
      lists.push(value);
    } else if (field === "subject" || field === "body") {
      components[field] = unescapeLeniently(value);
    } else {
      // With no prototype, a header may be called "__proto__".
      const headers = components.headers ?? Object.create(null);
      headers[name] = unescapeLeniently(value);
      components.headers = headers;
    }
  }
  const addresses = lists.length > 0 ? splitWithin(lists.join(","), ",", "addresses") : [];
  components.to = addresses.map((address) => readAddress(address, options));
  if (components.to.some((address) => !address.includes("@")))
    components.error ??= 'An address must have an "@"';
  components.path = undefined;
  components.query = undefined;
}

function writeAddress(address: string, options: URIOptions): string {
  const at = checkText(address, "address").lastIndexOf("@");
  const encode = (text: string): string => percentEncode(wellFormed(text), { keep: "!$'()*+=" });
  if (at < 0) return encode(address);
  const domain = address.slice(at + 1);
  return `${encode(address.slice(0, at))}@${encode(options.iri ? domain : toAsciiName(domain))}`;
}

/** Moves those fields back to the path and the query. */
export function writeMailto(components: URIComponents, options: URIOptions): void {
  const { to, subject, body, headers } = components;
  if (to !== undefined && components.host === undefined) {
    components.path = joinWithin(
      checkArray(to, "addresses").map((address) => writeAddress(address, options)),
      ",",
    );
  }
  const encode = (text: string): string =>
    percentEncode(wellFormed(checkText(text, "header")), { keep: "!$'()*+,;:@" });
  const fields = Object.entries({
    ...headers,
    ...(subject !== undefined && { subject }),
    ...(body !== undefined && { body }),
  });
  if (fields.length > 0) {
    components.query = joinWithin(
      fields.map(([name, value]) => `${encode(name)}=${encode(value)}`),
      "&",
    );
  }
}
