// Making a valid reference of sloppy text, by escaping alone.

import { escapeAll, LONE_SURROGATE, loneSurrogate } from "../codec/escape.js";
import { checkLength } from "../errors/limits.js";
import { type Components, recomposeTail } from "../grammar/components.js";
import { explain } from "../grammar/explain.js";
import type { Grammar } from "../grammar/grammars.js";
import { Layout, layoutOf } from "../grammar/layout.js";
import { scan, scanLayout } from "../grammar/scan.js";
import { splitComponents } from "../grammar/split.js";
import { findFault, firstOffence } from "../grammar/validate.js";
import { withoutTabsAndLineBreaks } from "../safety/clients.js";

/** As `parseLeniently` for text that is trimmed, but gives `undefined` where that finds a fault. */
export function tryParseLeniently(text: string, grammar: Grammar): Layout | undefined {
  const valid = scanLayout(text, grammar);
  if (valid || text.search(LONE_SURROGATE) >= 0) return valid;
  const ref = layoutOf(withoutTabsAndLineBreaks(text));
  const { userinfo, query, fragment } = ref;
  let head = ref.href.slice(0, ref.pathStart);
  if (userinfo) {
    // Browsers end the authority at a backslash and RFC parsers do not, so they see different hosts.
    if (userinfo.includes("\\")) return undefined;
    const escaped = escapeAll(userinfo, grammar.sets.userinfo.illegal);
    head = `${head.slice(0, ref.schemeEnd)}//${escaped}@${head.slice(ref.hostStart)}`;
  }
  const path = escapeAll(ref.path, grammar.sets.path.illegal);
  const tail = recomposeTail({
    query: query && escapeAll(query, grammar.sets.query.illegal),
    fragment: fragment && escapeAll(fragment, grammar.sets.fragment.illegal),
  });
  const href = checkLength(head + path + tail);
  // Short cut: what follows the head is now valid, unless a colon there ends an empty scheme.
  if (ref.href[0] === ":" || scan(head, grammar) < 0) return undefined;
  return new Layout(href, ref.schemeEnd, head.length, head.length + path.length);
}

/** As `firstOffence`, for what escaping cannot fix. */
export function firstUnescapable(name: keyof Components, text: string, grammar: Grammar): number {
  if (name === "userinfo") return text.indexOf("\\");
  const isEscapable = name === "path" || name === "query" || name === "fragment";
  return isEscapable ? -1 : firstOffence(name, text, grammar);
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
  throw explain(text, { ...fault, index }, grammar, "parseLenient");
}
