// Escaping a component as uri-js and fast-uri do.

import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { normalizeEscapes } from "../algorithm/normalize.js";
import { escapeAll, wellFormed } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import { matchEnd } from "../grammar/characters.js";
import { type SetName, URI } from "../grammar/grammars.js";

/** Normalizes a path's escapes. An escaped dot stays escaped, so that it makes no dot segment. */
function normalizePathEscapes(path: string): string {
  if (!/%2e/i.test(path)) return normalizeEscapes(path);
  return rewrite(path, /%../g, (escaped) =>
    /%2e/i.test(escaped) ? "%2E" : normalizeEscapes(escaped),
  );
}

/** Escapes what the component may not hold, and puts its escapes in normal form. */
export function tidy(text: string, set: SetName): string {
  const { illegal } = URI.sets[set];
  const escaped = matchEnd(illegal, text) < 0 ? text : escapeAll(wellFormed(text), illegal);
  if (!escaped.includes("%")) return escaped;
  return set === "path" ? normalizePathEscapes(escaped) : normalizeEscapes(escaped);
}

/** As `tidy`, and for an IRI the escapes of non-ASCII characters are decoded. */
export function tidyAs(text: string, set: SetName, isIri: boolean | undefined): string {
  return isIri ? decodeNonAscii(tidy(text, set), set) : tidy(text, set);
}
