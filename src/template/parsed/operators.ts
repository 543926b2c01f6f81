// RFC 6570 appendix A: how each operator writes its values.

import { escapeAll } from "../../codec/escape.js";
import { GEN_DELIMS, PCT_ENCODED, REG_NAME } from "../../grammar/abnf.js";
import { URI } from "../../grammar/grammars.js";
import type { Operator } from "../../grammar/template.js";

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
  /** The row `allow` is "U+R": a value may hold reserved characters. */
  readonly allowReserved: boolean;
}

/** The table in appendix A. */
export const STYLES: Readonly<Record<Operator, Style>> = {
  "": { first: "", separator: ",", named: false, ifEmpty: "", allowReserved: false },
  "+": { first: "", separator: ",", named: false, ifEmpty: "", allowReserved: true },
  "#": { first: "#", separator: ",", named: false, ifEmpty: "", allowReserved: true },
  ".": { first: ".", separator: ".", named: false, ifEmpty: "", allowReserved: false },
  "/": { first: "/", separator: "/", named: false, ifEmpty: "", allowReserved: false },
  ";": { first: ";", separator: ";", named: true, ifEmpty: "", allowReserved: false },
  "?": { first: "?", separator: "&", named: true, ifEmpty: "=", allowReserved: false },
  "&": { first: "&", separator: "&", named: true, ifEmpty: "=", allowReserved: false },
};

/** How the text of a value goes into a URI. */
export interface Encoding {
  /** Whether the value is plain text. If not, it is URI syntax, whose escapes and delimiters count. */
  readonly isPlainText: boolean;
  /** Escapes the text. `name` is the variable's, for an error. */
  readonly encode: (text: string, name: string) => string;
}

/** "U" in appendix A: all but unreserved characters are escaped. */
export const SIMPLE_ENCODING: Encoding = {
  isPlainText: true,
  encode: (text) => escapeAll(text, URI.sets.unreserved.unsafe),
};

/** "U+R" in appendix A: reserved characters and escapes stay too. */
export const RESERVED_ENCODING: Encoding = {
  isPlainText: false,
  encode: (text) => escapeAll(text, NOT_IN_URI),
};
