// RFC 6570 appendix A: how each operator writes its values.

import type { Operator } from "../grammar/template.js";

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
