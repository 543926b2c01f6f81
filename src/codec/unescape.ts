// RFC 3986 section 2.1 read backwards: the pieces that the decoders share.

import { rewrite } from "./rewrite.js";

const TAIL = "%[89ab][\\da-f]";

/**
 * The escapes of one well-formed UTF-8 sequence (RFC 3629 section 4), or failing that of one octet,
 * or failing that a stray "%".
 */
const ESCAPED_CHARACTER = new RegExp(
  `%(?:(?:c[2-9a-f]|d[\\da-f]|e0%[ab][\\da-f]|ed%[89][\\da-f]|e[1-9a-cef]${TAIL}|` +
    `(?:f0%[9ab][\\da-f]|f4%8[\\da-f]|f[1-3]${TAIL})${TAIL})${TAIL}|[\\da-f]{2})?`,
  "gi",
);

/** The octet of the escape at `index`. */
export function octetAt(text: string, index: number): number {
  return Number.parseInt(text.slice(index + 1, index + 3), 16);
}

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

/** Decodes UTF-8 escapes, and leaves as written what is not one. */
export function unescapeLeniently(text: string): string {
  return rewriteEscapes(text, (character, escaped) => character ?? escaped);
}

/** The octets of text that is nothing but escapes. */
export function octetsOf(escapes: string): Uint8Array {
  return new Uint8Array(escapes.length / 3).map((_, at) => octetAt(escapes, at * 3));
}
