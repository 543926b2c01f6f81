// How a scheme's reader takes in a URI.

import { parseLeniently } from "../algorithm/lenient.js";
import { percentDecode } from "../codec/percent-decode.js";
import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import type { Components } from "../grammar/components.js";
import { IRI } from "../grammar/grammars.js";
import { Layout } from "../grammar/layout.js";
import { parseLayout } from "../grammar/parse.js";
import { type ReferenceInput, textOf } from "../reference/input.js";

/** The error for text that breaks a scheme's own rules. */
export function malformed(text: string, problem: string): UriError {
  return new UriError("malformed", `${quote(text)} ${problem}`);
}

/** The components of a URI or IRI with one of these schemes. */
export function readComponents(input: ReferenceInput, ...schemes: string[]): Components {
  const text = textOf(input);
  // A platform URL prints characters, such as "|", that the grammar does not have.
  const isUrl = input instanceof URL;
  const parts = isUrl ? new Layout(parseLeniently(text, IRI)) : parseLayout(text, IRI);
  if (schemes.includes(parts.scheme?.toLowerCase() ?? "")) return parts;
  throw new UriError("wrong-scheme", `${quote(text)} must have the scheme ${schemes.join(" or ")}`);
}

/** As `readComponents`, where all escapes must be UTF-8, so that decoding a piece cannot fail. */
export function readTextComponents(input: ReferenceInput, ...schemes: string[]): Components {
  const parts = readComponents(input, ...schemes);
  // Decoded whole, so that an error's index is into the caller's text.
  percentDecode(textOf(input));
  return parts;
}

/** `percentDecode` for an optional piece. */
export function decodeIfPresent(text: string | undefined): string | undefined {
  return text && percentDecode(text);
}
