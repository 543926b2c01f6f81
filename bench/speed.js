// Runs the jobs and prints medians and ratios. It fails if a floor is missed, or if a peer is ahead
// on a job that is marked `leads`.
// Usage: npm run bench [-- job...]

import { cpus } from "node:os";
import { source } from "./corpus.js";
import { heapPerReference, median, startUp } from "./footprint.js";
import { otherJobs } from "./other-jobs.js";
import { platformJobs } from "./platform-jobs.js";

const jobs = { ...platformJobs, ...otherJobs };

const ROUNDS = 21;
const TURN_MS = 40;

/** Results are added up here, so that no work can be optimized away. */
let checksum = 0;

/** Nanoseconds per input, over as many whole passes as fill a turn. */
function turn(side, inputs) {
  const start = performance.now();
  let count = 0;
  let sum = 0;
  do {
    for (const input of inputs) sum += side(input);
    count += inputs.length;
  } while (performance.now() - start < TURN_MS);
  checksum = (checksum + sum) % 65536;
  return ((performance.now() - start) * 1e6) / count;
}

/** The sides take turns, so that a slow spell of the machine falls on all of them. */
function measure({ inputs, sides }) {
  const round = () => Object.values(sides).map((side) => turn(side, inputs));
  round();
  const rounds = Array.from({ length: ROUNDS }, round);
  return Object.keys(sides).map((name, at) => ({
    name,
    time: median(rounds.map((times) => times[at])),
    ratio: median(rounds.map((times) => times[at] / times[0])),
  }));
}

const whole = (value) => Math.round(value).toLocaleString("en");
const wanted = process.argv.slice(2);
const isWanted = (name) => wanted.length === 0 || wanted.includes(name);
const unknown = wanted.find((name) => !(name in jobs) && name !== "start-up");
if (unknown) throw new Error(`No job "${unknown}": there are ${Object.keys(jobs).join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, on ${source}`);
console.log(
  `Median ns per input over ${ROUNDS} rounds; a ratio above 1 means that uriref is faster.`,
);

// A real program mixes the jobs, so the engine has seen all of ours before any is timed.
for (const { inputs, sides } of Object.values(jobs)) turn(sides.uriref, inputs);

const platformRatios = [];
for (const name of Object.keys(jobs).filter(isWanted)) {
  const { floor, goal, leads, inputs } = jobs[name];
  const [ours, ...others] = measure(jobs[name]);
  if (name in platformJobs) platformRatios.push(others[0].ratio);
  const isMet = others[0].ratio >= floor && (!leads || others.every(({ ratio }) => ratio > 1));
  const verdict = floor ? `: floor ${floor}× ${isMet ? "met" : "MISSED"}` : "";
  const ambition = goal ? `, goal ${goal}× ${others[0].ratio >= goal ? "met" : "missed"}` : "";
  if (floor && !isMet) process.exitCode = 1;
  console.log(`\n${name} (${whole(inputs.length)} inputs)${verdict}${ambition}`);
  for (const side of [ours, ...others]) {
    console.log(
      `  ${side.name.padEnd(24)}${whole(side.time).padStart(12)}${side.ratio.toFixed(2).padStart(8)}×`,
    );
  }
}

if (wanted.length === 0) {
  const logs = platformRatios.map(Math.log);
  const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  const range = [Math.min, Math.max].map((pick) => pick(...platformRatios).toFixed(2));
  console.log(
    `\ngeometric mean of the ${logs.length} platform jobs: ${mean.toFixed(2)}×, from ${range.join(" to ")}`,
  );
  console.log(`  goal of a mean of 2 ${mean >= 2 ? "met" : "missed"}`);
  console.log(`  goal of every job at 1 ${Math.min(...platformRatios) >= 1 ? "met" : "missed"}`);

  console.log("\nheap per retained reference, in bytes");
  for (const [name, bytes] of heapPerReference()) {
    console.log(`  ${name.padEnd(24)}${whole(bytes).padStart(12)}`);
  }
}

for (const way of isWanted("start-up") ? ["import", "require"] : []) {
  const times = startUp(["uriref/core", "uriref", "uriref/web", "uriref/ajv", "fast-uri"], way);
  const isMet = Math.max(times.uriref, times["uriref/web"]) <= 1.5 * times["uriref/core"];
  const isAhead = times["uriref/ajv"] <= times["fast-uri"];
  if (!isMet) process.exitCode = 1;
  console.log(
    `\nstart-up by ${way}, in ms: floor of 1.5 times the core ${isMet ? "met" : "MISSED"}, goal of fast-uri's time for ajv ${isAhead ? "met" : "missed"}`,
  );
  for (const [name, time] of Object.entries(times)) {
    console.log(`  ${name.padEnd(24)}${time.toFixed(1).padStart(12)}`);
  }
}
console.log(`\nchecksum ${checksum}`);
