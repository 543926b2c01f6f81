// From what someone typed or pasted to a reference.

import { isWebScheme } from "../algorithm/schemes.js";
import { checkText } from "../checks/arguments.js";
import { checkOptions, type OptionKinds } from "../checks/options.js";
import { withForwardSlashes } from "../clients/read-as-client.js";
import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import { SCHEME } from "../grammar/abnf.js";
import { matchEnd } from "../grammar/characters.js";
import { isIPv6, isValidComponent } from "../grammar/predicates.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import type { UriReference } from "../reference/uri-reference.js";
import { OPAQUE_SCHEME } from "./opaque.js";
import { readUri } from "./read.js";
import { unwrap } from "./unwrap.js";

/** Options of `guessUri`. */
export interface GuessOptions {
  /** The scheme for text that starts with a host. `https` by default; `null` leaves `//host`. */
  defaultScheme?: string | null | undefined;
  /** Schemes to replace, by lower-case name: `{ feed: "https" }`. */
  schemeMap?: Readonly<Record<string, string>> | undefined;
}

/** The kinds of value in `GuessOptions`. */
const GUESS_OPTIONS: OptionKinds<GuessOptions> = {
  defaultScheme: ["string", "null"],
  schemeMap: ["record"],
};

const LEADING_SCHEME = /* @__PURE__ */ RegExp(`^(${SCHEME}):`);

/** A name and a port. An escaped digit counts, since normalizing would make it a digit. */
const NAME_AND_PORT = /^[^:/\\?#]+:(?:\d|%3\d){1,5}(?![^/\\?#])/;

/** A first segment that is an IP literal or "localhost", or has a dot that does not lead it. */
const HOST_LIKE = /^(?:(?:[^/\\?#]*@)?(?:\[|localhost(?![^:/\\?#]))|[^./\\?#][^/\\?#]*[.。．｡])/i;

/** Whether text with no "//" before it starts with a host, and not with a scheme or a path. */
function startsWithHost(text: string): boolean {
  if (NAME_AND_PORT.test(text)) return !OPAQUE_SCHEME.test(text);
  return !LEADING_SCHEME.test(text) && HOST_LIKE.test(text);
}

/** The text with brackets around an IPv6 address that starts it. */
function withBrackets(text: string): string {
  const end = matchEnd(/[\da-f:.]{2,45}(?![^/\\?#])/iy, text);
  return end > 0 && isIPv6(text.slice(0, end)) ? `[${text.slice(0, end)}]${text.slice(end)}` : text;
}

/** Whether `guess` would read a relative reference as something else, as it takes `example.com` for a host. */
export function invitesGuess(text: string): boolean {
  return startsWithHost(text) || unwrap(text) !== text;
}

function checkScheme(scheme: string): string {
  if (isValidComponent("scheme", checkText(scheme, "scheme"))) return scheme;
  throw new TypeError(`${quote(scheme)} is not a scheme`);
}

/** The URI for a text that must not be trimmed. `readUri` trims a string, but not the `href` of an object. */
function readUnpadded(href: string): UriReference {
  return readUri({ href });
}

/** The URI for a start such as `https:` and the rest, which is read as browsers read it. */
function readWebUri(start: string, rest: string): UriReference {
  const uri = readUnpadded(`${start}//${withForwardSlashes(rest).replace(/^\/+/, "")}`);
  if (uri.host) return uri;
  throw new UriError("malformed", `${quote(start + rest)} has no host`);
}

/** `guessUri`, for options that are already checked. */
export function guess(input: ReferenceInput, options: GuessOptions): UriReference {
  const { defaultScheme = "https", schemeMap = {} } = options;
  let text = typeof input === "string" ? withBrackets(unwrap(textOf(input))) : textOf(input);
  const hasSlashes = /^[/\\]{2}/.test(text);
  if (hasSlashes || startsWithHost(text)) {
    const rest = `//${hasSlashes ? text.slice(2) : text}`;
    if (defaultScheme === null) return readWebUri("", rest);
    text = `${checkScheme(defaultScheme)}:${rest}`;
  }

  const [, written] = LEADING_SCHEME.exec(text) ?? [];
  if (written === undefined) return readUnpadded(text);
  const key = written.toLowerCase();
  const scheme = Object.hasOwn(schemeMap, key) ? checkScheme(schemeMap[key] as string) : written;
  const rest = text.slice(written.length + 1);
  if (isWebScheme(scheme)) return readWebUri(`${scheme}:`, rest);
  return readUnpadded(
    `${scheme}:${scheme.toLowerCase() === "file" ? withForwardSlashes(rest) : rest}`,
  );
}

/**
 * Guesses the reference that someone meant. It is escaped and IDNA-encoded, but not normalized.
 * @throws {UriError} `malformed` for a web URI with no host; `invalid-character`, `invalid-ip-literal` or
 * `idna` for a bad scheme, host or port.
 * @example guessUri("localhost:3000/a b").href // "https://localhost:3000/a%20b"
 */
export function guessUri(text: ReferenceInput, options?: GuessOptions): UriReference {
  return guess(text, checkOptions(options, GUESS_OPTIONS));
}
