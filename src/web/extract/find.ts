// Finding URIs in prose, Markdown, HTML, JSON and logs.

import { isWebScheme } from "../../algorithm/schemes.js";
import { checkText } from "../../checks/arguments.js";
import { BOOLEAN, checkOptions, type OptionKinds } from "../../checks/options.js";
import { matchEnd } from "../../grammar/characters.js";
import { IRI } from "../../grammar/grammars.js";
import type { Layout } from "../../grammar/layout.js";
import { tryParseLeniently } from "../../lenient/parse.js";
import { createIri, type IriReference } from "../../reference/iri-reference.js";
import { type Context, contextAt, markupStart, unescapeAll } from "./context.js";
import { findBareEnd, findCloser, SLASHES } from "./end.js";

/** Options of `extractUris`. */
export interface ExtractOptions {
  /** Find only these schemes, with or without `//`. */
  schemes?: readonly string[] | undefined;
  /** Also find `www.example.com/a`, as `https`. */
  www?: boolean | undefined;
}

/** A URI that was found in a text. */
export interface ExtractedUri {
  /** The text from `start` up to `end`, as written. */
  text: string;
  start: number;
  end: number;
  /** The URI that was meant: without the escapes of HTML, Markdown or JSON, and as by `parseLenient`. */
  reference: IriReference;
}

const OPTIONS: OptionKinds<ExtractOptions> = { schemes: ["Array"], www: BOOLEAN };

/** The start of something that may be a URI. */
interface Candidate {
  readonly start: number;
  /** In lower case; `undefined` for `www.`. */
  readonly scheme: string | undefined;
  /** Where the authority starts, or with none the path. */
  readonly from: number;
  readonly hasHost: boolean;
}

// The colon is found first and the word before it read backwards, since colons are rare.
const COLON = /:(?<=([a-z\d+.-]{1,64}):)/gi;
const COLON_OR_WWW = /:(?<=([a-z\d+.-]{1,64}):)|www\.(?<=([a-z\d+.-]{0,64})www\.)/gi;

/**
 * The tail of an escape that runs into a scheme: the `36m` of a terminal's `ESC[36mhttps:`, or the `n` of JSON's
 * `\nhttps:`.
 */
const END_OF_ESCAPE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's sequences start with ESC.
  /(?<=(?:\x1B|\\u001B|\\x1B|\\0?33|\\e)\[[\d;]{0,32})\d*[a-z]|(?<=\\)(?:u[\da-f]{4}|x[\da-f]{2}|(?!(?:ftp|file|tel):)[nrtbf])/iy;

/** The scheme that a word ends in. In "See.http" or "1-tel", the dot or hyphen ends another word. */
const SCHEME_AT_END = /(?<![a-z\d])(?:(?!.*[.-](?:https?|mailto|urn|tel)$)[a-z][a-z\d+.-]{0,31})$/;

/** What must follow the schemes that are found with no "//". Any other needs just a character. */
const OPAQUE_STARTS: ReadonlyMap<string, RegExp> = /* @__PURE__ */ new Map([
  ["mailto", /^[^?]*@|^\?./],
  ["urn", /^[a-z\d][a-z\d-]+:./i],
  ["tel", /^\+?\(?\d/],
]);

/** The word that ends at `end`, without the end of any escape that runs into it. */
function wordBefore(text: string, end: number, length: number): string {
  const start = end - length;
  return text.slice(Math.max(start, matchEnd(END_OF_ESCAPE, text, start)), end);
}

function candidateAt(text: string, match: RegExpExecArray): Candidate | undefined {
  const { index } = match;
  const word = wordBefore(text, index, (match[1] ?? match[2] ?? "").length);
  if (match[0] !== ":") {
    const isWordStart = word === "" && !/[@/]/.test(text.charAt(index - 1));
    return isWordStart
      ? { start: index, scheme: undefined, from: index, hasHost: true }
      : undefined;
  }
  const [scheme] = SCHEME_AT_END.exec(word.toLowerCase()) ?? [];
  if (scheme === undefined) return undefined;
  const afterSlashes = matchEnd(SLASHES, text, index + 1);
  const hasHost = afterSlashes >= 0;
  return {
    start: index - scheme.length,
    scheme,
    from: hasHost ? afterSlashes : index + 1,
    hasHost,
  };
}

/** Whether a valid reference has enough to have been meant as one. */
function isPlausible(uri: Layout, { scheme, hasHost }: Candidate): boolean {
  if (!hasHost) return (OPAQUE_STARTS.get(scheme ?? "") ?? /./).test(uri.href.slice(uri.schemeEnd));
  const { host = "" } = uri;
  if (scheme === undefined) return /^www\.[^.]+\.[^.]/i.test(host);
  return host === "" ? !isWebScheme(scheme) && uri.path !== "" : host[0] !== ".";
}

function readFind(
  text: string,
  candidate: Candidate,
  end: number,
  context: Context,
): ExtractedUri | undefined {
  const { start, scheme } = candidate;
  const written = text.slice(start, end);
  const iri = tryParseLeniently(
    (scheme === undefined ? "https://" : "") + unescapeAll(written, context),
    IRI,
  );
  if (!iri || !isPlausible(iri, candidate)) return undefined;
  return { text: written, start, end, reference: createIri(iri) };
}

function* findUris(
  text: string,
  wanted: ReadonlySet<string> | undefined,
  www: boolean,
): Generator<ExtractedUri> {
  const pattern = www ? COLON_OR_WWW : COLON;
  const firstTag = markupStart(text);
  let previousEnd = 0;
  for (let next = 0; ; ) {
    // Set on every turn, because another search may run while this one is suspended.
    pattern.lastIndex = next;
    const match = pattern.exec(text);
    if (!match) return;
    next = pattern.lastIndex;
    const candidate = candidateAt(text, match);
    if (!candidate || candidate.start < previousEnd) continue;
    const { start, scheme = "https", from, hasHost } = candidate;
    if (!hasHost && !OPAQUE_STARTS.has(scheme) && !wanted?.has(scheme)) continue;

    // Its own delimiters decide where it ends. Where they do not give a URI, it is read as bare.
    const context = contextAt(text, start, firstTag < start);
    let end = context.closer === undefined ? -1 : findCloser(text, from, context);
    let found = end < 0 ? undefined : readFind(text, candidate, end, context);
    if (!found) {
      end = findBareEnd(text, start, from, hasHost, context);
      found = readFind(text, candidate, end, context);
    }
    previousEnd = end;
    next = Math.max(next, end);
    if (found && (!wanted || wanted.has(scheme))) yield found;
  }
}

/**
 * Finds any `scheme://`, and `mailto:`, `urn:` and `tel:`, in running text.
 * @example [...extractUris("See (https://h/Mole_(unit)).")][0].text // "https://h/Mole_(unit)"
 */
export function extractUris(
  text: string,
  options?: ExtractOptions,
): IterableIterator<ExtractedUri> {
  const { schemes, www = false } = checkOptions(options, OPTIONS);
  const wanted = schemes?.map((name) => checkText(name, "scheme").toLowerCase());
  return findUris(checkText(text), wanted && new Set(wanted), www);
}
