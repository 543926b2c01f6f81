// The connection string that PostgreSQL, MongoDB, MySQL, Redis, AMQP and Kafka share:
//
//     scheme "://" [ user [ ":" password ] "@" ] [ host *( "," host ) ] [ "/" database ] [ "?" params ]
//
// With a list of hosts or an "_" in its scheme, it is no URI. Any piece of a bad one may be a password,
// so no message quotes it.

import { isDotSegment } from "../algorithm/dot-segments.js";
import type { FormInput } from "../codec/form-entries.js";
import { readPairs } from "../codec/pairs.js";
import { percentDecode } from "../codec/percent-decode.js";
import { percentEncode } from "../codec/percent-encode.js";
import { STRAY_PERCENT } from "../codec/unescape.js";
import { joinUserinfo } from "../edit/compose.js";
import { appendParams } from "../edit/params.js";
import { checkArray, checkKeys, checkText } from "../errors/arguments.js";
import { type ComponentName, UriError, UriSyntaxError } from "../errors/classes.js";
import { checkLength, joinWithin, splitWithin } from "../errors/limits.js";
import { checkKind } from "../errors/options.js";
import { indexOrEnd, matchEnd } from "../grammar/characters.js";
import { delimit } from "../grammar/components.js";
import { URI } from "../grammar/grammars.js";
import { hostnameOf } from "../grammar/host.js";
import { parseIPv6 } from "../grammar/ip-address.js";
import { cut, splitAuthority, splitUserinfo } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { decodeIfPresent } from "./read.js";

/** One host of a connection string. */
export interface ConnectionHost {
  /** A name, an address with no brackets, or the path of a socket. */
  hostname: string;
  port: number | undefined;
}

/** A connection string as plain text. A part that is absent is `undefined`. */
export interface Connection {
  /** As written, such as `mongodb+srv`, `SASL_SSL` or `jdbc:postgresql`. */
  scheme: string;
  user: string | undefined;
  password: string | undefined;
  hosts: ConnectionHost[];
  /** The path without its first slash, unless that is empty. */
  database: string | undefined;
  /** The query's pairs, in which `+` is a plus. */
  params: [name: string, value: string][];
}

/** What `buildConnection` takes. */
export interface ConnectionParts {
  scheme: string;
  user?: string | undefined;
  password?: string | undefined;
  hosts?: readonly { hostname: string; port?: number | undefined }[] | undefined;
  database?: string | undefined;
  params?: FormInput | undefined;
}

const SCHEME = /(?:jdbc:)?[a-z][\w+.-]*/iy;

/** SQL Server's `db:1433;user=ann`, or .NET's `cache:6379,password=a`. Any "@" further on is in one of its values. */
const HOST_BEFORE_FIELD = /[\w.\\-]*(?::\d+)?(?=[;,] ?[a-z][\w ]*=)/iy;

const ESCAPE_IT = "escape the password, or whichever part holds it, with percentEncode";

function malformedAt(index: number, problem: string, component?: ComponentName): UriSyntaxError {
  const message = `At index ${index}, the connection string ${problem}`;
  return new UriSyntaxError("malformed", message, index, component);
}

function otherFormat(index: number): UriSyntaxError {
  return malformedAt(
    index,
    "has fields after its host, as in SQL Server's host;key=value, which is another format",
    "host",
  );
}

function isPort(port: number): boolean {
  return Number.isInteger(port) && port >= 1 && port <= 65535;
}

/** Whether a hostname is an IPv6 address, which may have a zone. */
function isAddress(hostname: string): boolean {
  return parseIPv6(cut(hostname, "%")[0]) !== undefined;
}

/** Refuses what one client takes for a part of the password, and another for a delimiter. */
function checkUnambiguous(text: string, authorityEnd: number, pathEnd: number): void {
  const hash = text.indexOf("#");
  if (hash >= 0) throw malformedAt(hash, `has a raw "#": ${ESCAPE_IT}`);
  // libpq looks for the credentials up to the first "/", even past a "?".
  const at = text.indexOf("@", authorityEnd);
  if (at >= 0 && (at < pathEnd || text[authorityEnd] === "?"))
    throw malformedAt(at, `has an "@" after its host: ${ESCAPE_IT}`);
  const percent = text.search(STRAY_PERCENT);
  if (percent >= 0) throw malformedAt(percent, `has a "%" that starts no escape: ${ESCAPE_IT}`);
}

/** Reads `host[:port]`, which stands at `index`. */
function readHost(written: string, index: number): ConnectionHost {
  const field = written.search(/[;=]/);
  if (field >= 0) throw otherFormat(index + field);
  if (parseIPv6(written)) throw malformedAt(index, "needs brackets around its address", "host");
  const { host = "", port } = splitAuthority(written);
  const isBracketed = host[0] === "[" && host.endsWith("]");
  const hostname = percentDecode(isBracketed ? hostnameOf(host) : host);
  if (isBracketed ? !isAddress(hostname) : /[\s[\]]/.test(host))
    throw malformedAt(index, "has a host with white space, or brackets around no address", "host");
  if (port && !(/^\d+$/.test(port) && isPort(Number(port))))
    throw malformedAt(index + host.length + 1, "must have a port from 1 to 65535", "port");
  return { hostname, port: port ? Number(port) : undefined };
}

function readHosts(list: string, start: number): ConnectionHost[] {
  if (list === "") return [];
  let next = start;
  return splitWithin(list, ",", "hosts").map((written) => {
    const index = next;
    next += written.length + ",".length;
    return readHost(written, index);
  });
}

/**
 * Reads the connection string of a database or a broker. It knows no product's options or default ports.
 * @throws {UriError} `malformed` for another format, and for text that clients read in different ways;
 * `invalid-encoding`.
 * @example parseConnection("mongodb://a:1,b/db").hosts // [{ hostname: "a", port: 1 }, { hostname: "b", port: undefined }]
 */
export function parseConnection(connection: ReferenceInput): Connection {
  // Padding at the start is skipped and not cut off, so that an index is into the caller's text.
  const text = textOf(connection).trimEnd();
  const schemeStart = matchEnd(/\s*/y, text);
  const schemeEnd = matchEnd(SCHEME, text, schemeStart);
  if (schemeEnd < 0 || !text.startsWith("://", schemeEnd))
    throw malformedAt(schemeStart, "must start with scheme://", "scheme");

  const start = schemeEnd + "://".length;
  const field = matchEnd(HOST_BEFORE_FIELD, text, start);
  if (field >= 0) throw otherFormat(field);
  const pathEnd = indexOrEnd(text, "?", start);
  const authorityEnd = indexOrEnd(text, "/", start, pathEnd);
  checkUnambiguous(text, authorityEnd, pathEnd);
  // Kafka's `PLAINTEXT://a:1,SSL://b:2` is a list of whole strings.
  if (text.startsWith("://", authorityEnd - 1))
    throw malformedAt(authorityEnd - 1, "has a second scheme: read each string by itself");
  // Decoded whole, so that an error's index is into the caller's text.
  percentDecode(text);

  const at = text.lastIndexOf("@", authorityEnd);
  const [user, password] = splitUserinfo(at < 0 ? undefined : text.slice(start, at));
  const hostsStart = Math.max(start, at + 1);
  return {
    scheme: text.slice(schemeStart, schemeEnd),
    user: decodeIfPresent(user),
    password: decodeIfPresent(password),
    hosts: readHosts(text.slice(hostsStart, authorityEnd), hostsStart),
    database: percentDecode(text.slice(authorityEnd + 1, pathEnd)) || undefined,
    params: readPairs(text.slice(pathEnd + 1), "&", (piece) => percentDecode(piece)),
  };
}

function encodeIfPresent(text: string | undefined, name: string): string | undefined {
  return text === undefined ? undefined : percentEncode(checkText(text, name));
}

function writeHost(host: { hostname: string; port?: number | undefined }): string {
  checkKeys(host, ["hostname", "port"], "host key");
  const { hostname, port } = host;
  checkKind(port, ["number"], "port");
  if (port !== undefined && !isPort(port))
    throw new UriError("malformed", "The port must be a whole number from 1 to 65535");
  if (/^[\w.-]+:\d+$/.test(checkText(hostname, "hostname")))
    throw new UriError("malformed", "The hostname has a port: give that as a part of its own");
  const written = isAddress(hostname)
    ? `[${percentEncode(hostname, { keep: ":" })}]`
    : percentEncode(hostname);
  return written + delimit(":", port?.toString());
}

/**
 * Writes a connection string from plain text, which it escapes. It gives a string, as a list of hosts is no URI.
 * @throws {UriError} `malformed` for a bad scheme, host or port; `invalid-segment` for the database `.` or `..`;
 * `lone-surrogate`.
 * @example buildConnection({ scheme: "redis", password: "p#", hosts: [{ hostname: "h" }] }) // "redis://:p%23@h"
 */
export function buildConnection(parts: ConnectionParts): string {
  checkKeys(parts, ["scheme", "user", "password", "hosts", "database", "params"], "part");
  const { scheme, hosts = [], params = [] } = parts;
  if (matchEnd(SCHEME, checkText(scheme, "scheme")) !== scheme.length)
    throw new UriError("malformed", 'The scheme must be a name such as "postgres", with no "://"');
  const userinfo = joinUserinfo(
    encodeIfPresent(parts.user, "user"),
    encodeIfPresent(parts.password, "password"),
  );
  const list = joinWithin(checkArray(hosts, "hosts").map(writeHost), ",");
  if (list === "" && hosts.length > 0)
    throw new UriError("malformed", "The only host is empty: give no hosts instead");
  const database = encodeIfPresent(parts.database, "database") ?? "";
  // Clients that read it with `URL` would drop it, however it is escaped.
  if (isDotSegment(database))
    throw new UriError("invalid-segment", `The database must not be "${database}"`);
  const query = appendParams(undefined, params, URI);
  // MongoDB's older drivers want the "/" before a query too.
  const path = database || query ? `/${database}` : "";
  return checkLength(
    `${scheme}://${delimit("", userinfo, "@")}${list}${path}${delimit("?", query)}`,
  );
}
