// Runs one case of growth-cases.js on texts of the greatest length, for growth.js, which gives it a
// small heap. It names each shape before it runs it, so that an abort has a culprit.
// Usage: node bench/at-limit.js <index of the case>

import { writeSync } from "node:fs";
import { attempt, cases } from "./growth-cases.js";

const LIMIT = 2 ** 25;

/** Units that make the most items, the most rewriting or the longest result. */
const UNITS = ["/", "a/../", "a&", "+", "%E9a", "%41", ";a,", "é", " ", "@:", "{a}", "a://", "A."];

const [, starts, call] = cases[process.argv[2]];
for (const start of starts) {
  for (const unit of UNITS) {
    const count = Math.floor((LIMIT - 64 - start.length) / unit.length);
    const text = [start, unit.repeat(count), "a"].join("");
    writeSync(1, `\n${JSON.stringify(`${start}${unit}${unit}…`)}\t`);
    const started = performance.now();
    attempt(call, text);
    writeSync(1, ((performance.now() - started) / 1000).toFixed(1));
  }
}
