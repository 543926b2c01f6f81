// Where an edit puts a user and a password, so that the scheme's drivers read them.

import { plusToSpace, unescapeLeniently } from "../../codec/unescape.js";
import { hasPair, lastValueOf, type Pairs, setPair } from "./query.js";
import { isJdbc, isPostgreSql, type WrittenConnection } from "./syntax.js";
import type { ConnectionParts } from "./types.js";
import { encodeIfPresent } from "./write.js";

const CREDENTIALS = ["user", "password"] as const;

type Credentials = Partial<Pick<ConnectionParts, (typeof CREDENTIALS)[number]>>;

/**
 * Changes a credential in each pair that has it, and gives the new pieces of the userinfo. Most drivers read the
 * userinfo alone, so it gets the credential too. Those of PostgreSQL and JDBC read the pairs, which are then enough.
 */
export function writeCredentials(
  old: WrittenConnection,
  changes: Credentials,
  pairs: Pairs,
): Credentials {
  const { scheme } = old;
  const pieces: Credentials = {};
  // In `redis://:pw@h` the empty user is only there because of the password, and is removed with it.
  const hasUser = old.user !== undefined && (old.user !== "" || old.password === undefined);
  if ("password" in changes && !hasUser) pieces.user = undefined;
  const isInUserinfo = { user: hasUser, password: old.password !== undefined };
  const readsPairs = isPostgreSql(scheme) || isJdbc(scheme);
  // In `jdbc:postgresql://h/d?user=a`, a password joins its user. That driver takes a userinfo for part of the host.
  const takesBothAsPairs =
    isJdbc(scheme) && old.user === undefined && CREDENTIALS.some((name) => hasPair(old, name));

  for (const name of CREDENTIALS) {
    if (!(name in changes)) continue;
    const written = encodeIfPresent(changes[name], name);
    const isInQuery = !pairs.has(name) && (takesBothAsPairs || hasPair(old, name));
    if (isInQuery) setPair(pairs, name, changes[name]);
    if (isInUserinfo[name] || !isInQuery || (written && !readsPairs)) pieces[name] = written;
  }
  return pieces;
}

/**
 * ioredis reads the pairs `username` and `password` only if there is no userinfo. So an edit that starts one copies
 * the other credential into it: a user for `redis://h?password=p` gives `redis://u:p@h?password=p`.
 */
export function credentialsHiddenByEdit(
  old: WrittenConnection,
  edited: WrittenConnection,
  changes: Credentials,
): Credentials {
  const hidden: Credentials = {};
  const startsUserinfo = !(old.user || old.password) && (edited.user || edited.password);
  if (!startsUserinfo || !/^rediss?$/i.test(edited.scheme)) return hidden;
  for (const name of CREDENTIALS) {
    const value = lastValueOf(edited, name === "user" ? "username" : name);
    // To ioredis, a "+" in a pair is a space.
    if (value && !(name in changes))
      hidden[name] = encodeIfPresent(unescapeLeniently(plusToSpace(value)), name);
  }
  return hidden;
}
