// Making a valid reference of sloppy text, by escaping alone.

import { escapeAll } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import type { Grammar } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { explain } from "../grammar/explain.js";
import { checkText } from "../grammar/guards.js";
import { splitComponents } from "../grammar/split.js";
import { type Fault, findFault } from "../grammar/validate.js";

const TAB_OR_NEWLINE = /[\t\n\r]/g;

/** What escaping cannot mend. */
function findIncurable(text: string, parts: Components, grammar: Grammar): Fault | undefined {
  // Browsers end the authority at a backslash and RFC parsers do not, so they see different hosts.
  const hasBackslash = parts.userinfo?.includes("\\");
  return (
    findFault(parts, grammar, hasBackslash ? ["scheme"] : ["scheme", "host", "port"]) ??
    (hasBackslash ? { component: "authority", index: text.indexOf("\\") } : undefined)
  );
}

/** Where the character at `index` stood before trimming and dropping. */
function indexInOriginal(text: string, index: number): number {
  let at = text.length - text.trimStart().length;
  for (let left = index; at < text.length; at++) {
    if (!"\t\n\r".includes(text.charAt(at)) && left-- === 0) break;
  }
  return at;
}

/** Trims, drops tabs and line breaks, and escapes what is illegal outside scheme, host and port. */
export function parseLeniently(text: string, grammar: Grammar): Components {
  // `trim` takes a byte-order mark for white space.
  const cleaned = rewrite(checkText(text).trim(), TAB_OR_NEWLINE, () => "");
  const parts = splitComponents(cleaned);
  const fault = findIncurable(cleaned, parts, grammar);
  if (fault) throw explain(text, { ...fault, index: indexInOriginal(text, fault.index) }, grammar);
  // Throws for a lone surrogate, while its index is still the caller's.
  escapeAll(text, /\p{Cs}/gu);
  for (const name of ["userinfo", "path", "query", "fragment"] as const) {
    const component = parts[name];
    if (component) parts[name] = escapeAll(component, grammar.sets[name].illegal);
  }
  return parts;
}
