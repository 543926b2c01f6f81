// What the readers and writers of all schemes share.

import { parseLeniently } from "../algorithm/lenient.js";
import { percentDecode } from "../codec/percent-decode.js";
import { IRI } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { UriError } from "../grammar/errors.js";
import { checkText, isRecord, wrongType } from "../grammar/guards.js";
import { prove } from "../grammar/parse.js";
import { quote } from "../grammar/quote.js";
import { splitComponents } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "../reference/reference.js";

/** The error for text that breaks a scheme's own rules. */
export function malformed(text: string, problem: string): UriError {
  return new UriError("malformed", `${quote(text)} ${problem}`);
}

/** The components of a URI or IRI with one of these schemes. */
export function readComponents(input: ReferenceInput, ...schemes: string[]): Components {
  const text = textOf(input);
  // A platform URL prints characters, such as "|", that the grammar does not have.
  const isUrl = input instanceof URL;
  if (!isUrl) prove(text, IRI);
  const parts = isUrl ? parseLeniently(text, IRI) : splitComponents(text);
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

/** Splits at the first `delimiter`. */
export function cut(text: string, delimiter: string): [before: string, after: string | undefined] {
  const at = text.indexOf(delimiter);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + delimiter.length)];
}

/** `percentDecode` for an optional piece. */
export function decodeIfPresent(text: string | undefined): string | undefined {
  return text && percentDecode(text);
}

/** A record of fields with case-insensitive names. A second of one name would hide the first. */
export function recordOf(fields: Iterable<[string, string]>): Record<string, string> {
  const byName = new Map<string, string>();
  for (const [name, value] of fields) {
    if (byName.has(name.toLowerCase())) throw malformed(name, "is given twice");
    byName.set(name.toLowerCase(), value);
  }
  return Object.fromEntries(byName);
}

/** The entries of a caller's record of such fields, checked so that `recordOf` reads them back. */
export function entriesOf(
  record: Readonly<Record<string, string>>,
  name: string,
): [string, string][] {
  if (!isRecord(record)) throw wrongType(`${name}s`, "a record", record);
  const entries = Object.entries(record);
  for (const [, value] of entries) checkText(value, name);
  recordOf(entries);
  return entries;
}
