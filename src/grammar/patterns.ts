// The scanner's two patterns for a whole reference. Each is sticky, and its match ends with the path.

import { ipLiteral, PATH, PCT_ENCODED, QUERY, REG_NAME, SCHEME, USERINFO } from "./abnf.js";

/**
 * A flat class with no `u` flag needs no stack however long the text, but each turn of a group does.
 * So the turns are counted, and a text that needs more is left to the component validators.
 */
export const MOST_TURNS = 999;

/** Characters of a set, and among them whatever `other` matches. */
function run(set: string, other: string): string {
  return `[${set}]*(?:(?:${other})[${set}]*){0,${MOST_TURNS}}`;
}

/** `URI-reference = URI / relative-ref` */
function uriReference(
  scheme: string,
  userinfo: string,
  host: string,
  path: string,
  query: string,
): RegExp {
  // "??" tries without a userinfo first, as most authorities have none.
  const authority = `(?:${userinfo}@)??${host}(?::\\d*)?`;
  const noColonInFirstSegment = "(?=[^:/?#]*(?:[/?#]|$))";
  const schemeOrNone = `(?:${scheme}:|${noColonInFirstSegment})`;
  const authorityOrNone = `(?://${authority}(?![^/?#])|(?!//))`;
  // A fragment has the characters of a query.
  const queryAndFragment = `(?:\\?${query})?(?:#${query})?$`;
  return RegExp(`^${schemeOrNone}${authorityOrNone}${path}(?=${queryAndFragment})`, "y");
}

/** Matches the valid references that have no non-ASCII characters but `ucschar`. */
export function anyReference(ucschar = ""): RegExp {
  const encoded = (set: string): string => run(set + ucschar, PCT_ENCODED);
  const host = `(?:${encoded(REG_NAME)}|${ipLiteral()})`;
  return uriReference(SCHEME, encoded(USERINFO), host, encoded(PATH), encoded(QUERY));
}

/** What follows the "%" in the escape of an unreserved character. */
export const UNRESERVED_OCTET = "2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F|7E";

/** Matches only valid references that are normal by section 6.2.2, and most of those. */
export function normalReference(ucschar = ""): RegExp {
  // An IRI's normal form decodes more, so for it no escape counts as normal.
  const never = "(?!)";
  const normalEscape = ucschar ? never : `%(?!${UNRESERVED_OCTET})[\\dA-F][\\dA-F]`;
  // A dot that does not start a segment makes no dot segment.
  const innerDot = "(?<=[^/:])\\.";
  return uriReference(
    "[a-z][a-z\\d+.-]*",
    `[${USERINFO}]*`,
    "[a-z\\d_\\-.~]*",
    run(PATH.replace(".", "") + ucschar, `${innerDot}|${normalEscape}`),
    run(QUERY + ucschar, normalEscape),
  );
}
