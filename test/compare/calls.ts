// The calls that are made on both builds.

import fc from "fast-check";
import { hasData } from "../support/data-files.js";
import { coreCalls } from "./calls-core.js";
import { webCalls } from "./calls-web.js";
import { writtenCalls } from "./calls-written.js";
import { corpusInputs, generatedInputs, SEED } from "./inputs.js";
import { certainTexts } from "./words.js";

const RUNS = 1500;

/** These have so many cases that they get ten times the runs. */
const INTRICATE =
  /#(?:fill|expand|match|route)|Connection|(?:compat|js)\.(?:parse|ser|equal|norm)|clean|redact$|Proxy/;

/** For each function, the arbitrary of its arguments. The texts that are read back were written by `release`. */
export const tableOf = (inputs, release) =>
  Object.assign({}, ...[coreCalls, writtenCalls, webCalls].map((calls) => calls(inputs, release)));

/** Whether a function can be called with a text alone. */
const takesText = ([first, ...rest]) =>
  typeof first === "string" && rest.every((arg) => arg === undefined);

/**
 * Gives a function from a name to its lists of arguments. The generated ones are the same with the corpus and
 * without.
 */
export function callsFor(release, today) {
  const sources = [
    [tableOf(generatedInputs(release.words), release), RUNS],
    ...(hasData ? [[tableOf(corpusInputs(), release), RUNS / 5]] : []),
  ];
  const certain = certainTexts(release.words, today.words).map((text) => [text]);
  return (name) => {
    const drawn = sources.flatMap(([table, runs]) => {
      const numRuns = INTRICATE.test(name) ? 10 * runs : runs;
      return table[name] ? fc.sample(table[name], { seed: SEED, numRuns }) : [];
    });
    return drawn.some(takesText) ? drawn.concat(certain) : drawn;
  };
}
