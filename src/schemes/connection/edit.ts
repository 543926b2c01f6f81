// Replacing some pieces of a connection string.

import { checkKeys } from "../../checks/arguments.js";
import { escapeAll } from "../../codec/escape.js";
import type { ReferenceInput } from "../../reference/input.js";
import { splitConnection } from "./parse.js";
import { editQuery, hasPair, type Pairs, writePairs, writeQuery } from "./query.js";
import { joinConnection, type WrittenConnection } from "./syntax.js";
import type { ConnectionParts } from "./types.js";
import {
  checkScheme,
  encodeIfPresent,
  needsSlash,
  needsSlashAfterUser,
  PART_NAMES,
  writeDatabase,
  writeHosts,
} from "./write.js";

type Changes = Partial<ConnectionParts>;

/** The pieces that an edit writes. A piece that is set to `undefined` is removed. */
interface Edit {
  readonly pieces: Partial<WrittenConnection>;
  readonly pairs: Pairs;
}

/** Writes the changes. A user or a password goes where the text has it, or else into the userinfo. */
function writeChanges(old: WrittenConnection, changes: Changes): Edit {
  const scheme = "scheme" in changes ? checkScheme(changes.scheme) : old.scheme;
  const pieces: Edit["pieces"] = { scheme };
  if ("hosts" in changes) pieces.hosts = writeHosts(changes.hosts);
  const hasHosts = ("hosts" in changes ? pieces.hosts : old.hosts) !== "";
  if ("database" in changes) pieces.database = writeDatabase(changes.database, scheme, hasHosts);

  const { params = [] } = changes;
  const pairs = writePairs(scheme, params);
  const dropsQuery = "params" in changes && changes.params === undefined;
  if (dropsQuery) pieces.query = undefined;

  // In `redis://:pw@h` the empty user is only there because of the password, and is removed with it.
  const hasUser = old.user !== undefined && (old.user !== "" || old.password === undefined);
  if ("password" in changes && !hasUser) pieces.user = undefined;
  const isInUserinfo = { user: hasUser, password: old.password !== undefined };
  for (const name of ["user", "password"] as const) {
    if (!(name in changes)) continue;
    const written = encodeIfPresent(changes[name], name);
    const isInQuery = !dropsQuery && !pairs.has(name) && hasPair(scheme, old.query, name);
    if (isInQuery) pairs.set(name, writeQuery([[name, changes[name]]]) ?? "");
    if (isInUserinfo[name] || !isInQuery) pieces[name] = written;
  }
  return { pieces, pairs };
}

/**
 * Replaces parts of a connection string by plain text, and leaves every other character as it was written.
 * A key set to `undefined` removes that part. `params` sets just the pairs that it names, as `withParams` does.
 * A user or a password changes wherever the text has it: in the userinfo, in a pair of that name, or in both.
 * @throws {UriError} `malformed` or `invalid-encoding` for a text that `parseConnection` refuses; `malformed`,
 * `invalid-segment` or `lone-surrogate` for a part that `buildConnection` refuses.
 * @example editConnection("postgres://h/app?options=-c+x", { database: "test" }) // "postgres://h/test?options=-c+x"
 */
export function editConnection(
  connection: ReferenceInput,
  changes: Partial<ConnectionParts>,
): string {
  const [old] = splitConnection(connection);
  const { pieces, pairs } = writeChanges(old, checkKeys(changes, PART_NAMES, "part"));
  const writesEscape = [...Object.values(pieces), ...pairs.values()].some((text) =>
    text?.includes("%"),
  );
  const edited = { ...old, ...pieces };
  edited.query = editQuery(edited.scheme, edited.query, pairs);
  // A raw space makes pg encode the whole text again, and so read `%2F` as it stands.
  if (writesEscape) edited.query &&= escapeAll(edited.query, / /g);

  // A slash that the text did without stays out.
  const wasBareQuery = old.database === undefined && old.query !== undefined;
  if (needsSlash(edited) && !wasBareQuery) edited.database ??= "";
  if (needsSlashAfterUser(edited) && !needsSlashAfterUser(old)) edited.database = "";

  // A space that ends the text would be trimmed when it is next read.
  const text = escapeAll(joinConnection(edited), /\s$/g);
  // Checks the result, since an edit can change how an old piece is read: once a host is added, the file name
  // `a;b=c` is a database with properties.
  splitConnection(text);
  return text;
}
