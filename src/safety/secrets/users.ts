// Whether what stands before a colon is a user, so that a password may follow.

import { matchesAt } from "../../grammar/characters.js";
import { DRIVE, NAMING_SCHEME, PORT } from "../colons.js";

/** Where a user starts, and what comes before it. */
export interface User {
  start: number;
  hasScheme: boolean;
  hasSlashes: boolean;
}

const WORD_START = "(?:^|[\\s\"'`“‘=])";

/** From a colon back: the user of an authority, and the scheme's colon if there is one. */
const URI_USER = /* @__PURE__ */ RegExp(`(?<=(?:(:)|${WORD_START})/{2,5}([^\\s/:?"<>[]*))`, "y");

/** From a colon back: a user that starts a word. It may be empty, be an e-mail address, or follow `sip:`. */
const BARE_USER = /* @__PURE__ */ RegExp(
  `(?<=${WORD_START}(?:${NAMING_SCHEME}:)?([^\\s"'\`“‘=:/@?,;<>()[\\]{}|]+(?:@[\\w-]+\\.[\\w.-]+)?))|(?<=^|=)`,
  "iy",
);

const PORT_OR_DRIVE = /* @__PURE__ */ RegExp(`${PORT}|${DRIVE}`, "iy");
const DRIVE_LETTER = /(?<=(?<![\w.-])[A-Z]):[/\\]/y;
const AFTER_SCHEME = /* @__PURE__ */ RegExp(`://|(?<=${WORD_START}${NAMING_SCHEME}):`, "iy");

/** A label before a URI, as in `url:https://`. A password may hold "://" too, so one of the two must be well known. */
const AFTER_LABEL =
  /(?:(?<=ur[il]|dsn|href|link):|:(?=amqp|file|git|hdfs|http|ldap|mongo|mysql|postgres|redis|s3|s?ftp|smtp|ssh|tcp|ws))[a-z][a-z\d+.-]{0,63}:\/\//iy;

function userInUri(text: string, colon: number): User | undefined {
  URI_USER.lastIndex = colon;
  const inUri = URI_USER.exec(text);
  if (!inUri) return undefined;
  const [, schemeColon, user = ""] = inUri;
  return { start: colon - user.length, hasScheme: schemeColon !== undefined, hasSlashes: true };
}

function bareUser(text: string, colon: number): User | undefined {
  BARE_USER.lastIndex = colon;
  const bare = BARE_USER.exec(text);
  if (!bare) return undefined;
  for (const other of [AFTER_SCHEME, DRIVE_LETTER, AFTER_LABEL]) {
    if (matchesAt(other, text, colon)) return undefined;
  }
  return { start: colon - (bare[1] ?? "").length, hasScheme: false, hasSlashes: false };
}

/** The user before a colon, unless the colon is that of a port, a drive, a scheme or a label. */
export function findUser(text: string, colon: number): User | undefined {
  const user = userInUri(text, colon) ?? bareUser(text, colon);
  return user && !matchesAt(PORT_OR_DRIVE, text, colon) ? user : undefined;
}
