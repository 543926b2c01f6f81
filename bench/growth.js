// Fails if any public function takes worse than linear time or memory on an awkward shape, or exhausts a
// small heap at the length limit. With --short, it leaves out the runs at the limit.
// Usage: npm run bench:growth [-- --short] [name...]

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { GCProfiler } from "node:v8";
import { UriReference } from "../dist/index.js";
import {
  attempt,
  cases,
  pairedShapesFor,
  QUADRATIC,
  shapesFor,
  uncovered,
} from "./growth-cases.js";

const { values, positionals: wanted } = parseArgs({
  options: { short: { type: "boolean" } },
  allowPositionals: true,
});

const LENGTHS = [600, 6000, 60_000];

/**
 * Ten times the text costs a linear function 10 times as much, and a quadratic one 100 times. A cost
 * is too high if it passes both bounds, since the last step alone can be the engine changing gear.
 */
const MOST_GROWTH = { tenfold: 35, hundredfold: 350 };

/** Costs below these are noise. At the longest length, quadratic work is far above both. */
const NOISE = { time: 2, memory: 4e6 };

/** The milliseconds that a call takes, and the bytes that it allocates, collected since or not. */
function costOf(call, text) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  const profiler = new GCProfiler();
  profiler.start();
  const before = used();
  const start = performance.now();
  attempt(call, text);
  const time = performance.now() - start;
  let memory = used() - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    memory += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { time, memory };
}

/** Which costs grow too fast. The collector can skew one trial, so it takes three in a row to count. */
function excessOf(call, make) {
  const texts = LENGTHS.map(make);
  let kinds = Object.keys(NOISE);
  let costs;
  for (let trial = 0; trial < 3 && kinds.length > 0; trial++) {
    costs = texts.map((text) => costOf(call, text));
    const [small, middle, large] = costs;
    kinds = kinds.filter(
      (kind) =>
        large[kind] >
        Math.max(
          NOISE[kind],
          MOST_GROWTH.tenfold * middle[kind],
          MOST_GROWTH.hundredfold * small[kind],
        ),
    );
  }
  return kinds.map(
    (kind) => `${kind} ${costs.map((cost) => cost[kind].toPrecision(2)).join(", ")}`,
  );
}

function report(isGood, message) {
  console.log(`${isGood ? "ok  " : "FAIL"} ${message}`);
  if (!isGood) process.exitCode = 1;
}

const HEAP_MB = 512;

/**
 * The most that a character may cost at the limit, as a multiple of its cost at a sixteenth of the limit. For a
 * quadratic function that is 16. For a linear one it is up to about 4, as the heap fills.
 */
const MOST_SLOWDOWN = 8;

/** A call that takes less than this many seconds has a slowdown that is noise. */
const LEAST_SECONDS = 1;

/** Runs a case in a small heap. It gives the verdict, and the figures for the report. */
function runAtLength(which, length) {
  const program = fileURLToPath(new URL("at-limit.js", import.meta.url));
  const { status, stdout } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, program, which, length],
    { encoding: "utf8" },
  );
  const runs = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"))
    .map(([shape, short, long]) => ({ shape, seconds: +long, slowdown: long / short / 16 }));
  if (status !== 0) return { hasDied: true, outcome: `dies on ${runs.at(-1)?.shape}` };
  const [slowest] = runs.toSorted((a, b) => b.seconds - a.seconds);
  const steep = runs.filter((run) => run.seconds > LEAST_SECONDS && run.slowdown > MOST_SLOWDOWN);
  const faults = steep.map(
    (run) => `\n       ${run.shape}: ${run.slowdown.toFixed(1)} times the cost`,
  );
  return {
    steepShapes: steep.map((run) => run.shape),
    outcome: `at most ${slowest.seconds.toFixed(1)} s, on ${slowest.shape}${faults.join("")}`,
  };
}

function checkAtLimit(index, names) {
  const first = runAtLength(index, 2 ** 25);
  // A slow spell of the machine can skew one run, so it takes the same shape twice to count.
  const last = first.steepShapes?.length > 0 ? runAtLength(index, 2 ** 25) : first;
  const isGood =
    !last.hasDied && !last.steepShapes.some((shape) => first.steepShapes.includes(shape));
  report(isGood, `${names.slice(0, 72)} at the limit: ${last.outcome}`);
}

function checkTheChecks() {
  const slashes = (length) => `${"/".repeat(length / 4)}a`;
  for (const [kind, call] of Object.entries(QUADRATIC)) {
    report(
      excessOf(call, slashes).some((excess) => excess.startsWith(kind)),
      `the check catches quadratic ${kind}`,
    );
  }
  const lowersSchemeForEachPair = (text) => {
    const [scheme] = text.split(":", 1);
    return text.split("&").map(() => scheme.toUpperCase());
  };
  report(
    pairedShapesFor([]).some(({ make }) => excessOf(lowersSchemeForEachPair, make).length > 0),
    "the check catches work on one component for each item of another",
  );
  // At the limit itself, this would take days.
  const { steepShapes = [], outcome } = runAtLength("quadratic", 2 ** 17);
  report(steepShapes.length > 0, `the check at the limit catches quadratic time: ${outcome}`);
}

function checkPastLimit() {
  const tooLong = "a".repeat(2 ** 25 + 1);
  const time = Math.min(...[1, 2, 3].map(() => costOf(UriReference.parse, tooLong).time));
  report(time < NOISE.time, `text past the limit is refused at once (${time.toFixed(2)} ms)`);
}

checkTheChecks();
report(uncovered().length === 0, `every public function has a case ${uncovered().join(" ")}`);
for (const [index, [names, starts, call]] of cases.entries()) {
  if (wanted.length > 0 && !wanted.some((name) => names.includes(name))) continue;
  const shapes = [...shapesFor(starts), ...pairedShapesFor(starts)];
  const faults = shapes.flatMap(({ name, make }) =>
    excessOf(call, make).map((excess) => `\n       ${name}: ${excess}`),
  );
  report(faults.length === 0, `${names.slice(0, 72)} (${shapes.length} shapes)${faults.join("")}`);
  if (!values.short) checkAtLimit(index, names);
}
checkPastLimit();
