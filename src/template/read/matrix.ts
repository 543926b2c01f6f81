// Path-style parameters, `{;a,b}`. A run of them is captured as one text, and then read as pairs in any order.

import { STYLES } from "../parsed/operators.js";
import type { Expression, Part, Variable } from "../parsed/parts.js";
import { capturePairs, type PairsPattern, planPairs } from "./pairs.js";
import type { Capture } from "./tables.js";

/** A symbol, so that no other variable can inherit it from `Object.prototype`. */
const PAIRS: unique symbol = /* @__PURE__ */ Symbol("pairs");

/** A placeholder variable that captures the text of adjacent `{;name}` expressions, such as `{;a}{;b,c}`. */
interface Run extends Variable {
  readonly [PAIRS]: PairsPattern;
}

function runOf(expressions: readonly Expression[]): Expression {
  const pairs = planPairs([{ kind: "expression", parts: expressions }], STYLES[";"], false);
  const run: Run = {
    name: "",
    escapedName: "",
    maxLength: Infinity,
    explode: true,
    [PAIRS]: pairs,
  };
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
  return grouped.flatMap((part, at) => {
    if (!Array.isArray(part)) return part;
    // In `{;a}{+b}`, nothing shows where the run ends, so its pairs are matched in order.
    const next = grouped[at + 1] as Part | undefined;
    return typeof next === "object" && next.style.first === "" ? part : runOf(part);
  });
}

/** The captures, with that of each placeholder replaced by the captures of its own variables. */
export function readRuns(captures: readonly Capture[]): Capture[] {
  return captures.flatMap((found) => {
    const pairs = (found.variable as Partial<Run>)[PAIRS];
    return pairs ? (capturePairs(pairs, found.text) ?? []) : found;
  });
}
