// The passwords of `scheme://user:password@host`, and of a word `user:password@host`.

import { MASK } from "../../errors/password.js";
import { matchEnd, matchesAt } from "../../grammar/characters.js";
import { Lookahead } from "./lookahead.js";
import { NEXT_PAIR } from "./pairs.js";
import type { Region } from "./region.js";
import { findUser, type User } from "./users.js";

/** Digits that may be a port, though the name before them has no dot. On the web, those are one before a space. */
const MAY_BE_PORT = /:\d{1,5}(?:[/?#\s]|[,.;:)\]>'"]{1,3}\s)/y;
const WEB_PORT = /(?<=https?:\/\/[^/:]*):\d+(?:[/?#\s]|[,.;:)\]>'"]{1,3}\s)/iy;

/** `db:1433;user=ann@db`: a port before the fields of a connection string, and an "@" in one of them. */
const PORT_BEFORE_FIELDS = /:\d{1,5}[,;]/y;
const AT_IN_FIELD = /(?<=[,;](?:user[\w ]{0,4}|uid|password|pwd)=[^\s@]{0,256})@/iy;

/** With an "@" after a slash, this is a path to a scoped package. */
const PATH_START = /:\.{0,2}[/\\]/y;
const AT_SCOPE = /(?<=[/\\])@/y;

/** A name or an address that ends its word, or the empty host of Go's MySQL driver. A version or a digest is neither. */
const AT_HOST =
  /@(?!sha\d+:)(?:(?:[\w.-]{0,253}\.)?[a-z_\x80-\uFFFF][\w\x80-\uFFFF-]{0,62}|(?:\d{1,3}\.){3}\d{1,3}|\[[\w:.%]{2,64}]|(?=\/))(?=[\s:/?#&,;()'`!]|\.(?!\w)|<\/|$)/iy;

/** A host with a port or a path, which only a URI has. */
const AT_REST_OF_URI = /(?<![/\\])@(?:[\w.-]{1,253}|\[[\w:.%]{2,64}])(?::\d|\/)/y;

/** A host that no e-mail address has: a single label, or an address. */
const AT_LOCAL_HOST = /(?<![\s/\\])@(?:[a-z][\w-]{0,62}|(?:\d{1,3}\.){3}\d{1,3})(?![\w.-])/iy;

const AT = /@/g;
const SPACE = /\s/g;
const LAST_WORD = /\s\S+$/g;

/** What shows, before a password, that its region is more than one URI. */
const OTHER_TEXT = /(?<=\S)\s|["'`=<(]/g;

/** A password does not run on into another line or another URI; in other text, nor into a quoted string. */
const RUN_END = /[\n\r]|\s\S*:\/\//g;
const QUOTED_WORD = /\s[^\s"'`@]*["'`]/g;

/** After its "@", a URI ends at white space or a list's next URI; in other text, also at a tag or a pair. */
const URI_END = /\s|[,;|][a-z][a-z\d+.-]{0,63}:\/\/[^\s/:@]*:/gi;
const TAG_OR_PAIR = /* @__PURE__ */ RegExp(`</|${NEXT_PAIR}`, "g");

/** A colon after a user, with an "@" somewhere after it. */
interface Candidate {
  user: User;
  colon: number;
  firstAt: number;
  /** Whether the region starts with this URI, and so may be nothing else. */
  isFirst: boolean;
  /** Whether the colon may as well be that of a port or a label. */
  isInDoubt: boolean;
}

/** Finds the passwords of one region, from left to right. */
export class Passwords {
  private readonly fromColon: Lookahead;
  private readonly fromAt: Lookahead;
  /** The end of the last URI that was looked at, and its last "@". Many colons may come before one "@". */
  private uri: [end: number, at: number] = [-1, -1];
  private finalAt: number | undefined;

  constructor(
    private readonly region: Region,
    private readonly hidesUser: boolean,
  ) {
    this.fromColon = new Lookahead(region.text);
    this.fromAt = new Lookahead(region.text);
  }

  /** Hides the password that starts at a colon, if one does. Returns the index of its "@", or else -1. */
  hideAt(colon: number): number {
    const { region } = this;
    const candidate = this.candidateAt(colon);
    if (!candidate) return -1;
    const at = this.lastAt(candidate);
    const hasSpace = this.fromColon.next(SPACE, colon) < candidate.firstAt;
    if (hasSpace && !this.runsOn(candidate, at)) return -1;
    if (!candidate.user.hasSlashes && !endsAsUri(region.text, colon, at)) return -1;

    if (this.hidesUser) region.hide(candidate.user.start, colon);
    region.hide(colon + 1, at);
    return at;
  }

  /** Hides a user that has no password, after the "//" at `slashes`. */
  hideUserAt(slashes: number): void {
    const start = slashes + 2;
    this.region.hide(start, matchEnd(/[^\s/?#:"]+(?=@)/y, this.region.text, start));
  }

  private candidateAt(colon: number): Candidate | undefined {
    const { text } = this.region;
    const firstAt = this.fromColon.next(AT, colon);
    const user = firstAt < text.length ? findUser(text, colon) : undefined;
    if (!user) return undefined;
    if (matchesAt(PORT_BEFORE_FIELDS, text, colon) && matchesAt(AT_IN_FIELD, text, firstAt))
      return undefined;

    const isFirst = colon < this.fromColon.next(OTHER_TEXT, 0);
    const isInDoubt = !user.hasScheme || matchesAt(MAY_BE_PORT, text, colon);
    if (isInDoubt && !isFirst && this.fromColon.next(TAG_OR_PAIR, colon) < firstAt)
      return undefined;
    return { user, colon, firstAt, isFirst, isInDoubt };
  }

  /** Whether a password runs on over white space, to its URI's first "@". */
  private runsOn({ user, colon, firstAt, isFirst, isInDoubt }: Candidate, at: number): boolean {
    const { text } = this.region;
    if (text.slice(user.start, colon).includes("@")) return false;
    if (text.startsWith(MASK, colon + 1) || matchesAt(WEB_PORT, text, colon)) return false;
    if (this.fromColon.next(RUN_END, colon) < firstAt) return false;
    if (!isFirst && this.fromColon.next(QUOTED_WORD, colon) < firstAt) return false;
    if (!user.hasSlashes) {
      const isWholeRegion = isFirst && this.fromAt.next(SPACE, at) === text.length;
      if (!isWholeRegion || !matchesAt(/(?<=\w):\S/y, text, colon)) return false;
    }
    if (!isInDoubt || (isFirst && user.hasSlashes)) return true;
    // Prose and stack traces are full of e-mail addresses, scopes and versions.
    return matchesAt(AT_REST_OF_URI, text, at) || matchesAt(AT_LOCAL_HOST, text, at);
  }

  /** The "@" that ends the password: the last one of its URI. */
  private lastAt({ firstAt, isFirst }: Candidate): number {
    const { text } = this.region;
    let end = this.fromAt.next(URI_END, firstAt);
    if (!isFirst) end = Math.min(end, this.fromAt.next(TAG_OR_PAIR, firstAt));
    if (this.uri[0] !== end) this.uri = [end, text.lastIndexOf("@", end - 1)];
    const [, at] = this.uri;
    if (!isFirst || matchesAt(AT_REST_OF_URI, text, at)) return at;

    // In `x://u:p@ss word@db/main`, only the last word can be the end of the URI.
    this.finalAt ??= text.lastIndexOf("@");
    const isOneUri =
      (matchesAt(AT_REST_OF_URI, text, this.finalAt) || !matchesAt(AT_HOST, text, at)) &&
      this.finalAt < this.fromAt.next(RUN_END, at) &&
      this.finalAt > this.fromColon.next(LAST_WORD, 0);
    return isOneUri ? this.finalAt : at;
  }
}

/** Whether a word with no "//" goes on as `user:password@host` does. */
function endsAsUri(text: string, colon: number, at: number): boolean {
  const isPath = matchesAt(PATH_START, text, colon) && matchesAt(AT_SCOPE, text, at);
  return !isPath && matchesAt(AT_HOST, text, at);
}
