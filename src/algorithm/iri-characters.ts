// RFC 3987 section 5.3.2.3: decoding the escapes that an IRI need not have. This is apart from `iri-mapping.ts`,
// so that it can be used without IDNA's tables.

import { rewrite } from "../codec/rewrite.js";
import { ESCAPED_NON_ASCII } from "../codec/unescape.js";
import { recompose } from "../grammar/components.js";
import { IRI, type SetName } from "../grammar/grammars.js";
import { type Layout, layoutOf } from "../grammar/layout.js";

/** The text with each component that may hold escapes mapped. */
export function mapComponents(ref: Layout, map: (text: string, set: SetName) => string): string {
  const { scheme, userinfo, host, port, path, query, fragment } = ref;
  return recompose({
    scheme,
    userinfo: userinfo && map(userinfo, "userinfo"),
    host: host && map(host, "host"),
    port,
    path: map(path, "path"),
    query: query && map(query, "query"),
    fragment: fragment && map(fragment, "fragment"),
  });
}

/** Whether a component of an IRI may hold a character raw, with no change in meaning. */
export function mayHold(character: string, set: SetName): boolean {
  return character.search(IRI.sets[character < "\x80" ? "unreserved" : set].unsafe) < 0;
}

/** Decodes the non-ASCII characters that a component may hold. */
export function decodeNonAscii(text: string, set: SetName): string {
  return rewrite(text, ESCAPED_NON_ASCII, (escaped) => {
    const character = decodeURIComponent(escaped);
    return mayHold(character, set) ? character : escaped;
  });
}

/** Applies `decodeNonAscii` to each component. */
export function decodeIriCharacters(iri: Layout): Layout {
  return iri.href.includes("%") ? layoutOf(mapComponents(iri, decodeNonAscii)) : iri;
}
