// From a URI back to values. RFC 6570 does not define this; docs/template.md gives the rules.

import { normalizeEscapes } from "../algorithm/normalize.js";
import { escapeMatch } from "../codec/escape.js";
import { percentDecode } from "../codec/percent-decode.js";
import { rewrite } from "../codec/rewrite.js";
import { unlessInvalid } from "../errors/classes.js";
import { splitWithin } from "../errors/limits.js";
import { isReserved } from "../grammar/predicates.js";
import type { TemplatePart } from "../grammar/template.js";
import { UriReference } from "../reference/uri-reference.js";
import { type Capture, findCaptures } from "./capture.js";
import { NOT_IN_URI } from "./expand.js";

/** A value that `match` finds: a string, a list or an associative array. */
export type MatchedValue = string | string[] | Record<string, string>;

type Values = Record<string, MatchedValue>;
type Expand = (values: Values) => string;

/** Reserved expansion lets escapes through, so those that decoding would change in meaning stay. */
function decoderFor({ style }: Capture): (text: string) => string {
  const keep = (character: string): boolean => character === "%" || isReserved(character);
  return (text) => percentDecode(text, style.allowReserved ? { keep, lenient: true } : {});
}

function readValue(capture: Capture): MatchedValue {
  const { varspec, style, text } = capture;
  const decode = decoderFor(capture);
  if (!varspec.explode) {
    return style.allowReserved || !text.includes(",")
      ? decode(text)
      : splitWithin(text, ",", "members").map(decode);
  }
  const members = splitWithin(text, style.separator, "members");
  if (style.allowReserved || !(style.named || text.includes("="))) return members.map(decode);
  const pairs = members.map((member) => member.split("=", 2));
  return style.named && pairs.every(([name]) => name === varspec.name)
    ? pairs.map(([, value = ""]) => decode(value))
    : Object.fromEntries(pairs.map(([name = "", value = ""]) => [decode(name), decode(value)]));
}

/** Of several places of one variable, the one with the highest rank tells most about its value. */
function rank({ varspec, style }: Capture): number {
  const length = Math.min(varspec.maxLength, 10_000);
  return length * 4 + (style.allowReserved ? 0 : 2) + (varspec.explode ? 0 : 1);
}

function valuesOf(captures: Capture[]): Values {
  const prefixed = new Set(
    captures.flatMap(({ varspec }) => (varspec.maxLength < Infinity ? varspec.name : [])),
  );
  // A later entry replaces an earlier one of the same name.
  return Object.fromEntries(
    captures
      .toSorted((a, b) => rank(a) - rank(b))
      .map((capture) => {
        const { name } = capture.varspec;
        const value = readValue(capture);
        // Only a string can have a prefix.
        const isString = prefixed.has(name) && Array.isArray(value);
        return [name, isString ? value.join(capture.style.separator) : value];
      }),
  );
}

/** Values for which `expand` gives exactly `text`, which has its escapes in normal form. */
function matchText(
  parts: readonly TemplatePart[],
  text: string,
  expand: Expand,
): Values | undefined {
  // `expand` puts "/." before a path that starts with "//".
  const captures =
    (text.startsWith("/.//") && findCaptures(parts, text.slice(2))) || findCaptures(parts, text);
  if (!captures) return undefined;
  // The cut knows nothing of repeated variables, nor of the form of a list's members.
  return unlessInvalid(() => {
    const values = valuesOf(captures);
    return normalizeEscapes(expand(values)) === text ? values : undefined;
  });
}

/** Values for which `expand` gives a URI that is equivalent to `uri`, as written or normalized. */
export function match(
  parts: readonly TemplatePart[],
  uri: string,
  expand: Expand,
): Values | undefined {
  const ascii = /\p{Cs}/u.test(uri) ? undefined : rewrite(uri, /[\xA0-\uFFFF]+/g, escapeMatch);
  if (ascii === undefined || ascii.search(NOT_IN_URI) >= 0) return undefined;
  const normalParts = parts.map((part) =>
    typeof part === "string" ? normalizeEscapes(part) : part,
  );
  const written = normalizeEscapes(ascii);
  const normal = UriReference.tryParse(written)?.normalize().href ?? written;
  return (
    matchText(normalParts, written, expand) ??
    (normal === written ? undefined : matchText(normalParts, normal, expand))
  );
}
