// How a scheme's reader takes in a URI.

import { percentDecode } from "../codec/percent-decode.js";
import { UriError } from "../errors/classes.js";
import { quote, quotePart } from "../errors/quote.js";
import { IRI } from "../grammar/grammars.js";
import type { Layout } from "../grammar/layout.js";
import { parseLayout } from "../grammar/parse.js";
import { cut } from "../grammar/split.js";
import { type ReferenceInput, strictTextOf } from "../reference/input.js";

/** The error for text that breaks a scheme's own rules. If it is only a part of a URI, that is `whole`. */
export function malformed(text: string, problem: string, whole: string = text): UriError {
  return new UriError("malformed", `${quotePart(text, whole)} ${problem}`);
}

/** The components of a URI or IRI with one of these schemes. */
export function readComponents(input: ReferenceInput, ...schemes: string[]): Layout {
  const parts = parseLayout(strictTextOf(input), IRI);
  if (schemes.includes(parts.scheme?.toLowerCase() ?? "")) return parts;
  throw new UriError(
    "wrong-scheme",
    `${quote(parts.href)} must have the scheme ${schemes.join(" or ")}`,
  );
}

/**
 * Refuses escapes that are not UTF-8, in the text up to the first of the `delimiters`. After this, decoding a
 * component cannot fail. The text is decoded whole, so that an error's index is into the caller's text.
 */
export function checkDecodable({ href }: Layout, ...delimiters: string[]): void {
  let text = href;
  for (const delimiter of delimiters) [text] = cut(text, delimiter);
  percentDecode(text);
}

/** `percentDecode` for an optional piece. */
export function decodeIfPresent(text: string | undefined): string | undefined {
  return text && percentDecode(text);
}
