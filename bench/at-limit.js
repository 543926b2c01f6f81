// Runs one case of growth-cases.js on texts of a great length and of a sixteenth of it, for growth.js, which
// gives it a small heap. It names each shape before it runs it, so that an abort has a culprit.
// Usage: node bench/at-limit.js <index of the case, or "quadratic"> <length>

import { writeSync } from "node:fs";
import { attempt, cases, QUADRATIC } from "./growth-cases.js";

/** Units that make the most items, the most rewriting or the longest result. */
const UNITS = ["/", "a/../", "a&", "+", "%E9a", "%41", ";a,", "é", " ", "@:", "{a}", "a://", "A."];

const [which, length] = process.argv.slice(2);
const [, starts, call] = which === "quadratic" ? ["", [""], QUADRATIC.time] : cases[which];

function secondsFor(start, unit, length) {
  const count = Math.floor((length - 64 - start.length) / unit.length);
  const text = [start, unit.repeat(count), "a"].join("");
  const started = performance.now();
  attempt(call, text);
  return (performance.now() - started) / 1000;
}

for (const start of starts) {
  for (const unit of UNITS) {
    writeSync(1, `\n${JSON.stringify(`${start}${unit}${unit}…`)}\t`);
    // The engine compiles during the first run.
    const short = Math.min(...[1, 2].map(() => secondsFor(start, unit, length / 16)));
    writeSync(1, `${short}\t${secondsFor(start, unit, length)}`);
  }
}
