// RFC 6068, the "mailto" scheme.

import { readPairs } from "../codec/pairs.js";
import { percentDecode } from "../codec/percent-decode.js";
import { percentEncode } from "../codec/percent-encode.js";
import { rewrite } from "../codec/rewrite.js";
import { checkArray, checkKeys, checkText } from "../errors/arguments.js";
import { checkCount, joinWithin, splitWithin } from "../errors/limits.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { UriReference } from "../reference/uri-reference.js";
import { entriesOf, recordOf } from "./fields.js";
import { malformed, readTextComponents } from "./read.js";

/** A `mailto:` URI, decoded. */
export interface Mailto {
  to: string[];
  cc: string[];
  bcc: string[];
  subject: string | undefined;
  body: string | undefined;
  /** The other header fields, by lower-case name. */
  headers: Record<string, string>;
}

/** What `buildMailto` takes. */
export type MailtoParts = { [Name in keyof Mailto]?: Readonly<Mailto[Name]> | undefined };

/** Section 7: in a header, a line break would start another header. */
function checkLine(text: string): string {
  if (/[\r\n]/.test(text)) throw malformed(text, "has a line break, which only the body may");
  return text;
}

/** Splits a decoded list at the commas outside quoted strings (RFC 5322 section 3.4). */
function splitAddresses(list: string): string[] {
  let isQuoted = false;
  const lines = rewrite(checkLine(list), /\\.|[",]/gs, (token) => {
    if (token === '"') isQuoted = !isQuoted;
    return token === "," && !isQuoted ? "\n" : token;
  });
  if (isQuoted) throw malformed(list, "has an unclosed quotation mark");
  return splitWithin(lines, "\n", "addresses").flatMap((address) => address.trim() || []);
}

/**
 * Reads a `mailto:` URI. A `+` is a plus.
 * @example parseMailto("mailto:a@example.com?subject=Hi").subject // "Hi"
 */
export function parseMailto(uri: ReferenceInput): Mailto {
  const { host, path, query } = readTextComponents(uri, "mailto");
  if (host !== undefined) throw malformed(textOf(uri), 'must not have "//" after "mailto:"');
  const lists = {
    to: splitAddresses(percentDecode(path)),
    cc: [] as string[],
    bcc: [] as string[],
  };
  const fields: [string, string][] = [];
  for (const [encodedName, encodedValue] of readPairs(query ?? "", "&", (text) => text)) {
    const name = checkLine(percentDecode(encodedName)).toLowerCase();
    const value = percentDecode(encodedValue);
    if (name !== "to" && name !== "cc" && name !== "bcc") {
      fields.push([name, name === "body" ? value : checkLine(value)]);
      continue;
    }
    if (encodedValue.includes("?")) throw malformed(value, 'has a "?": fields are joined by "&"');
    for (const address of splitAddresses(value)) {
      lists[name].push(address);
      checkCount(lists.to.length + lists.cc.length + lists.bcc.length, "addresses");
    }
  }
  const { subject, body, ...headers } = recordOf(fields);
  return { ...lists, subject, body, headers };
}

/** Section 2's `some-delims`, less those that old readers take for separators or a space. */
function encode(text: string): string {
  return percentEncode(text, { keep: "!$'()*" });
}

function encodeAddresses(addresses: readonly string[], name: string): string {
  const encoded = checkArray(addresses, name).map((address) => {
    if (splitAddresses(checkText(address, "address"))[0] !== address || /\\$/.test(address)) {
      throw malformed(address, "is not exactly one address");
    }
    // Only the "@" before the domain is a delimiter.
    const at = address.lastIndexOf("@");
    return at < 0
      ? encode(address)
      : `${encode(address.slice(0, at))}@${encode(address.slice(at + 1))}`;
  });
  return joinWithin(encoded, ",");
}

/**
 * Writes a `mailto:` URI. Line breaks in the body become CRLF, as section 5 asks.
 * @example buildMailto({ to: ["a@example.com"], subject: "Hi" }).href // "mailto:a@example.com?subject=Hi"
 */
export function buildMailto(parts: MailtoParts): UriReference {
  checkKeys(parts, ["to", "cc", "bcc", "subject", "body", "headers"], "part");
  const { to = [], cc = [], bcc = [], subject, body, headers = {} } = parts;
  const fields: string[] = [];
  for (const [name, addresses] of Object.entries({ cc, bcc })) {
    const list = encodeAddresses(addresses, name);
    if (list) fields.push(`${name}=${list}`);
  }
  if (subject !== undefined) {
    fields.push(`subject=${encode(checkLine(checkText(subject, "subject")))}`);
  }
  for (const [name, value] of entriesOf(headers, "header")) {
    // RFC 5322 section 3.6.8: a field's name is printable ASCII, with no colon.
    if (!/^[!-9;-~]+$/.test(name)) throw malformed(name, "is not the name of a header");
    if (/^(?:to|cc|bcc|subject|body)$/i.test(name)) throw malformed(name, "has a part of its own");
    fields.push(`${encode(name)}=${encode(checkLine(value))}`);
  }
  if (body !== undefined) {
    fields.push(`body=${encode(rewrite(checkText(body, "body"), /\r\n?|\n/g, () => "\r\n"))}`);
  }
  const query = joinWithin(fields, "&") || undefined;
  return UriReference.from({ scheme: "mailto", path: encodeAddresses(to, "to"), query });
}
