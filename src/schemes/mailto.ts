// RFC 6068, the "mailto" scheme.

import { checkArray, checkKeys, checkText } from "../checks/arguments.js";
import { checkCount, joinWithin } from "../checks/limits.js";
import { readPairs } from "../codec/pairs.js";
import { percentDecode } from "../codec/percent-decode.js";
import { percentEncode } from "../codec/percent-encode.js";
import { rewrite } from "../codec/rewrite.js";
import { cut } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { UriReference } from "../reference/uri-reference.js";
import { entriesOf, recordOf } from "./fields.js";
import { checkDecodable, malformed, readComponents } from "./read.js";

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
function checkLine(text: string, uri?: string): string {
  if (/[\r\n]/.test(text)) throw malformed(text, "has a line break, which only the body may", uri);
  return text;
}

/** RFC 5322 section 3.6.8: a field's name is printable ASCII, with no colon. */
function checkFieldName(name: string, uri?: string): string {
  if (/^[!-9;-~]+$/.test(name)) return name;
  throw malformed(name, "is not the name of a header", uri);
}

/** Splits a decoded list at the commas outside quoted strings (RFC 5322 section 3.4). */
function splitAddresses(list: string, uri?: string): string[] {
  checkLine(list, uri);
  const addresses: string[] = [];
  let count = 0;
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at <= list.length; at++) {
    const character = list[at] ?? ",";
    if (character === '"') {
      isQuoted = !isQuoted;
    } else if (isQuoted) {
      // A backslash quotes only within quotation marks.
      if (character === "\\") at++;
    } else if (character === ",") {
      checkCount(++count, "addresses");
      const address = list.slice(start, at).trim();
      if (address !== "") addresses.push(address);
      start = at + 1;
    }
  }
  if (isQuoted) throw malformed(list, "has an unclosed quotation mark", uri);
  return addresses;
}

/** Whether every reader takes the text for one address. */
function isOneAddress(address: string): boolean {
  if (splitAddresses(address)[0] !== address) return false;
  // Mail programs disagree on a backslash outside quotation marks, and on quotation marks inside a comment.
  const [beforeQuotes] = cut(address, '"');
  const afterQuotes = address.slice(address.lastIndexOf('"') + 1);
  if (beforeQuotes.includes("\\") || afterQuotes.includes("\\")) return false;
  if (address.includes(",") && /[([]/.test(beforeQuotes)) return false;
  // Some programs also split at ";", as in `a@h;b@h`.
  return !/@[^@";]*;[^@]*@/.test(address);
}

/**
 * Reads a `mailto:` URI. A `+` is a plus.
 * @throws {UriError} `wrong-scheme`, `malformed` or `invalid-encoding`; `invalid-character`, `invalid-escape`
 * or `invalid-ip-literal` for text that is not a valid IRI.
 * @example parseMailto("mailto:a@example.com?subject=Hi").subject // "Hi"
 */
export function parseMailto(uri: ReferenceInput): Mailto {
  const parts = readComponents(uri, "mailto");
  const { host, path, query } = parts;
  checkDecodable(parts, "#");
  const text = textOf(uri);
  if (host !== undefined) throw malformed(text, 'must not have "//" after "mailto:"');
  const lists = {
    to: splitAddresses(percentDecode(path), text),
    cc: [] as string[],
    bcc: [] as string[],
  };
  const fields: [string, string][] = [];
  for (const [encodedName, encodedValue] of readPairs(query ?? "", "&", (piece) => piece)) {
    const name = checkFieldName(percentDecode(encodedName), text).toLowerCase();
    const value = percentDecode(encodedValue);
    if (name !== "to" && name !== "cc" && name !== "bcc") {
      fields.push([name, name === "body" ? value : checkLine(value, text)]);
      continue;
    }
    if (encodedValue.includes("?"))
      throw malformed(value, 'has a "?": fields are joined by "&"', text);
    for (const address of splitAddresses(value, text)) {
      lists[name].push(address);
      checkCount(lists.to.length + lists.cc.length + lists.bcc.length, "addresses");
    }
  }
  const { subject, body, ...headers } = {
    subject: undefined,
    body: undefined,
    ...recordOf(fields, text),
  };
  return { ...lists, subject, body, headers };
}

/** Section 2's `some-delims`, less those that old readers take for separators or a space. */
function encode(text: string): string {
  return percentEncode(text, { keep: "!$'()*" });
}

function encodeAddresses(addresses: readonly string[], name: string): string {
  const encoded = checkArray(addresses, name).map((address) => {
    if (!isOneAddress(checkText(address, "address"))) {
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
 * @throws {UriError} `malformed` or `lone-surrogate`.
 * @example buildMailto({ to: ["a@example.com"], subject: "Hi" }).href // "mailto:a@example.com?subject=Hi"
 */
export function buildMailto(parts: MailtoParts): UriReference {
  const given = checkKeys(parts, ["to", "cc", "bcc", "subject", "body", "headers"], "part");
  const { to = [], cc = [], bcc = [], subject, body, headers = {} } = given;
  const fields: string[] = [];
  for (const [name, addresses] of Object.entries({ cc, bcc })) {
    const list = encodeAddresses(addresses, name);
    if (list) fields.push(`${name}=${list}`);
  }
  if (subject !== undefined) {
    fields.push(`subject=${encode(checkLine(checkText(subject, "subject")))}`);
  }
  for (const [name, value] of entriesOf(headers, "header")) {
    checkFieldName(name);
    if (/^(?:to|cc|bcc|subject|body)$/i.test(name)) throw malformed(name, "has a part of its own");
    fields.push(`${encode(name)}=${encode(checkLine(value))}`);
  }
  if (body !== undefined) {
    fields.push(`body=${encode(rewrite(checkText(body, "body"), /\r\n?|\n/g, () => "\r\n"))}`);
  }
  const query = joinWithin(fields, "&") || undefined;
  return UriReference.from({ scheme: "mailto", path: encodeAddresses(to, "to"), query });
}
