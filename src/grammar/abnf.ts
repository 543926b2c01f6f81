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
/** `HEXDIG HEXDIG`, which `pct-encoded` has after its "%". */
export const HEX_PAIR = "[\\dA-Fa-f]{2}";

/** The sets that text is checked against and escaped for. `user` is `userinfo` without ":". */
export type SetName =
  "unreserved" | "user" | "userinfo" | "host" | "segment" | "path" | "query" | "fragment";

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
   * Validates and splits the common references in one pass: a relative path, or `scheme://host`
   * with a plain name and no userinfo. It lets any "%" through. Its classes are flat and it has no
   * `u` flag, so it needs no stack however long the text.
   */
  readonly common: RegExp;
}

/** The patterns for a set, less the characters of `avoided`, which are never written raw. */
export function characterSet(set: string, avoided = ""): CharacterSet {
  return {
    illegal: new RegExp(`(?!%${HEX_PAIR})[^${set}]`, "gu"),
    unsafe: new RegExp(`[^${set}]${avoided && `|[${avoided}]`}`, "gu"),
  };
}

/** RFC 3986's grammar, widened by RFC 3987's characters if they are given. */
export function defineGrammar(basic = "", astral = "", iprivate = "", avoided = ""): Grammar {
  const regName = UNRESERVED + SUB_DELIMS;
  const pchar = `${regName}:@`;
  const set = (ascii: string): CharacterSet => characterSet(ascii + basic + astral, avoided);
  const run = (more: string): string => `([${pchar + basic + more}%]*)`;
  return {
    sets: {
      unreserved: set(UNRESERVED),
      user: set(regName),
      userinfo: set(`${regName}:`),
      host: set(regName),
      segment: set(pchar),
      path: set(`${pchar}/`),
      query: set(`${pchar}/?${iprivate}`),
      fragment: set(`${pchar}/?`),
    },
    common: new RegExp(
      `^(?:(${SCHEME})://([${UNRESERVED}]*)(?::(\\d*))?(?![^/?#])|(?!//|[^:/?#]*:))` +
        `${run("/")}(?:\\?${run("/?")})?(?:#${run("/?")})?$`,
    ),
  };
}

/** RFC 3986. */
export const URI: Grammar = /* @__PURE__ */ defineGrammar();

/** The part of `ucschar` in the Basic Multilingual Plane. */
const UCSCHAR_BASIC = "\\xA0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF";
/** `iprivate`, which only the query may hold. */
const IPRIVATE = "\\uE000-\\uF8FF\\u{F0000}-\\u{FFFFD}\\u{100000}-\\u{10FFFD}";
/** Bidi formatting characters: the ABNF takes them, but RFC 3987 section 4.1 forbids them. */
const BIDI_FORMATTING = "\\p{Bidi_Control}";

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
