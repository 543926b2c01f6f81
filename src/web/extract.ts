// Finding URIs in prose, Markdown, HTML and logs (see RFC 3986 appendix C).

import { rewrite } from "../codec/rewrite.js";
import { checkArray, checkText } from "../errors/arguments.js";
import { unlessInvalid } from "../errors/classes.js";
import { IriReference } from "../reference/iri-reference.js";
import { checkOptions } from "./read.js";

/** Options of `extractUris`. */
export interface ExtractOptions {
  /** Find only these schemes, with or without `//`. */
  schemes?: readonly string[] | undefined;
}

/** A URI that was found in a text. */
export interface ExtractedUri {
  /** The text from `start` up to `end`. */
  text: string;
  start: number;
  end: number;
  /** It is escaped as by `parseLenient`. In an HTML attribute, `&amp;` is read as `&`. */
  reference: IriReference;
}

/** The colon is found first and the scheme read backwards from it, since colons are rare. */
const COLON_AFTER_SCHEME = /:(?<=(?<![a-z\d])([a-z][a-z\d+.-]{0,31}):)/gi;

/** What must follow the schemes that are found with no "//". Any other needs just a character. */
const OPAQUE_STARTS: ReadonlyMap<string, RegExp> = new Map([
  ["mailto", /^[^?]*@|^\?./],
  ["urn", /^[a-z\d][a-z\d-]+:./i],
  ["tel", /^\+?\(?\d/],
]);

/** "//" and any userinfo, whose letters may be of the alphabets below U+2000. */
const BEFORE_HOST = /\/\/(?:[\w!$&()*+,;=:%~.\xC0-\u1FFF-]*@)?/y;

/** In prose, a host ends at punctuation that the grammar would allow in it. */
const HOST_AND_PORT = /(?:\[[\w:.]{2,64}\]|[\p{L}\p{M}\p{N}\p{So}_%~.-]{0,1024})(?::\d*)?/uy;

/**
 * What can end a URI: white space and controls, quotation marks, brackets and CJK punctuation. The
 * joiners are part of words in Persian and of emoji.
 */
const NOTABLE =
  /(?!\p{Join_Control})[\p{C}\p{Z}"'<>\\`|?()[\]{}（）「」『』【】《》〈〉、。，．！？：；“”«»…]/gu;
const OPENERS = "([{（「『【《〈";
const CLOSERS = ")]}）」』】》〉";
const TRAILING = `.,;:!?'’*|${OPENERS}`;

/** The two characters before a URI and the one after, in `<…>`, a Markdown link or an attribute. */
const ENCLOSED = /(?:<>|\]\(\)|=""|='')$/;

/** Where the characters of a URI run out, given the character that stands before it. */
function scan(text: string, from: number, before: string): number {
  const depths = Array<number>(OPENERS.length).fill(0);
  let isInQuery = false;
  NOTABLE.lastIndex = from;
  for (let match = NOTABLE.exec(text); match; match = NOTABLE.exec(text)) {
    const [character] = match;
    const opener = OPENERS.indexOf(character);
    const closer = CLOSERS.indexOf(character);
    if (opener >= 0) depths[opener] = (depths[opener] ?? 0) + 1;
    else if (depths[closer]) depths[closer] -= 1;
    else if (character === "?") isInQuery = true;
    // "|" parts the cells of a table, but real queries hold it too.
    else if (character === "'" ? before === "'" : character !== "|" || !isInQuery) {
      return match.index;
    }
  }
  return text.length;
}

/** Leaves out closing punctuation, unless the URI has delimiters of its own. */
function trim(text: string, start: number, end: number): number {
  const before = text.charAt(start - 1);
  if (ENCLOSED.test(text.slice(Math.max(0, start - 2), start) + text.charAt(end))) return end;
  // Markdown's emphasis is closed by what opened it.
  const trailing = before === "_" || before === "~" ? TRAILING + before : TRAILING;
  let at = end;
  while (trailing.includes(text.charAt(at - 1)) && at > start) at--;
  return at;
}

/** Where a sticky pattern's match at `from` ends; `from` if there is none. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** The end of the URI that starts at `start`, and has its scheme's colon before `from`. */
function findEnd(text: string, start: number, from: number): number {
  const afterSlashes = skip(BEFORE_HOST, text, from);
  const rest = afterSlashes > from ? skip(HOST_AND_PORT, text, afterSlashes) : from;
  const endsWithHost = rest > from && !/^[/?#]/.test(text.charAt(rest));
  return trim(text, start, endsWithHost ? rest : scan(text, rest, text.charAt(start - 1)));
}

function read(text: string, start: number, end: number): ExtractedUri | undefined {
  const found = text.slice(start, end);
  const isAttribute = text[start - 2] === "=" && /["']/.test(text.charAt(start - 1));
  const written = isAttribute ? rewrite(found, /&amp;/g, () => "&") : found;
  const reference =
    IriReference.tryParse(written) ?? unlessInvalid(() => IriReference.parseLenient(written));
  return reference && { text: found, start, end, reference };
}

function* find(text: string, wanted: ReadonlySet<string> | undefined): Generator<ExtractedUri> {
  let next = 0;
  for (;;) {
    // Set on every turn, because another search may run while this one is suspended.
    COLON_AFTER_SCHEME.lastIndex = next;
    const match = COLON_AFTER_SCHEME.exec(text);
    if (!match) return;
    // In "See.http://h" or "1-tel:2", the dot or hyphen ends a word and is no part of the scheme.
    const scheme = (match[1] ?? "")
      .toLowerCase()
      .replace(/^.*[.-](?=(?:https?|mailto|urn|tel)$)/, "");
    const start = match.index - scheme.length;
    const from = match.index + 1;
    const hasSlashes = text.startsWith("//", from);
    const isFresh = start >= next;
    next = from;
    if (!isFresh || !(hasSlashes || OPAQUE_STARTS.has(scheme) || wanted?.has(scheme))) continue;

    const end = findEnd(text, start, from);
    next = Math.max(from, end);
    const pattern = hasSlashes ? /^\/\/./ : (OPAQUE_STARTS.get(scheme) ?? /./);
    if (!pattern.test(text.slice(from, end)) || (wanted && !wanted.has(scheme))) continue;
    const found = read(text, start, end);
    if (found) yield found;
  }
}

/**
 * Finds any `scheme://`, and `mailto:`, `urn:` and `tel:`, in running text.
 * @example [...extractUris("See (https://h/Mole_(unit)).")][0].text // "https://h/Mole_(unit)"
 */
export function extractUris(
  text: string,
  options: ExtractOptions = {},
): IterableIterator<ExtractedUri> {
  checkOptions(options, ["schemes"]);
  const { schemes } = options;
  const wanted =
    schemes &&
    checkArray(schemes, "schemes").map((name) => checkText(name, "scheme").toLowerCase());
  return find(checkText(text), wanted && new Set(wanted));
}
