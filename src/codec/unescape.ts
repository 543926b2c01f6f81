// RFC 3986 section 2.1 read backwards: the pieces that the decoders share.

import { octetAt } from "./escape.js";
import { rewrite } from "./rewrite.js";

/** RFC 3629 section 4, in escapes: `UTF8-2`, `UTF8-3` and `UTF8-4`; or one octet; or a stray "%". */
function escapedCharacter(): RegExp {
  const hex = "[\\da-f]";
  const tail = `%[89ab]${hex}`;
  const two = `(?:c[2-9a-f]|d${hex})${tail}`;
  const three = `(?:e0%[ab]${hex}|ed%[89]${hex}|e[1-9a-cef]${tail})${tail}`;
  const four = `(?:f0%[9ab]${hex}|f4%8${hex}|f[1-3]${tail})${tail}${tail}`;
  return RegExp(`%(?:${two}|${three}|${four}|${hex}{2})?`, "gi");
}

const ESCAPED_CHARACTER = /* @__PURE__ */ escapedCharacter();

/**
 * Replaces each escaped character. `character` is `undefined` for a stray "%", and for an octet
 * that is not part of well-formed UTF-8.
 */
export function rewriteEscapes(
  text: string,
  replace: (character: string | undefined, escaped: string, index: number) => string,
): string {
  return rewrite(text, ESCAPED_CHARACTER, (escaped, index) => {
    if (escaped.length > 3) return replace(decodeURIComponent(escaped), escaped, index);
    const octet = octetAt(escaped, 0);
    return replace(octet < 0x80 ? String.fromCharCode(octet) : undefined, escaped, index);
  });
}

/**
 * Decodes a valid component. A run of escapes that is not UTF-8 stays as written, since any other
 * reading would be a guess.
 */
export function unescapeLeniently(text: string): string {
  return rewrite(text, /(?:%..)+/g, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}
