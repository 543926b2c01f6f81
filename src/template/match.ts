// From a URI back to values that expand to it. RFC 6570 does not define this; docs/template.md gives the rules.

import { lowerCaseHost, normalize, normalizeEscapes } from "../algorithm/normalize.js";
import { escapeMatch, LONE_SURROGATE } from "../codec/escape.js";
import { rewrite } from "../codec/rewrite.js";
import { unlessInvalid } from "../errors/classes.js";
import { URI } from "../grammar/grammars.js";
import { scanLayout } from "../grammar/scan.js";
import { findCaptures, RESERVED } from "./capture.js";
import { lookupIn } from "./expand.js";
import { NOT_IN_URI } from "./operators.js";
import { mapLiterals, type Part, rewriteAsText } from "./parts.js";
import { expandSafely } from "./structure.js";
import { MATCH, type Values, valuesOf } from "./values.js";

/** A scheme, a userinfo, and a host with its port. "\n" stands for an expression that cannot be in them. */
const HEAD = /^([^:/?#\n]+:)?(?:\/\/([^/?#\n]*@)?([^/?#\n]*))?/;

function normalizeHead(head: string, scheme = "", userinfo = "", hostAndPort?: string): string {
  // A head that holds an expression's place is not valid.
  const layout = scanLayout(head, URI);
  if (layout) return normalize(layout).href.replace(/(?<!\/)\/$/, "");
  return (
    scheme.toLowerCase() +
    (hostAndPort === undefined ? "" : `//${userinfo}${lowerCaseHost(hostAndPort)}`)
  );
}

/** The literals with scheme and host in normal form, and with no default port. */
function withNormalHead(parts: readonly Part[]): readonly Part[] {
  return rewriteAsText(
    parts,
    (text) => text.replace(HEAD, normalizeHead),
    ({ operator }) => (/[/?#]/.test(operator) ? "\n" : "\0"),
  );
}

/** Values for which the parts expand to exactly `text`, which has its escapes in normal form. */
function matchText(parts: readonly Part[], text: string): Values | undefined {
  // `expand` puts "/." before a path that starts with "//".
  const withoutDot = text.startsWith("/.//")
    ? findCaptures(parts, text.slice(2), { reserved: RESERVED })
    : undefined;
  const captures = withoutDot ?? findCaptures(parts, text, { reserved: RESERVED });
  if (!captures) return undefined;
  // The captures know nothing of repeated variables, nor of the form of a list's members.
  return unlessInvalid(() => {
    const values = valuesOf(captures, MATCH.read);
    const expanded = expandSafely(parts, lookupIn(values)).text;
    return normalizeEscapes(expanded) === text ? values : undefined;
  });
}

/** Values that expand to a URI that is equivalent to `uri`, as written or normalized. */
export function match(template: readonly Part[], uri: string): Values | undefined {
  if (uri.search(LONE_SURROGATE) >= 0) return undefined;
  const ascii = rewrite(uri, /[\xA0-\uFFFF]+/g, escapeMatch);
  if (ascii.search(NOT_IN_URI) >= 0) return undefined;
  const parts = mapLiterals(template, normalizeEscapes);
  const written = normalizeEscapes(ascii);
  const asWritten = matchText(parts, written);
  if (asWritten) return asWritten;
  const layout = scanLayout(written, URI);
  return matchText(withNormalHead(parts), layout ? normalize(layout).href : written);
}
