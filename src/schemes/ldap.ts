// RFC 4516, LDAP URLs.

import { defaultPort } from "../algorithm/schemes.js";
import { checkArray, checkChoice, checkKeys, checkText } from "../checks/arguments.js";
import { joinWithin, splitWithin } from "../checks/limits.js";
import { BOOLEAN, checkKind } from "../checks/options.js";
import { percentDecode } from "../codec/percent-decode.js";
import { percentEncode } from "../codec/percent-encode.js";
import { delimit } from "../grammar/components.js";
import { hostnameOf } from "../grammar/host.js";
import { cut } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { UriReference } from "../reference/uri-reference.js";
import { checkDecodable, decodeIfPresent, malformed, readComponents } from "./read.js";

/** One extension of an LDAP URL. */
export interface LdapExtension {
  type: string;
  value?: string | undefined;
  /** A client that does not know the extension must not go on. */
  critical?: boolean | undefined;
}

/** An LDAP URL, decoded, with the defaults of RFC 4516 section 3. */
export interface Ldap {
  scheme: "ldap" | "ldaps";
  /** `undefined` leaves the server to the client. */
  hostname: string | undefined;
  port: number;
  dn: string;
  /** Empty for all user attributes. */
  attributes: string[];
  scope: "base" | "one" | "sub";
  filter: string;
  extensions: LdapExtension[];
}

/** What `buildLdap` takes. */
export type LdapParts = { [Name in keyof Ldap]?: Readonly<Ldap[Name]> | undefined };

const SCOPES = ["base", "one", "sub"] as const;
const DEFAULT_FILTER = "(objectClass=*)";

/** RFC 4512 section 1.4: `oid` is a name or dotted numbers. */
function checkOid(type: string, uri?: string): string {
  if (/^(?:[a-z][a-z\d-]*|\d[\d.]*)$/i.test(type)) return type;
  throw malformed(type, "is not the type of an extension", uri);
}

function checkAttribute(attribute: string): string {
  if (checkText(attribute, "attribute")) return attribute;
  throw malformed(attribute, "is not an attribute");
}

function readExtension(text: string, uri: string): LdapExtension {
  const critical = text[0] === "!";
  const [type, value] = cut(critical ? text.slice(1) : text, "=");
  return { type: checkOid(percentDecode(type), uri), value: decodeIfPresent(value), critical };
}

/**
 * Reads an `ldap:` or `ldaps:` URL.
 * @throws {UriError} `wrong-scheme`, `malformed` or `invalid-encoding`; `invalid-character`, `invalid-escape`
 * or `invalid-ip-literal` for text that is not a valid IRI.
 * @example parseLdap("ldap:///c=GB?cn?one").scope // "one"
 */
export function parseLdap(uri: ReferenceInput): Ldap {
  const parts = readComponents(uri, "ldap", "ldaps");
  checkDecodable(parts);
  const { host, port, path, query = "" } = parts;
  const [attributes, scopeText, filter, extensions, extra] = query.split("?", 5);
  if (host === undefined || (parts.userinfo ?? parts.fragment ?? extra) !== undefined) {
    throw malformed(textOf(uri), "must be ldap://host/dn?attributes?scope?filter?extensions");
  }
  const scope = SCOPES.find((name) => name === percentDecode(scopeText || "base").toLowerCase());
  if (!scope) throw malformed(textOf(uri), `must have one of the scopes ${SCOPES.join(", ")}`);
  const scheme = parts.scheme?.toLowerCase() === "ldap" ? "ldap" : "ldaps";
  return {
    scheme,
    hostname: percentDecode(hostnameOf(host)) || undefined,
    port: Number(port || defaultPort(scheme)),
    dn: percentDecode(path.slice(1)),
    attributes: attributes
      ? splitWithin(attributes, ",", "attributes").map((name) =>
          checkAttribute(percentDecode(name)),
        )
      : [],
    scope,
    filter: percentDecode(filter || DEFAULT_FILTER),
    extensions: extensions
      ? splitWithin(extensions, ",", "extensions").map((text) => readExtension(text, textOf(uri)))
      : [],
  };
}

/** Section 2.1: "?" is always escaped, and "," inside an item of a list. */
function encodeItem(text: string): string {
  return percentEncode(text, { keep: "!$&'()*+;=:@" });
}

function writeExtension(extension: LdapExtension): string {
  const given = checkKeys(extension, ["type", "value", "critical"], "extension key");
  const { type, value, critical } = given;
  checkKind(critical, BOOLEAN, "critical flag");
  const encoded = value === undefined ? value : encodeItem(checkText(value, "value"));
  return (critical ? "!" : "") + checkOid(checkText(type, "type")) + delimit("=", encoded);
}

/**
 * Writes an LDAP URL, leaving out what is the default. `dn` and `filter` are in LDAP's own syntax.
 * @throws {UriError} `malformed` or `lone-surrogate`.
 * @example buildLdap({ hostname: "h", dn: "o=An Example", scope: "sub" }).href // "ldap://h/o=An%20Example??sub"
 */
export function buildLdap(parts: LdapParts): UriReference {
  const given = checkKeys(
    parts,
    ["scheme", "hostname", "port", "dn", "attributes", "scope", "filter", "extensions"],
    "part",
  );
  const {
    scheme = "ldap",
    hostname = "",
    dn = "",
    scope = "base",
    filter = DEFAULT_FILTER,
  } = given;
  const { attributes = [], extensions = [] } = given;
  const fields = [
    joinWithin(checkArray(attributes, "attributes").map(checkAttribute).map(encodeItem), ","),
    checkChoice(scope, SCOPES, "scope") === "base" ? "" : scope,
    filter === DEFAULT_FILTER
      ? ""
      : percentEncode(checkText(filter, "filter"), { component: "segment" }),
    joinWithin(checkArray(extensions, "extensions").map(writeExtension), ","),
  ];
  while (fields.at(-1) === "") fields.pop();
  return UriReference.build({
    scheme: checkChoice(scheme, ["ldap", "ldaps"], "scheme"),
    hostname,
    port: given.port === defaultPort(scheme) ? undefined : given.port,
    segments: [checkText(dn, "dn")],
  }).copyWith({ query: fields.join("?") || undefined });
}
