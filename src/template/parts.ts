// A template as the rest of this folder uses it: literals and names escaped, each expression with its style.

import { escapeAll, escapeNonAscii } from "../codec/escape.js";
import { URI } from "../grammar/grammars.js";
import type { Operator, TemplatePart, Varspec } from "../grammar/template.js";
import { STYLES, type Style } from "./operators.js";

/** A variable at one place in a template. */
export interface Variable extends Varspec {
  /** The name as it goes into a URI. */
  readonly escapedName: string;
}

/** An expression, and how it writes its values. */
export interface Expression {
  readonly operator: Operator;
  readonly style: Style;
  readonly variables: readonly Variable[];
}

/** A literal or an expression. */
export type Part = string | Expression;

/** A part as it was read, made ready for use. Section 3.1: a literal's non-ASCII characters are escaped. */
export function toPart(part: TemplatePart): Part {
  if (typeof part === "string") return escapeNonAscii(part);
  const variables = part.varspecs.map(({ name, maxLength, explode }) => ({
    name,
    maxLength,
    explode,
    escapedName: escapeAll(name, URI.sets.unreserved.illegal),
  }));
  return { operator: part.operator, style: STYLES[part.operator], variables };
}

/** The expressions among the parts. */
export function expressionsIn(parts: readonly Part[]): Expression[] {
  return parts.filter((part): part is Expression => typeof part !== "string");
}

/** Whether a part is `{+name}` or `{#name}`. */
export function isReservedExpression(part: Part | undefined): boolean {
  return typeof part === "object" && (part.operator === "+" || part.operator === "#");
}

/** The parts with each literal mapped. */
export function mapLiterals(parts: readonly Part[], map: (literal: string) => string): Part[] {
  return parts.map((part) => (typeof part === "string" ? map(part) : part));
}

/**
 * The parts with their literals rewritten as one text, in which `placeholder` stands for each expression.
 * That is `"\0"` or `"\n"`, which no literal holds. If the rewriting drops one, the parts stay as they are.
 */
export function rewriteAsText(
  parts: readonly Part[],
  rewrite: (text: string) => string,
  placeholder: (expression: Expression) => "\0" | "\n" = () => "\0",
): readonly Part[] {
  const text = parts.map((part) => (typeof part === "string" ? part : placeholder(part))).join("");
  const literals = rewrite(text).split(/[\0\n]/);
  const expressions = expressionsIn(parts);
  if (literals.length !== expressions.length + 1) return parts;
  return literals.flatMap((literal, at) => [literal, expressions[at] ?? ""]).filter(Boolean);
}
