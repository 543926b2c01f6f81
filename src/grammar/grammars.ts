// All that sets URIs and IRIs apart.

import {
  IPRIVATE,
  NOT_PCT_ENCODED,
  PATH,
  PCHAR,
  QUERY,
  REG_NAME,
  UCSCHAR_BASIC,
  UNRESERVED,
  USERINFO,
  ucscharAstral,
  uriReference,
} from "./abnf.js";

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

/** The characters and patterns of RFC 3986 or of RFC 3987. */
export interface Grammar {
  readonly isIri: boolean;
  readonly sets: Readonly<Record<SetName, CharacterSet>>;
  /** The scanner's pattern for a whole reference. */
  readonly reference: RegExp;
  /** A sticky pattern for a run of the characters that a path may hold raw. It leaves out an IRI's astral ones. */
  readonly pathRun: RegExp;
}

/** `avoided` is a class of characters that pass validation, but are escaped when plain text is written. */
function characterSets(ucschar = "", iprivate = "", avoided = ""): Grammar["sets"] {
  const set = (ascii: string): CharacterSet => ({
    illegal: RegExp(`[^${ascii}%${ucschar}]|${NOT_PCT_ENCODED}`, "gu"),
    unsafe: RegExp(`[^${ascii}${ucschar}]${avoided && `|${avoided}`}`, "gu"),
  });
  return {
    unreserved: set(UNRESERVED),
    userinfo: set(USERINFO),
    host: set(REG_NAME),
    segment: set(PCHAR),
    path: set(PATH),
    query: set(QUERY + iprivate),
    fragment: set(QUERY),
  };
}

function pathRun(ucschar = ""): RegExp {
  return RegExp(`[${PATH}${ucschar}]*`, "y");
}

/** RFC 3986. */
export const URI: Grammar = {
  isIri: false,
  sets: /* @__PURE__ */ characterSets(),
  reference: /* @__PURE__ */ uriReference(),
  pathRun: /* @__PURE__ */ pathRun(),
};

function iriGrammar(): Grammar {
  // The ABNF takes bidi formatting characters, but RFC 3987 section 4.1 forbids them.
  const bidiFormatting = "[\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]";
  return {
    isIri: true,
    sets: characterSets(UCSCHAR_BASIC + ucscharAstral(), IPRIVATE, bidiFormatting),
    reference: uriReference(UCSCHAR_BASIC),
    pathRun: pathRun(UCSCHAR_BASIC),
  };
}

/** RFC 3987. */
export const IRI: Grammar = /* @__PURE__ */ iriGrammar();
