// From a URI back to values. RFC 6570 does not define this; docs/template.md gives the rules.

import { normalize, normalizeEscapes } from "../algorithm/normalize.js";
import { escapeMatch, LONE_SURROGATE } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import { unlessInvalid } from "../errors/classes.js";
import { URI } from "../grammar/grammars.js";
import { scanLayout } from "../grammar/scan.js";
import type { TemplatePart } from "../grammar/template.js";
import { findCaptures, RESERVED } from "./capture.js";
import { NOT_IN_URI } from "./expand.js";
import { withNormalEscapes, withNormalHead } from "./literals.js";
import { expandRecord } from "./structure.js";
import { type Match, valuesOf } from "./values.js";

/** Values for which the parts expand to exactly `text`, which has its escapes in normal form. */
function matchText(
  parts: readonly TemplatePart[],
  names: readonly string[],
  text: string,
): Match | undefined {
  // `expand` puts "/." before a path that starts with "//".
  const withoutDot = text.startsWith("/.//")
    ? findCaptures(parts, text.slice(2), { reserved: RESERVED })
    : undefined;
  const captures = withoutDot ?? findCaptures(parts, text, { reserved: RESERVED });
  if (!captures) return undefined;
  // The captures know nothing of repeated variables, nor of the form of a list's members.
  return unlessInvalid(() => {
    const values = valuesOf(captures);
    return normalizeEscapes(expandRecord(parts, names, values)) === text
      ? { captures, values }
      : undefined;
  });
}

/** Values that expand to a URI that is equivalent to `uri`, as written or normalized. */
export function matchStrictly(
  parts: readonly TemplatePart[],
  names: readonly string[],
  uri: string,
): Match | undefined {
  if (uri.search(LONE_SURROGATE) >= 0) return undefined;
  const ascii = rewrite(uri, /[\xA0-\uFFFF]+/g, escapeMatch);
  if (ascii.search(NOT_IN_URI) >= 0) return undefined;
  const written = normalizeEscapes(ascii);
  const asWritten = matchText(withNormalEscapes(parts), names, written);
  if (asWritten) return asWritten;
  const layout = scanLayout(written, URI);
  return matchText(withNormalHead(parts), names, layout ? normalize(layout).href : written);
}
