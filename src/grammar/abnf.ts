// The rules of RFC 3986 (appendix A) and RFC 3987 (section 2.2), as pieces of regular expressions.
// A set of characters is the inside of a class.

/** `gen-delims = ":" / "/" / "?" / "#" / "[" / "]" / "@"` */
export const GEN_DELIMS = ":/?#[\\]@";
/** `sub-delims = "!" / "$" / "&" / "'" / "(" / ")" / "*" / "+" / "," / ";" / "="` */
export const SUB_DELIMS = "!$&'()*+,;=";
/** `unreserved = ALPHA / DIGIT / "-" / "." / "_" / "~"` */
export const UNRESERVED = "\\w\\-.~";
/** `pct-encoded = "%" HEXDIG HEXDIG` */
export const PCT_ENCODED = "%[\\dA-Fa-f][\\dA-Fa-f]";
/** A "%" that starts no `pct-encoded`. */
export const NOT_PCT_ENCODED = "%(?![\\dA-Fa-f][\\dA-Fa-f])";
/** `scheme = ALPHA *( ALPHA / DIGIT / "+" / "-" / "." )` */
export const SCHEME = "[A-Za-z][A-Za-z\\d+.-]*";

// Each of these sets also takes `pct-encoded`.
/** `reg-name = *( unreserved / pct-encoded / sub-delims )` */
export const REG_NAME: string = UNRESERVED + SUB_DELIMS;
/** `userinfo = *( unreserved / pct-encoded / sub-delims / ":" )` */
export const USERINFO: string = `${REG_NAME}:`;
/** `pchar = unreserved / pct-encoded / sub-delims / ":" / "@"` */
export const PCHAR: string = `${REG_NAME}:@`;
/** `*( pchar / "/" )`, of which every kind of path is made. */
export const PATH: string = `${PCHAR}/`;
/** `query = fragment = *( pchar / "/" / "?" )` */
export const QUERY: string = `${PATH}?`;

/** The part of `ucschar` in the Basic Multilingual Plane. */
export const UCSCHAR_BASIC = "\\xA0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF";
/** `iprivate`, which only a query may hold. */
export const IPRIVATE = "\\uE000-\\uF8FF\\u{F0000}-\\u{FFFFD}\\u{100000}-\\u{10FFFD}";

/** The rest of `ucschar`: planes 1 to 13 without their last two code points, and most of 14. */
export function ucscharAstral(): string {
  const planes = [..."123456789ABCD"].map((plane) => `\\u{${plane}0000}-\\u{${plane}FFFD}`);
  return `${planes.join("")}\\u{E1000}-\\u{EFFFD}`;
}

/**
 * How many escapes the scanner's pattern reads in one component. Each repetition of a group takes room on the
 * regex engine's stack, which a long text would overflow. A text with more goes to the component validators.
 */
export const MOST_ESCAPES = 999;

/**
 * `URI-reference = URI / relative-ref`, in which `ucschar` widens each set. The pattern is sticky, and
 * what it matches is always a valid start of the text, with the whole scheme and authority:
 *
 *     //h/a/b?q     the text is valid, and the match ends with the path: before "?", "#" or the end
 *     //h/a b?q     a fault in the path: the match ends there, before the space
 *     //h/a/b?q r   a fault further on: it ends somewhere in the path, here before "b"; or it fails
 *     //h h/a       a fault in the scheme or the authority: it fails
 *
 * Of an `IP-literal` it checks only the characters. With the nine forms of `IPv6address` spelt out,
 * the pattern would take over twenty times as long to compile.
 */
export function uriReference(ucschar = ""): RegExp {
  // The empty alternative comes first, so that a run with no escape never enters the counted group. That counts
  // from 0, since an older JavaScriptCore, as in Bun 1.3, interprets a pattern with any other least count.
  const run = (set: string): string => {
    const raw = `[${set + ucschar}]*`;
    return `${raw}(?:|${PCT_ENCODED + raw}(?:${PCT_ENCODED + raw}){0,${MOST_ESCAPES - 1}})`;
  };
  const brackets = `\\[[${USERINFO}]+\\]`;
  // "??" tries without a userinfo first, as most authorities have none.
  const authority = `(?:${run(USERINFO)}@)??(?:${run(REG_NAME)}|${brackets})(?::\\d*)?`;
  const noColonInFirstSegment = "(?=[^:/?#]*(?:[/?#]|$))";
  const schemeOrNone = `(?:${SCHEME}:|${noColonInFirstSegment})`;
  const authorityOrNone = `(?://${authority}(?![^/?#])|(?!//))`;
  const queryAndFragment = `(?:\\?${run(QUERY)})?(?:#${run(QUERY)})?$`;
  // At a fault, the match ends early and does not fail: to fail, it would first backtrack through the authority.
  const giveUp = "[^%?#]";
  return RegExp(
    `^${schemeOrNone}${authorityOrNone}${run(PATH)}(?=${queryAndFragment}|${giveUp})`,
    "y",
  );
}
