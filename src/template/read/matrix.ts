// Path-style parameters, `{;a,b}`. A run of them is captured as one text, and then read as pairs in any order.

import { STYLES } from "../parsed/operators.js";
import type { Expression, Part, Variable } from "../parsed/parts.js";
import { capturePairs, type PairsPattern, planPairs } from "./pairs.js";
import type { Capture } from "./tables.js";

/** The variable that stands for a run. */
interface Run extends Variable {
  readonly pairs: PairsPattern;
}

function runOf(expressions: readonly Expression[]): Expression {
  const pairs = planPairs([{ kind: "expression", parts: expressions }], STYLES[";"], false);
  const run: Run = { name: "", escapedName: "", maxLength: Infinity, explode: true, pairs };
  return { ...(expressions[0] as Expression), variables: [run] };
}

/** The parts with one variable for each run of `{;name}` expressions. */
export function withRuns(parts: readonly Part[]): Part[] {
  const grouped: (Part | Expression[])[] = [];
  for (const part of parts) {
    const last = grouped.at(-1);
    if (typeof part === "string" || part.operator !== ";") grouped.push(part);
    else if (Array.isArray(last)) last.push(part);
    else grouped.push([part]);
  }
  return grouped.map((part) => (Array.isArray(part) ? runOf(part) : part));
}

/** The captures, with those of each run's own variables for the run. */
export function readRuns(captures: readonly Capture[]): Capture[] {
  return captures.flatMap((found) => {
    const { pairs } = found.variable as Partial<Run>;
    return pairs ? (capturePairs(pairs, found.text) ?? []) : found;
  });
}
