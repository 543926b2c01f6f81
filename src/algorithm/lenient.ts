// Making a valid reference of sloppy text, by escaping alone.

import { escapeAll } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import type { Grammar } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { checkComponents } from "../grammar/explain.js";
import { splitComponents } from "../grammar/split.js";

/** Trims, drops tabs and line breaks, and escapes what is illegal outside scheme, host and port. */
export function parseLeniently(text: string, grammar: Grammar): Components {
  const dropped: number[] = [];
  // `trim` takes a byte-order mark for white space.
  const parts = splitComponents(
    rewrite(text.trim(), /[\t\n\r]/g, (_, at) => {
      dropped.push(at);
      return "";
    }),
  );

  // What escaping cannot mend is checked with the rest blanked out. A backslash in the userinfo
  // stays in: browsers end the authority there and RFC parsers do not, so they see different hosts.
  const userinfo = parts.userinfo?.replace(/[^\\]/g, "_");
  checkComponents(
    { ...parts, userinfo, path: parts.path[0] === ":" ? ":" : "", query: "", fragment: "" },
    grammar,
    text,
    (index) => text.search(/\S/) + dropped.reduce((to, at) => (at > to ? to : to + 1), index),
  );

  // Throws for a lone surrogate, while its index is still the caller's.
  escapeAll(text, /\p{Cs}/gu);
  for (const name of ["userinfo", "path", "query", "fragment"] as const) {
    parts[name] &&= escapeAll(parts[name], grammar.sets[name].illegal);
  }
  return parts;
}
