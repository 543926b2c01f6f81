// Runs the jobs and prints medians and ratios. It fails if a JavaScript peer is ahead on a job that
// is marked `leads`, or if the mean against the platform is too low on Node 20.
// Usage: npm run bench [-- job...]

import { cpus } from "node:os";
import { source } from "./corpus.js";
import { heapPerReference } from "./footprint.js";
import { otherJobs } from "./other-jobs.js";
import { platformJobs } from "./platform-jobs.js";
import { routeJobs } from "./route-jobs.js";
import { geometricMean, median, runtime } from "./statistics.js";

const jobs = { ...platformJobs, ...otherJobs, ...routeJobs };

const ROUNDS = 21;
const TURN_MS = 40;

/** The least mean against the platform. Other runtimes have a `URL` of another speed. */
const LEAST_MEAN_ON_NODE_20 = 1.2;

/** The sides that are built into the runtime. All others are JavaScript peers. */
const PLATFORM_SIDE = /^(?:URL|URLSearchParams|(?:en|de)codeURIComponent|domainToASCII)$/;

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
const unknown = wanted.find((name) => !(name in jobs));
if (unknown) throw new Error(`No job "${unknown}": there are ${Object.keys(jobs).join(", ")}`);

console.log(`${runtime}, ${cpus().length} × ${cpus()[0].model}, on ${source}`);
console.log(
  `Median ns per input over ${ROUNDS} rounds; a ratio above 1 means that uriref is faster.`,
);

// A real program mixes the jobs, so the engine has seen all of ours before any is timed.
for (const { inputs, sides } of Object.values(jobs)) turn(sides.uriref, inputs);

function fail(reason) {
  console.log(`  FAIL: ${reason}`);
  process.exitCode = 1;
}

function printMean(label, ratios) {
  const range = [Math.min, Math.max].map((pick) => pick(...ratios).toFixed(2)).join(" to ");
  const mean = geometricMean(ratios).toFixed(2);
  console.log(
    `\ngeometric mean against ${label}, of ${ratios.length} jobs: ${mean}×, from ${range}`,
  );
}

const platformRatios = [];
const peerRatios = [];
for (const name of Object.keys(jobs).filter(isWanted)) {
  const { target, targetOnPlatform, leads, inputs } = jobs[name];
  const [ours, ...others] = measure(jobs[name]);
  const peers = others.filter((side) => !PLATFORM_SIDE.test(side.name));
  const toFastestPeer = Math.min(...peers.map((side) => side.ratio));
  if (name in platformJobs) platformRatios.push(others[0].ratio);
  if (name in platformJobs && peers.length > 0) peerRatios.push(toFastestPeer);

  const aims = [
    [target, toFastestPeer, "the peers"],
    [targetOnPlatform, others[0].ratio, others[0].name],
  ].map(([goal, ratio, side]) =>
    goal ? `; target of ${goal}× beside ${side} ${ratio >= goal ? "met" : "missed"}` : "",
  );
  console.log(`\n${name} (${whole(inputs.length)} inputs)${aims.join("")}`);
  for (const side of [ours, ...others]) {
    console.log(
      `  ${side.name.padEnd(24)}${whole(side.time).padStart(12)}${side.ratio.toFixed(2).padStart(8)}×`,
    );
  }
  if (leads && toFastestPeer < 1) fail("a JavaScript peer is ahead");
}

if (wanted.length === 0) {
  printMean("the platform", platformRatios);
  if (runtime.startsWith("Node 20.") && geometricMean(platformRatios) < LEAST_MEAN_ON_NODE_20)
    fail(`the mean is under ${LEAST_MEAN_ON_NODE_20}`);
  printMean("the fastest JavaScript peer", peerRatios);
}

// It needs Node's flag --expose-gc.
if (wanted.length === 0 && globalThis.gc) {
  console.log("\nheap per retained reference, in bytes");
  for (const [name, bytes] of heapPerReference()) {
    console.log(`  ${name.padEnd(24)}${whole(bytes).padStart(12)}`);
  }
}
console.log(`\nchecksum ${checksum}`);
