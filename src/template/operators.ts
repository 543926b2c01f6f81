// RFC 6570 appendix A: how each operator writes its values.

import { escapeAll } from "../codec/escape.js";
import { GEN_DELIMS, PCT_ENCODED, REG_NAME } from "../grammar/abnf.js";
import { URI } from "../grammar/grammars.js";
import type { Operator } from "../grammar/template.js";

/** Escapes the text of a variable, which has this name. */
export type Encode = (text: string, name: string) => string;

/** Matches each character that no part of a URI may hold. */
export const NOT_IN_URI: RegExp = /* @__PURE__ */ RegExp(
  `(?!${PCT_ENCODED})[^${REG_NAME + GEN_DELIMS}]`,
  "gu",
);

/** One column of the table in appendix A. */
export interface Style {
  /** Stands before the first defined variable. */
  readonly first: string;
  /** Stands between variables, and between the members of an exploded one. */
  readonly separator: string;
  /** Each value comes after its name. */
  readonly named: boolean;
  /** Follows a name whose value is empty. */
  readonly ifEmpty: string;
  /** Reserved characters and escapes in a value stay as they are. */
  readonly allowReserved: boolean;
  readonly encode: Encode;
}

/** The row `allow`: "U" for unreserved characters, or "U+R" for reserved ones and escapes too. */
const ALLOW = {
  U: (text: string): string => escapeAll(text, URI.sets.unreserved.unsafe),
  "U+R": (text: string): string => escapeAll(text, NOT_IN_URI),
};

function style(
  first: string,
  separator: string,
  named: boolean,
  ifEmpty: string,
  allow: keyof typeof ALLOW,
): Style {
  return { first, separator, named, ifEmpty, allowReserved: allow === "U+R", encode: ALLOW[allow] };
}

/** The table in appendix A. */
export const STYLES: Readonly<Record<Operator, Style>> = /* @__PURE__ */ (() => ({
  "": style("", ",", false, "", "U"),
  "+": style("", ",", false, "", "U+R"),
  "#": style("#", ",", false, "", "U+R"),
  ".": style(".", ".", false, "", "U"),
  "/": style("/", "/", false, "", "U"),
  ";": style(";", ";", true, "", "U"),
  "?": style("?", "&", true, "=", "U"),
  "&": style("&", "&", true, "=", "U"),
}))();
