// Making a valid reference of sloppy text, by escaping alone.

import { escapeAll, LONE_SURROGATE, loneSurrogate } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import { checkLength } from "../errors/limits.js";
import { type Components, delimit } from "../grammar/components.js";
import { explain } from "../grammar/explain.js";
import type { Grammar } from "../grammar/grammars.js";
import { Layout } from "../grammar/layout.js";
import { validPathEnd } from "../grammar/scan.js";
import { splitComponents } from "../grammar/split.js";
import { findFault, firstOffence } from "../grammar/validate.js";

const TAB_OR_LINE_BREAK = /[\t\n\r]/g;

/** The text without its tabs and line breaks, which browsers drop too. */
export function withoutTabsAndLineBreaks(text: string): string {
  return rewrite(text, TAB_OR_LINE_BREAK, () => "");
}

/** Escapes what is illegal in userinfo, path, query and fragment, if that makes the text valid. */
function escapeIllegal(text: string, grammar: Grammar): string | undefined {
  const { sets } = grammar;
  const ref = new Layout(text);
  const { userinfo, query, fragment } = ref;
  let head = text.slice(0, ref.pathStart);
  // Browsers end the authority at a backslash and RFC parsers do not, so they see different hosts.
  // It stays, and the scanner refuses it.
  if (userinfo && !userinfo.includes("\\")) {
    const escaped = escapeAll(userinfo, sets.userinfo.illegal);
    head = `${head.slice(0, ref.schemeEnd)}//${escaped}@${head.slice(ref.hostStart)}`;
  }
  // A colon at the very start ends an empty scheme.
  if (text[0] === ":" || validPathEnd(head, grammar) < 0) return undefined;
  return checkLength(
    head +
      escapeAll(ref.path, sets.path.illegal) +
      delimit("?", query && escapeAll(query, sets.query.illegal)) +
      delimit("#", fragment && escapeAll(fragment, sets.fragment.illegal)),
  );
}

/** As `parseLeniently` for text that is trimmed, but gives `undefined` where that finds a fault. */
export function mend(text: string, grammar: Grammar): string | undefined {
  if (validPathEnd(text, grammar) >= 0) return text;
  if (text.search(LONE_SURROGATE) >= 0) return undefined;
  return escapeIllegal(withoutTabsAndLineBreaks(text), grammar);
}

/** As `firstOffence`, for what escaping cannot mend. */
export function firstUnmendable(name: keyof Components, text: string, grammar: Grammar): number {
  if (name === "userinfo") return text.indexOf("\\");
  const isEscapable = name === "path" || name === "query" || name === "fragment";
  return isEscapable ? -1 : firstOffence(name, text, grammar);
}

/** Where the character that stands at `index` once tabs and line breaks are dropped stands in `text`. */
function indexWithDropped(text: string, index: number): number {
  let shifted = index;
  TAB_OR_LINE_BREAK.lastIndex = 0;
  while (TAB_OR_LINE_BREAK.test(text) && TAB_OR_LINE_BREAK.lastIndex - 1 <= shifted) shifted++;
  return shifted;
}

/**
 * Trims, drops tabs and line breaks, and escapes what is illegal outside scheme, host and port.
 * `trim` takes a byte-order mark for white space. The text of an object has no padding to trim.
 */
export function parseLeniently(text: string, grammar: Grammar, isPadded: boolean): string {
  const trimmed = isPadded ? text.trim() : text;
  const mended = mend(trimmed, grammar);
  if (mended !== undefined) return mended;

  const parts = splitComponents(withoutTabsAndLineBreaks(trimmed));
  const fault = findFault(parts, grammar, firstUnmendable);
  if (!fault) throw loneSurrogate(text.search(LONE_SURROGATE));
  const index = text.indexOf(trimmed.charAt(0)) + indexWithDropped(trimmed, fault.index);
  throw explain(text, { ...fault, index }, grammar, "parseLenient");
}
