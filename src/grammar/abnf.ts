// The character sets of RFC 3986 (appendix A) and RFC 3987 (section 2.2), and the patterns that the
// validators and the escapers share. A set is the inside of a regular expression's class.

/** `unreserved = ALPHA / DIGIT / "-" / "." / "_" / "~"` */
export const UNRESERVED = "\\w\\-.~";
/** `sub-delims = "!" / "$" / "&" / "'" / "(" / ")" / "*" / "+" / "," / ";" / "="` */
export const SUB_DELIMS = "!$&'()*+,;=";
/** `gen-delims = ":" / "/" / "?" / "#" / "[" / "]" / "@"` */
export const GEN_DELIMS = ":/?#[\\]@";
/** `scheme = ALPHA *( ALPHA / DIGIT / "+" / "-" / "." )` */
export const SCHEME = "[A-Za-z][A-Za-z\\d+.-]*";
/** `pct-encoded = "%" HEXDIG HEXDIG` */
export const PCT_ENCODED = "%[\\dA-Fa-f][\\dA-Fa-f]";

/** Upper-case escapes, outside the ranges in which there are unreserved characters. */
const NORMAL_ESCAPE = "%(?!2[DE]|3\\d|[4-7])[\\dA-F][\\dA-F]";

// Each of these also takes `pct-encoded`.
/** `reg-name = *( unreserved / pct-encoded / sub-delims )` */
export const REG_NAME: string = UNRESERVED + SUB_DELIMS;
/** `pchar = unreserved / pct-encoded / sub-delims / ":" / "@"` */
const PCHAR = `${REG_NAME}:@`;
/** `path-abempty = *( "/" *pchar )`, and the other paths alike. */
const PATH = `${PCHAR}/`;
/** `query = fragment = *( pchar / "/" / "?" )` */
export const QUERY: string = `${PATH}?`;

/** The sets that text is checked against and escaped for. */
export type SetName =
  "unreserved" | "userinfo" | "host" | "segment" | "path" | "query" | "fragment";

/** Global patterns that each match one character outside a set. */
export interface CharacterSet {
  /** For encoded text, where "%" may start an escape. */
  readonly illegal: RegExp;
  /** For plain text, where "%" is a character like any other. */
  readonly unsafe: RegExp;
}

/** All that sets URIs and IRIs apart. */
export interface Grammar {
  readonly sets: Readonly<Record<SetName, CharacterSet>>;
  /**
   * Proves the commonest reference valid and normal: `http(s)://host/path` with a lower-case ASCII
   * host, only normal escapes, and no segment that starts with a dot. It is sticky, and its match
   * ends with the path.
   */
  readonly normal: RegExp;
  /** Proves most others valid: a relative path, or `scheme://host` with no userinfo or IP literal. */
  readonly common: RegExp;
}

/**
 * RFC 3986's grammar, widened by RFC 3987's characters if they are given. `avoided` is one more
 * alternative for `unsafe`: characters that are valid, but never written raw.
 */
function defineGrammar(basic = "", astral = "", iprivate = "", avoided = ""): Grammar {
  const set = (ascii: string): CharacterSet => ({
    illegal: RegExp(`(?!${PCT_ENCODED})[^${ascii + basic + astral}]`, "gu"),
    unsafe: RegExp(`[^${ascii + basic + astral}]${avoided}`, "gu"),
  });
  // A flat class with no `u` flag needs no stack however long the text, but each turn of a group
  // does. So the turns are counted, and a text that needs more takes the general path.
  const run = (ascii: string, joint: string): string =>
    `[${ascii + basic}]*(?:${joint}[${ascii + basic}]*){0,999}`;

  // An IRI's normal form decodes more, so for it no escape counts as normal.
  const normalEscape = basic ? "[]" : NORMAL_ESCAPE;
  const normalPath = run(PATH.replace(".", ""), `(?:(?<!/)\\.|${normalEscape})`);
  const normalQuery = run(QUERY, normalEscape);

  // `scheme://host:port`, or a start that is neither an authority nor a scheme.
  const start = `(?:${SCHEME}://[${UNRESERVED}]*(?::\\d*)?(?![^/?#])|(?!//|[^:/?#]*:))`;
  // A query's set is a path's and "?", so one run takes both. A fragment has the same set.
  const rest = run(QUERY, PCT_ENCODED);

  return {
    sets: {
      unreserved: set(UNRESERVED),
      userinfo: set(`${REG_NAME}:`),
      host: set(REG_NAME),
      segment: set(PCHAR),
      path: set(PATH),
      query: set(QUERY + iprivate),
      fragment: set(QUERY),
    },
    // With "_" and "~" the host's class has enough ranges for V8 to test it by table.
    normal: RegExp(
      `^https?://[a-z\\d_\\-.~]+/${normalPath}(?=(?:\\?${normalQuery})?(?:#${normalQuery})?$)`,
      "y",
    ),
    common: RegExp(`^${start}${rest}(?:#${rest})?$`),
  };
}

/** RFC 3986. */
export const URI: Grammar = /* @__PURE__ */ defineGrammar();

/** The part of `ucschar` in the Basic Multilingual Plane. */
const UCSCHAR_BASIC = "\\xA0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF";
/** `iprivate`, which only the query may hold. */
const IPRIVATE = "\\uE000-\\uF8FF\\u{F0000}-\\u{FFFFD}\\u{100000}-\\u{10FFFD}";
/** Bidi formatting characters: the ABNF takes them, but RFC 3987 section 4.1 forbids them. */
const BIDI_FORMATTING = "|\\p{Bidi_Control}";

/** The rest of `ucschar`: planes 1 to 13 without their last two code points, and most of 14. */
function ucscharAstral(): string {
  const planes = [..."123456789ABCD"].map((plane) => `\\u{${plane}0000}-\\u{${plane}FFFD}`);
  return `${planes.join("")}\\u{E1000}-\\u{EFFFD}`;
}

/** RFC 3987. */
export const IRI: Grammar = /* @__PURE__ */ defineGrammar(
  UCSCHAR_BASIC,
  /* @__PURE__ */ ucscharAstral(),
  IPRIVATE,
  BIDI_FORMATTING,
);
