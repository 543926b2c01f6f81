// RFC 3986 sections 6.2.2 (syntax-based) and 6.2.3 (scheme-based normalization).

import { rewrite } from "../codec/rewrite.js";
import { type Components, isOpaque } from "../grammar/components.js";
import { checkChoice } from "../grammar/guards.js";
import { parseIPv6 } from "../grammar/host.js";
import { splitComponents } from "../grammar/split.js";
import { simplifyPath } from "./dot-segments.js";
import { defaultPort } from "./ports.js";

/** Options of `normalize` and `equivalent`. */
export interface NormalizeOptions {
  /** `"syntax"` stops at section 6.2.2. The default, `"scheme"`, goes on to 6.2.3. */
  level?: "syntax" | "scheme" | undefined;
  /** Default ports to add or override, by lower-case scheme. */
  defaultPorts?: Readonly<Record<string, number>> | undefined;
}

/** Sections 6.2.2.1 and 6.2.2.2: escapes in upper case, those of unreserved characters decoded. */
export function normalizeEscapes(text: string): string {
  return rewrite(text, /%../g, (escaped) => {
    const character = String.fromCharCode(parseInt(escaped.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase();
  });
}

/** Section 6.2.2. */
function normalizeSyntax(text: string): Components {
  // Decoding makes no delimiter, but it can reveal dot segments, so it comes first.
  const parts = splitComponents(normalizeEscapes(text));
  parts.scheme &&= parts.scheme.toLowerCase();
  // Only ASCII changes: the case of other letters is for IDNA to judge.
  parts.host &&= rewrite(parts.host, /(?<!%.?)[A-Z]/g, (letter) => letter.toLowerCase());
  if (!isOpaque(parts)) parts.path = simplifyPath(parts.path, parts.scheme, parts.host);
  return parts;
}

/** RFC 5952 section 4; and section 5 for IPv4-mapped addresses. */
function formatIPv6(pieces: number[]): string {
  const full = pieces.map((piece) => piece.toString(16)).join(":");
  if (full.startsWith("0:0:0:0:0:ffff:")) {
    return `::ffff:${pieces
      .slice(6)
      .map((piece) => `${piece >> 8}.${piece & 255}`)
      .join(".")}`;
  }
  // The first of the longest runs of two or more zeros.
  for (let zeros = 8; zeros > 1; zeros--) {
    const short = full.replace(RegExp(`(^|:)0(:0){${zeros - 1}}(:|$)`), "::");
    if (short !== full) return short;
  }
  return full;
}

/** The components of a valid reference's normal form. */
export function normalize(text: string, options: NormalizeOptions = {}): Components {
  const normal = normalizeSyntax(text);
  if (checkChoice(options.level ?? "scheme", ["syntax", "scheme"], "level") === "syntax") {
    return normal;
  }
  const { scheme = "", host, port, path } = normal;
  const pieces = host?.[0] === "[" && parseIPv6(host.slice(1, -1));
  if (pieces) normal.host = `[${formatIPv6(pieces)}]`;
  const digits = port?.replace(/^0+(?=.)/, "");
  const isImplied =
    !digits || digits === `${options.defaultPorts?.[scheme] ?? defaultPort(scheme)}`;
  normal.port = isImplied ? undefined : digits;
  if (host !== undefined && !path && /^(?:https?|wss?|ftp)$/.test(scheme)) normal.path = "/";
  // RFC 8141 section 3.1: the namespace identifier is case-insensitive.
  if (scheme === "urn") normal.path = path.replace(/^[\w-]+:/, (nid) => nid.toLowerCase());
  return normal;
}
