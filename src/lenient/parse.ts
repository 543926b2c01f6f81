// Making a valid reference of sloppy text, by escaping alone.

import { checkLength } from "../checks/limits.js";
import { withoutTabsAndLineBreaks } from "../clients/read-as-client.js";
import { escapeAll, escapeCodePoint, LONE_SURROGATE, loneSurrogate } from "../codec/escape.js";
import { concat } from "../codec/rewrite.js";
import { Char, matchEnd, octetAt } from "../grammar/characters.js";
import { explainText } from "../grammar/explain.js";
import type { Grammar } from "../grammar/grammars.js";
import { type Layout, layoutOf, underSameHead } from "../grammar/layout.js";
import { hasValidLiteral, isPathEnd, scan } from "../grammar/scan.js";
import { splitComponents } from "../grammar/split.js";
import { findFault, firstUnescapable } from "../grammar/validate.js";

/** Whether a code point that `pathRun` stopped at is legal all the same: an IRI's astral and private ones. */
function isRareInIri(
  codePoint: number,
  component: "path" | "query" | "fragment",
  grammar: Grammar,
): boolean {
  if (!grammar.isIri || codePoint < 0xe000) return false;
  return matchEnd(grammar.sets[component].illegal, String.fromCodePoint(codePoint)) < 0;
}

/** Escapes what is illegal from `start` on, a place in the path before which the text is valid. */
function escapeFrom(text: string, start: number, grammar: Grammar): Layout | undefined {
  let component: "path" | "query" | "fragment" = "path";
  let pathEnd = -1;
  // The text up to `done` is in `escaped`.
  let escaped = "";
  let done = 0;
  for (let at = matchEnd(grammar.pathRun, text, start); at < text.length; ) {
    const code = text.codePointAt(at) as number;
    const next = at + (code > 0xffff ? 2 : 1);
    if (code === Char.Question || (code === Char.Hash && component !== "fragment")) {
      if (component === "path") pathEnd = escaped.length + at - done;
      if (code === Char.Hash) component = "fragment";
      else if (component === "path") component = "query";
    } else if (code === Char.Tab || code === Char.LineFeed || code === Char.Return) {
      // Without these, what came before may read in another way, as `/\t/h` does.
      return tryParseLeniently(withoutTabsAndLineBreaks(text), grammar);
    } else if (code >= 0xd800 && code <= 0xdfff) {
      return undefined;
    } else if (
      code === Char.Percent ? octetAt(text, at) < 0 : !isRareInIri(code, component, grammar)
    ) {
      escaped = concat(escaped, text.slice(done, at) + escapeCodePoint(code));
      done = next;
    }
    at = matchEnd(grammar.pathRun, text, next);
  }
  const href = concat(escaped, text.slice(done));
  return underSameHead(layoutOf(text, start), href, pathEnd < 0 ? href.length : pathEnd);
}

/** For a text in which the scanner did not get as far as the path. Of its head, only a userinfo can be escaped. */
function escapeFromHead(text: string, grammar: Grammar): Layout | undefined {
  if (text.search(LONE_SURROGATE) >= 0) return undefined;
  const { href, schemeEnd, hostStart, pathStart, userinfo } = layoutOf(
    withoutTabsAndLineBreaks(text),
  );
  let head = href.slice(0, pathStart);
  if (userinfo) {
    // Browsers end the authority at a backslash and RFC parsers do not, so they see different hosts.
    if (userinfo.includes("\\")) return undefined;
    const escaped = escapeAll(userinfo, grammar.sets.userinfo.illegal);
    head = `${head.slice(0, schemeEnd)}//${escaped}@${head.slice(hostStart)}`;
  }
  // A first colon would end an empty scheme.
  if (href[0] === ":" || scan(checkLength(head), grammar) < 0) return undefined;
  return escapeFrom(head + href.slice(pathStart), head.length, grammar);
}

/** As `parseLeniently` for text that is trimmed, but gives `undefined` where that finds a fault. */
export function tryParseLeniently(text: string, grammar: Grammar): Layout | undefined {
  // Short cut: what the scanner matches is valid, so escaping goes on from where it gave up.
  const end = matchEnd(grammar.reference, checkLength(text));
  if (end < 0 || !hasValidLiteral(text, end)) return escapeFromHead(text, grammar);
  return isPathEnd(text, end) ? layoutOf(text, end) : escapeFrom(text, end, grammar);
}

/** Where the character that stands at `index` once tabs and line breaks are dropped stands in `text`. */
function indexWithDropped(text: string, index: number): number {
  let shifted = index;
  for (let at = 0; at <= shifted; at++) {
    if (/[\t\n\r]/.test(text.charAt(at))) shifted++;
  }
  return shifted;
}

/**
 * Trims, drops tabs and line breaks, and escapes what is illegal outside scheme, host and port.
 * `trim` takes a byte-order mark for white space. The text of an object has no padding to trim.
 */
export function parseLeniently(text: string, grammar: Grammar, isPadded: boolean): Layout {
  const trimmed = isPadded ? text.trim() : text;
  const escaped = tryParseLeniently(trimmed, grammar);
  if (escaped) return escaped;

  const parts = splitComponents(withoutTabsAndLineBreaks(trimmed));
  const fault = findFault(parts, grammar, firstUnescapable);
  if (!fault) throw loneSurrogate(text.search(LONE_SURROGATE));
  const index = text.indexOf(trimmed) + indexWithDropped(trimmed, fault.index);
  throw explainText(text, { ...fault, index }, grammar);
}
