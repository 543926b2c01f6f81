// RFC 6570 section 2, the syntax of URI Templates.

import { IRI } from "./abnf.js";
import { isText } from "./guards.js";

/** `operator`, or `""` for simple expansion. */
export type Operator = "" | "+" | "#" | "." | "/" | ";" | "?" | "&";

/** `varspec = varname [ ":" max-length / "*" ]` */
export interface Varspec {
  readonly name: string;
  /** `Infinity` if there is no prefix modifier. */
  readonly maxLength: number;
  readonly explode: boolean;
}

/** `expression = "{" [ operator ] variable-list "}"` */
export interface Expression {
  readonly operator: Operator;
  readonly varspecs: readonly Varspec[];
}

/** A template is literals and expressions. */
export type TemplatePart = string | Expression;

/** Where a template leaves the grammar, and what should stand there. */
export interface TemplateFault {
  readonly index: number;
  readonly expected: string;
}

/** Section 2.1 and erratum 6937: what an IRI's query may hold, and the other reserved characters. */
function findBadLiteral(literal: string): number {
  const { illegal } = IRI.sets.query;
  illegal.lastIndex = 0;
  let match = illegal.exec(literal);
  while (match && "#[]".includes(match[0])) match = illegal.exec(literal);
  return match?.index ?? -1;
}

/** `varname = varchar *( ["."] varchar )`: the end of the longest one at `start`. */
function varnameEnd(text: string, start: number): number {
  const varchars = /\.?(?:\w+|%[\da-f]{2})/iy;
  let end = start;
  if (text[start] === ".") return end;
  for (varchars.lastIndex = start; varchars.test(text); ) end = varchars.lastIndex;
  return end;
}

/** The expression that opens at `open`, and the index after it. */
function readExpression(text: string, open: number): [Expression, number] | TemplateFault {
  const operator = (/^[+#./;?&]/.exec(text.charAt(open + 1))?.[0] ?? "") as Operator;
  const varspecs: Varspec[] = [];
  for (let start = open + 1 + operator.length; ; ) {
    const end = varnameEnd(text, start);
    if (end === start) return { index: end, expected: "the name of a variable" };
    const [modifier = "", digits] = /^(?:\*|:([1-9]\d{0,3}))?/.exec(text.slice(end, end + 5)) ?? [];
    if (!modifier && text[end] === ":") {
      return { index: end + 1, expected: "a length from 1 to 9999" };
    }
    varspecs.push({
      name: text.slice(start, end),
      maxLength: Number(digits ?? Infinity),
      explode: modifier === "*",
    });
    const index = end + modifier.length;
    if (text[index] === "}") return [{ operator, varspecs }, index + 1];
    if (text[index] !== ",") return { index, expected: '"," or "}"' };
    start = index + 1;
  }
}

/** The parts of a template, or its first fault. */
export function readTemplate(text: string): TemplatePart[] | TemplateFault {
  const parts: TemplatePart[] = [];
  for (let start = 0; start < text.length; ) {
    const open = text.indexOf("{", start);
    const literal = open < 0 ? text.slice(start) : text.slice(start, open);
    const bad = findBadLiteral(literal);
    if (bad >= 0) return { index: start + bad, expected: "a character of an IRI, or an escape" };
    if (literal) parts.push(literal);
    if (open < 0) break;
    const read = readExpression(text, open);
    if (!Array.isArray(read)) return read;
    parts.push(read[0]);
    start = read[1];
  }
  return parts;
}

/** Whether the value is a URI Template, of any level. */
export function isUriTemplate(text: unknown): boolean {
  return isText(text) && Array.isArray(readTemplate(text));
}
