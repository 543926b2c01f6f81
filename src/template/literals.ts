// A template's literals in normal form, for matching against a URI in normal form.

import { lowerCaseHost, normalize, normalizeEscapes } from "../algorithm/normalize.js";
import { URI } from "../grammar/grammars.js";
import { scanLayout } from "../grammar/scan.js";
import type { Expression, TemplatePart } from "../grammar/template.js";

// Neither stands in a literal. They hold the places of expressions that can and cannot be in a host.
const WITHIN = "\0";
const BEYOND = "\n";

const HEAD = /^([^:/?#\n]+:)?(?:\/\/([^/?#\n]*@)?([^/?#\n]*))?/;

/** The literals with their escapes in normal form (RFC 3986 section 6.2.2.2). */
export function withNormalEscapes(parts: readonly TemplatePart[]): TemplatePart[] {
  return parts.map((part) => (typeof part === "string" ? normalizeEscapes(part) : part));
}

function normalizeHead(head: string, scheme = "", userinfo = "", hostAndPort?: string): string {
  // A head that holds an expression's place is not valid.
  const layout = scanLayout(head, URI);
  if (layout) return normalize(layout).href.replace(/(?<!\/)\/$/, "");
  return (
    scheme.toLowerCase() +
    (hostAndPort === undefined ? "" : `//${userinfo}${lowerCaseHost(hostAndPort)}`)
  );
}

/** The literals with scheme and host in normal form too, and with no default port. */
export function withNormalHead(parts: readonly TemplatePart[]): TemplatePart[] {
  const placeholder = ({ operator }: Expression): string =>
    /[/?#]/.test(operator) ? BEYOND : WITHIN;
  const literals = parts
    .map((part) => (typeof part === "string" ? normalizeEscapes(part) : placeholder(part)))
    .join("")
    .replace(HEAD, normalizeHead)
    .split(/[\0\n]/);
  // Each expression ends one of the pieces, which are empty where no literal stands.
  let piece = 0;
  return parts.map((part) => {
    if (typeof part === "string") return literals[piece] as string;
    piece++;
    return part;
  });
}
