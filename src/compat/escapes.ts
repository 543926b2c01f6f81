// Escaping a component as uri-js and fast-uri do.

import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { normalizeEscapes } from "../algorithm/normalize.js";
import { escapeAll, escapeMatch, wellFormed } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import { ESCAPES } from "../codec/unescape.js";
import { matchEnd } from "../grammar/characters.js";
import { type SetName, URI } from "../grammar/grammars.js";
import type { Rules } from "./rules.js";

/** Normalizes a path's escapes. An escaped dot stays escaped, so that it makes no dot segment. */
function normalizePathEscapes(path: string): string {
  if (!/%2e/i.test(path)) return normalizeEscapes(path);
  return rewrite(path, /%../g, (escaped) =>
    /%2e/i.test(escaped) ? "%2E" : normalizeEscapes(escaped),
  );
}

/** Escapes what the component may not hold, and puts its escapes in normal form. */
export function respellComponent(text: string, set: SetName, rules: Rules): string {
  const { unsafe, illegal } = URI.sets[set];
  if (matchEnd(unsafe, text) < 0) return text;
  const isValid = matchEnd(illegal, text) < 0;
  if (!isValid && !rules.escapesStrayPercent) {
    const escaped = rewrite(wellFormed(text), illegal, (character, index) =>
      character === "%" ? character : escapeMatch(character, index),
    );
    return rewrite(escaped, ESCAPES, normalizeEscapes);
  }
  const escaped = isValid ? text : escapeAll(wellFormed(text), illegal);
  if (!escaped.includes("%")) return escaped;
  const keepsDots = set === "path" && rules.keepsEscapedDots;
  return keepsDots ? normalizePathEscapes(escaped) : normalizeEscapes(escaped);
}

/** As `respellComponent`, and for an IRI the escapes of non-ASCII characters are decoded. */
export function respellForUriOrIri(
  text: string,
  set: SetName,
  rules: Rules,
  isIri: unknown,
): string {
  return isIri
    ? decodeNonAscii(respellComponent(text, set, rules), set)
    : respellComponent(text, set, rules);
}

/** A path with no scheme before it, with each colon escaped if the rules ask for that. */
export function escapeColons(path: string, scheme: string | undefined, rules: Rules): string {
  return rules.escapesAmbiguousPath && !scheme ? escapeAll(path, /:/g) : path;
}

/** A scheme with what it may not hold escaped, or dropped if the rules ask for that. */
export function respellScheme(scheme: string, rules: Rules): string {
  if (/^[a-z]*$/.test(scheme)) return scheme;
  if (!rules.dropsIllegalInScheme) return escapeAll(wellFormed(scheme), /[^\w+.~%-]/gu);
  const decoded = rewrite(scheme, ESCAPES, normalizeEscapes).toLowerCase();
  return rewrite(decoded, /[^a-z\d+.-]+/g, () => "");
}
