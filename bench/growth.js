// Fails if any public function takes worse than linear time or memory on an awkward shape, or at the
// length limit takes too long or exhausts a small heap.
// Usage: npm run bench:growth [-- name...]

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { GCProfiler } from "node:v8";
import { UriReference } from "../dist/index.js";
import { attempt, cases, shapesFor, uncovered } from "./growth-cases.js";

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

function checkTheCheck() {
  const slashes = (length) => `${"/".repeat(length / 4)}a`;
  const quadratic = {
    time: (text) => text.replace(/\/+$/, ""),
    memory: (text) =>
      Array.from({ length: text.length / 10 }, (_, at) => text.slice(at).toUpperCase()),
  };
  for (const [kind, call] of Object.entries(quadratic)) {
    report(
      excessOf(call, slashes).some((excess) => excess.startsWith(kind)),
      `the check catches quadratic ${kind}`,
    );
  }
}

const HEAP_MB = 512;
const MOST_SECONDS = 15;

function checkAtLimit(index, names) {
  const program = fileURLToPath(new URL("at-limit.js", import.meta.url));
  const { status, stdout } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, program, index],
    { encoding: "utf8" },
  );
  const runs = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  const [shape, seconds] = runs.toSorted((a, b) => b[1] - a[1])[0] ?? [];
  const outcome =
    status === 0 ? `at most ${seconds} s, on ${shape}` : `dies on ${runs.at(-1)?.[0]}`;
  report(status === 0 && seconds <= MOST_SECONDS, `${names.slice(0, 72)} at the limit: ${outcome}`);
}

function checkPastLimit() {
  const tooLong = "a".repeat(2 ** 25 + 1);
  const time = Math.min(...[1, 2, 3].map(() => costOf(UriReference.parse, tooLong).time));
  report(time < NOISE.time, `text past the limit is refused at once (${time.toFixed(2)} ms)`);
}

const wanted = process.argv.slice(2);
checkTheCheck();
report(uncovered().length === 0, `every public function has a case ${uncovered().join(" ")}`);
for (const [index, [names, starts, call]] of cases.entries()) {
  if (wanted.length > 0 && !wanted.some((name) => names.includes(name))) continue;
  const shapes = shapesFor(starts);
  const faults = shapes.flatMap(({ name, make }) =>
    excessOf(call, make).map((excess) => `\n       ${name}: ${excess}`),
  );
  report(faults.length === 0, `${names.slice(0, 72)} (${shapes.length} shapes)${faults.join("")}`);
  checkAtLimit(index, names);
}
checkPastLimit();
