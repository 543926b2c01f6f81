// RFC 3986 section 2.1 read backwards: the pieces that the decoders share.

import { octetAt } from "./escape.js";
import { rewrite } from "./rewrite.js";

/**
 * The escapes of one well-formed UTF-8 sequence (RFC 3629 section 4), or failing that of one octet,
 * or failing that a stray "%".
 */
const ESCAPED_CHARACTER =
  /%(?:(?:c[2-9a-f]|d[\da-f]|e0%[ab][\da-f]|ed%[89][\da-f]|(?:e[1-9a-cef]|f0%[9ab][\da-f]|f4%8[\da-f]|f[1-3]%[89ab][\da-f])%[89ab][\da-f])%[89ab][\da-f]|[\da-f]{2})?/gi;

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
