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

/** `IPv4address = dec-octet "." dec-octet "." dec-octet "." dec-octet` */
export function ipv4Address(): string {
  const decOctet = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  return `${decOctet}(?:\\.${decOctet}){3}`;
}

/** `IPv6address`: eight pieces, of which the last two are an `ls32`, or fewer around one "::". */
export function ipv6Address(): string {
  const h16 = "[\\dA-Fa-f]{1,4}";
  const ls32 = `(?:${h16}:${h16}|${ipv4Address()})`;
  const upTo = (count: number): string =>
    count > 0 ? `(?:${h16}(?::${h16}){0,${count - 1}})?` : "";
  let forms = `${upTo(7)}::|${upTo(6)}::${h16}|(?:${h16}:){6}${ls32}`;
  for (let before = 0; before <= 5; before++) {
    forms += `|${upTo(before)}::(?:${h16}:){${5 - before}}${ls32}`;
  }
  return `(?:${forms})`;
}

/** `IP-literal = "[" ( IPv6address / IPvFuture ) "]"` */
export function ipLiteral(): string {
  const ipvFuture = `[Vv][\\dA-Fa-f]+\\.[${USERINFO}]+`;
  return `\\[(?:${ipv6Address()}|${ipvFuture})\\]`;
}

/**
 * A flat class with no `u` flag needs no stack however long the text, but each turn of a group does.
 * So the scanner counts escapes, and a text with more is left to the component validators.
 */
export const MOST_ESCAPES = 999;

/**
 * `URI-reference = URI / relative-ref`, in which `ucschar` widens each set. The pattern is sticky,
 * and its match ends with the path. If the fault is past the authority, it may end elsewhere instead
 * of failing, but then never at a "?", a "#" or the end of the text.
 */
export function uriReference(ucschar = ""): RegExp {
  // The empty choice comes first, so that a run with no escape does not set up the count.
  const run = (set: string): string =>
    `[${set + ucschar}]*(?:|(?:${PCT_ENCODED}[${set + ucschar}]*){1,${MOST_ESCAPES}})`;
  // "??" tries without a userinfo first, as most authorities have none.
  const authority = `(?:${run(USERINFO)}@)??(?:${run(REG_NAME)}|${ipLiteral()})(?::\\d*)?`;
  const noColonInFirstSegment = "(?=[^:/?#]*(?:[/?#]|$))";
  const schemeOrNone = `(?:${SCHEME}:|${noColonInFirstSegment})`;
  const authorityOrNone = `(?://${authority}(?![^/?#])|(?!//))`;
  const queryAndFragment = `(?:\\?${run(QUERY)})?(?:#${run(QUERY)})?$`;
  // To fail there, it would first try every other way to read the authority.
  const giveUp = "[^%?#]";
  return RegExp(
    `^${schemeOrNone}${authorityOrNone}${run(PATH)}(?=${queryAndFragment}|${giveUp})`,
    "y",
  );
}
