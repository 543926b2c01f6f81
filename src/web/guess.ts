// From what someone typed or pasted to a reference.

import { rewrite } from "../codec/rewrite.js";
import { checkText } from "../errors/arguments.js";
import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import { SCHEME } from "../grammar/abnf.js";
import { pathEndOf } from "../grammar/layout.js";
import { isValidComponent } from "../grammar/predicates.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import type { UriReference } from "../reference/uri-reference.js";
import { checkOptions, OPAQUE_SCHEME, readUri } from "./read.js";

/** Options of `guessUri`. */
export interface GuessOptions {
  /** The scheme for text that starts with a host. `https` by default. */
  defaultScheme?: string | undefined;
  /** Schemes to replace, by lower-case name: `{ feed: "https" }`. */
  schemeMap?: Readonly<Record<string, string>> | undefined;
}

const LEADING_SCHEME = new RegExp(`^(${SCHEME}):`);

/** The schemes in which browsers read "\" as "/", and any number of slashes as two. */
const WEB_SCHEME = /^(?:https?|wss?|ftp)$/i;

/** A name and a port. An escaped digit counts, since normalizing would make it a digit. */
const NAME_AND_PORT = /^[^:/\\?#]+:(?:\d|%3\d){1,5}(?![^/\\?#])/;

/** A first segment that is an IP literal or "localhost", or has a dot that does not lead it. */
const HOST_LIKE = /^(?:(?:[^/\\?#]*@)?(?:\[|localhost(?![^:/\\?#]))|[^./\\?#][^/\\?#]*[.。．｡])/i;

/** Whether text with no "//" before it starts with a host, and not with a scheme or a path. */
export function startsWithHost(text: string): boolean {
  if (NAME_AND_PORT.test(text)) return !OPAQUE_SCHEME.test(text);
  return !LEADING_SCHEME.test(text) && HOST_LIKE.test(text);
}

/** RFC 3986 appendix C: white space, quotation marks and angle brackets delimit a URI in text. */
function unwrap(text: string): string {
  const trimmed = text.trim();
  const wrapped = /^<(?:URL:)?(.*)>$|^"(.*)"$/is.exec(trimmed);
  return rewrite((wrapped?.[1] ?? wrapped?.[2] ?? trimmed).trim(), /[\t\n\r]/g, () => "");
}

function checkScheme(scheme: string): string {
  if (isValidComponent("scheme", checkText(scheme, "scheme"))) return scheme;
  throw new TypeError(`${quote(scheme)} is not a scheme`);
}

/** Backslashes before the query, as browsers read them. */
function withForwardSlashes(text: string): string {
  if (!text.includes("\\")) return text;
  const end = pathEndOf(text);
  return rewrite(text.slice(0, end), /\\/g, () => "/") + text.slice(end);
}

/** `guessUri`, for options that are already checked. */
export function guess(input: ReferenceInput, options: GuessOptions): UriReference {
  const { defaultScheme = "https", schemeMap = {} } = options;
  let text = unwrap(textOf(input));
  if (/^[/\\]{2}/.test(text)) text = `${checkScheme(defaultScheme)}://${text.slice(2)}`;
  else if (startsWithHost(text)) text = `${checkScheme(defaultScheme)}://${text}`;

  const [, written] = LEADING_SCHEME.exec(text) ?? [];
  if (written === undefined) return readUri(text);
  const key = written.toLowerCase();
  const scheme = Object.hasOwn(schemeMap, key) ? checkScheme(schemeMap[key] as string) : written;
  const rest = text.slice(written.length + 1);
  if (scheme.toLowerCase() === "file") return readUri(`${scheme}:${withForwardSlashes(rest)}`);
  if (!WEB_SCHEME.test(scheme)) return readUri(`${scheme}:${rest}`);

  const uri = readUri(`${scheme}://${withForwardSlashes(rest).replace(/^\/+/, "")}`);
  if (uri.host) return uri;
  throw new UriError("malformed", `${quote(text)} has no host`);
}

/**
 * Guesses the reference that someone meant. It is escaped and IDNA-encoded, but not normalized.
 * @example guessUri("localhost:3000/a b").href // "https://localhost:3000/a%20b"
 */
export function guessUri(text: ReferenceInput, options: GuessOptions = {}): UriReference {
  checkOptions(options, ["defaultScheme", "schemeMap"]);
  return guess(text, options);
}
