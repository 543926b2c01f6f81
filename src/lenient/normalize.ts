// One spelling for sloppy text, so that it can be compared.

import { type NormalizeOptions, normalize } from "../algorithm/normalize.js";
import { escapeNonAscii } from "../codec/escape.js";
import { IRI } from "../grammar/grammars.js";
import { layoutOf } from "../grammar/layout.js";
import { tryParseLeniently } from "./parse.js";

/** The text escaped as a URI and normalized, or `undefined` if escaping cannot make it valid. */
export function normalizeLeniently(text: string, options?: NormalizeOptions): string | undefined {
  const iri = tryParseLeniently(text, IRI);
  return iri && normalize(layoutOf(escapeNonAscii(iri.href)), options).href;
}
