// Writing a new connection string, or some pieces of an existing one, from plain text.

import { isDotSegment } from "../../algorithm/dot-segments.js";
import { checkArray, checkKeys, checkText } from "../../checks/arguments.js";
import { joinWithin } from "../../checks/limits.js";
import { checkKind } from "../../checks/options.js";
import { escapeAll } from "../../codec/escape.js";
import type { FormInput } from "../../codec/form-entries.js";
import { percentEncode } from "../../codec/percent-encode.js";
import { appendParams, withParams } from "../../edit/params.js";
import { UriError } from "../../errors/classes.js";
import { matchEnd } from "../../grammar/characters.js";
import { delimit } from "../../grammar/components.js";
import { URI } from "../../grammar/grammars.js";
import { layoutOf } from "../../grammar/layout.js";
import type { ReferenceInput } from "../../reference/input.js";
import { splitConnection } from "./parse.js";
import {
  BEFORE_NEXT_STRING,
  BEFORE_PROPERTY,
  isAddress,
  isPort,
  joinConnection,
  SCHEME,
} from "./syntax.js";
import type { ConnectionParts } from "./types.js";

const PART_NAMES = ["scheme", "user", "password", "hosts", "database", "params"];

function checkScheme(given: string | undefined): string {
  const scheme = checkText(given, "scheme");
  if (matchEnd(SCHEME, scheme) === scheme.length) return scheme;
  throw new UriError("malformed", 'The scheme must be a name such as "postgres", with no "://"');
}

function encodeIfPresent(text: string | undefined, name: string): string | undefined {
  return text === undefined ? undefined : percentEncode(checkText(text, name));
}

function writeHostAndPort(host: { hostname: string; port?: number | undefined }): string {
  checkKeys(host, ["hostname", "port"], "host key");
  const { hostname, port } = host;
  checkKind(port, ["number"], "port");
  if (port !== undefined && !isPort(port))
    throw new UriError("malformed", "The port must be a whole number from 1 to 65535");
  if (/^[\w.-]+:\d+$/.test(checkText(hostname, "hostname")))
    throw new UriError("malformed", "The hostname has a port: give that as a part of its own");
  const address = hostname[0] === "[" && hostname.endsWith("]") ? hostname.slice(1, -1) : hostname;
  const written = isAddress(address)
    ? `[${percentEncode(address, { keep: ":" })}]`
    : percentEncode(hostname);
  return written + delimit(":", port?.toString());
}

function writeHosts(hosts: ConnectionParts["hosts"] = []): string {
  const list = joinWithin(checkArray(hosts, "hosts").map(writeHostAndPort), ",");
  if (list === "" && hosts.length > 0)
    throw new UriError("malformed", "The only host is empty: give no hosts instead");
  return list;
}

/** Escapes as little as it can, since SQLAlchemy and ioredis do not decode a database. */
function writeDatabase(database: string | undefined, hasHosts: boolean): string | undefined {
  if (database === undefined) return undefined;
  // Clients that read it with `URL` would drop it, however it is escaped.
  if (isDotSegment(checkText(database, "database")))
    throw new UriError("invalid-segment", `The database must not be "${database}"`);
  // A lone "/" is AMQP's usual virtual host.
  const isFilePath = !hasHosts && database !== "/";
  let written = escapeAll(database, URI.sets[isFilePath ? "path" : "segment"].unsafe);
  for (const delimiter of [/@/g, BEFORE_PROPERTY, BEFORE_NEXT_STRING])
    written = escapeAll(written, delimiter);
  return written;
}

/**
 * Whether a query with no database needs a slash before it. The slash is not always safe to add: to AMQP,
 * `amqp://h/?a=1` names another virtual host than `amqp://h?a=1`.
 */
function needsSlash(scheme: string, query: string | undefined): boolean {
  if (query === undefined) return false;
  // MongoDB's older drivers require it. Without it, libpq takes a raw "@" for the end of a password.
  return /(?:^|:)mongodb(?:\+|$)/i.test(scheme) || query.includes("@");
}

/**
 * Writes a connection string from plain text, which it escapes. It gives a string, as a list of hosts is no URI.
 * @throws {UriError} `malformed` for a bad scheme, host or port; `invalid-segment` for the database `.` or `..`;
 * `lone-surrogate`.
 * @example buildConnection({ scheme: "redis", password: "p#", hosts: [{ hostname: "h" }] }) // "redis://:p%23@h"
 */
export function buildConnection(parts: ConnectionParts): string {
  checkKeys(parts, PART_NAMES, "part");
  const { params = [] } = parts;
  const scheme = checkScheme(parts.scheme);
  const user = encodeIfPresent(parts.user, "user");
  const password = encodeIfPresent(parts.password, "password");
  const hosts = writeHosts(parts.hosts);
  const query = appendParams(undefined, params, URI);
  const database =
    writeDatabase(parts.database, hosts !== "") ?? (needsSlash(scheme, query) ? "" : undefined);
  return joinConnection({ scheme, user, password, hosts, database, query });
}

/** `withParams` on a query in which "+" is a plus. It borrows the scheme `mailto:`, which has that rule. */
function editQuery(query: string | undefined, params: FormInput | undefined): string | undefined {
  if (params === undefined) return undefined;
  return withParams(layoutOf(`mailto:${delimit("?", query)}`), params, URI).query;
}

/**
 * Replaces parts of a connection string by plain text, and leaves every other character as it was written.
 * A key set to `undefined` removes that part. `params` sets just the pairs that it names, as `withParams` does.
 * @throws {UriError} `malformed` or `invalid-encoding` for a text that `parseConnection` refuses; `malformed`,
 * `invalid-segment` or `lone-surrogate` for a part that `buildConnection` refuses.
 * @example editConnection("postgres://h/app?options=-c+x", { database: "test" }) // "postgres://h/test?options=-c+x"
 */
export function editConnection(
  connection: ReferenceInput,
  changes: Partial<ConnectionParts>,
): string {
  const [old] = splitConnection(connection);
  checkKeys(changes, PART_NAMES, "part");
  const edited = { ...old };
  if ("scheme" in changes) edited.scheme = checkScheme(changes.scheme);
  if ("password" in changes) {
    edited.password = encodeIfPresent(changes.password, "password");
    // In `redis://:pw@h` the empty user is only there because of the password, and is removed with it.
    if (old.user === "" && old.password !== undefined) edited.user = undefined;
  }
  if ("user" in changes) edited.user = encodeIfPresent(changes.user, "user");
  if ("hosts" in changes) edited.hosts = writeHosts(changes.hosts);
  if ("database" in changes) edited.database = writeDatabase(changes.database, edited.hosts !== "");
  if ("params" in changes) edited.query = editQuery(old.query, changes.params);
  const wasBareQuery = old.database === undefined && old.query !== undefined;
  if (!wasBareQuery && needsSlash(edited.scheme, edited.query)) edited.database ??= "";

  // A space that ends the text would be trimmed when it is next read.
  const text = escapeAll(joinConnection(edited), /\s$/g);
  // Checks the result, since an edit can change how an old piece is read: once a host is added, the file name
  // `a;b=c` is a database with properties.
  splitConnection(text);
  return text;
}
