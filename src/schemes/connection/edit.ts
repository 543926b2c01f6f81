// Replacing some pieces of a connection string.

import { checkKeys } from "../../checks/arguments.js";
import { escapeAll } from "../../codec/escape.js";
import type { ReferenceInput } from "../../reference/input.js";
import { credentialsHiddenByEdit, writeCredentials } from "./credentials.js";
import { splitConnection } from "./parse.js";
import { editQuery, hasPair, type Pairs, setPair, writePairs } from "./query.js";
import { isPostgreSql, joinConnection, type WrittenConnection } from "./syntax.js";
import type { ConnectionParts } from "./types.js";
import {
  checkScheme,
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

  const kept = { ...old, scheme, query: dropsQuery ? undefined : old.query };
  // To libpq, the pair `dbname` overrides the path.
  const hasDbname = isPostgreSql(scheme) && hasPair(kept, "dbname") && !pairs.has("dbname");
  if ("database" in changes && hasDbname) setPair(pairs, "dbname", changes.database);
  return { pieces: { ...pieces, ...writeCredentials(kept, changes, pairs) }, pairs };
}

/**
 * Replaces parts of a connection string by plain text. The other parts keep their meaning, and as a rule their bytes.
 * A key set to `undefined` removes that part. `params` sets just the pairs that it names, as `withParams` does.
 * A user or a password changes in every pair of that name, and in the userinfo where the scheme's drivers need it.
 * @throws {UriError} `malformed` or `invalid-encoding` for a text that `parseConnection` refuses; `malformed`,
 * `invalid-segment` or `lone-surrogate` for a part that `buildConnection` refuses.
 * @example editConnection("postgres://h/app?options=-c+x", { database: "test" }) // "postgres://h/test?options=-c+x"
 */
export function editConnection(
  connection: ReferenceInput,
  changes: Partial<ConnectionParts>,
): string {
  const [old] = splitConnection(connection);
  const given = checkKeys(changes, PART_NAMES, "part");
  const { pieces, pairs } = writeChanges(old, given);
  const writesEscape = [...Object.values(pieces), ...pairs.values()].some((text) =>
    text?.includes("%"),
  );
  const edited = { ...old, ...pieces };
  edited.query = editQuery(edited.scheme, edited.query, pairs);
  Object.assign(edited, credentialsHiddenByEdit(old, edited, given));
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
