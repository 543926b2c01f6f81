// `npm run compare [-- commit] [--all]`: makes the same calls on the release and on the working tree.

import { inspect, parseArgs } from "node:util";
import fc from "fast-check";
import { hasData } from "../support/data-files.js";
import { coreCalls } from "./calls-core.js";
import { webCalls } from "./calls-web.js";
import { writtenCalls } from "./calls-written.js";
import { CORRECTIONS } from "./corrections.js";
import { gapsIn } from "./coverage.js";
import { corpusInputs, generatedInputs, SEED } from "./inputs.js";
import { loadLibrary } from "./library.js";
import { outcomeOf } from "./outcome.js";
import { buildOf, RELEASE } from "./release.js";

const RUNS = 1500;

/** These have so many cases that they get ten times the runs. */
const INTRICATE =
  /#(?:fill|expand|match|route)|Connection|(?:compat|js)\.(?:parse|ser)|clean|redact$|Proxy/;

/** A program relies on the refusals of these, so a new value from one needs a correction too. */
const GATES = /UriValidator#|uriMatcher|#match|#route|tryParse|\bis[A-Z]|formats\./;

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: { all: { type: "boolean" } },
});
const [commit = RELEASE] = positionals;
const release = await loadLibrary(buildOf(commit));
const today = await loadLibrary(".");

/** Each call as its name and its arguments. The generated ones are the same with the corpus and without. */
function* allCalls() {
  const sources = [
    [generatedInputs(release.words), RUNS],
    ...(hasData ? [[corpusInputs(), RUNS / 5]] : []),
  ];
  for (const [inputs, runs] of sources) {
    const tables = [coreCalls, writtenCalls, webCalls].map((calls) => calls(inputs, release));
    for (const [name, arbitrary] of tables.flatMap(Object.entries)) {
      if (!release.names.includes(name)) continue;
      const numRuns = INTRICATE.test(name) ? 10 * runs : runs;
      for (const args of fc.sample(arbitrary, { seed: SEED, numRuns })) yield [name, args];
    }
  }
}

/** What a difference comes to: it is corrected, or a gain, or else it fails. */
function judge(name, args, before, now) {
  const correction = CORRECTIONS.find(
    ({ names, covers }) => names.includes(name) && covers(args, before, now),
  );
  if (correction) return { verdict: "corrected", correction };
  const isGain = before.kind !== "a value" && now.kind === "a value" && !GATES.test(name);
  return { verdict: isGain ? "gained" : "FAILS" };
}

function compare() {
  const kinds = new Map();
  const keysByName = new Map();
  let count = 0;
  for (const [name, args] of allCalls()) {
    count++;
    const before = outcomeOf(release, name, args);
    const now = outcomeOf(today, name, args);
    if (before.kind === "a value" || before.kind === "undefined") {
      const keys = keysByName.get(name) ?? new Set();
      for (const arg of args) if (typeof arg === "object") for (const key in arg) keys.add(key);
      keysByName.set(name, keys);
    }
    if (before.text === now.text) continue;
    const { verdict, correction } = judge(name, args, before, now);
    const change = `${before.kind} → ${now.kind}${correction ? `. ${correction.why}` : ""}`;
    const title = `${verdict}: ${name}, ${change}`;
    if (!kinds.has(title)) kinds.set(title, { verdict, correction, cases: [] });
    const input = inspect(args, { depth: 4, breakLength: Infinity, compact: Infinity });
    kinds.get(title).cases.push({ input, before: before.text, now: now.text });
  }
  return { count, kinds, keysByName };
}

// Most of the time of a refusal would go to its stack.
Error.stackTraceLimit = 0;
const { count, kinds, keysByName } = compare();

for (const [title, { cases }] of [...kinds].sort()) {
  cases.sort((a, b) => a.input.length - b.input.length);
  console.log(`\n${title} (${cases.length})`);
  for (const { input, before, now } of flags.all ? cases : cases.slice(0, 1))
    console.log(`  input   ${input}\n  before  ${before}\n  now     ${now}`);
}

const found = [...kinds.values()];
const failing = found.filter(({ verdict }) => verdict === "FAILS");
// The table is written against the release, so against another commit an entry may cover nothing.
const idle = CORRECTIONS.filter(
  (entry) => commit === RELEASE && !found.some(({ correction }) => correction === entry),
);
const problems = [
  ...gapsIn(release, keysByName),
  ...idle.map(({ why }) => `This correction covers nothing: ${why}`),
  ...(failing.length > 0 ? [`${failing.length} kinds of difference have no correction`] : []),
];
console.log(
  `\n${count} calls of ${keysByName.size} functions, ${hasData ? "with" : "without"} the corpus:`,
  `${found.length} kinds of difference from ${commit}`,
);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
