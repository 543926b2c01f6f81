// `npm run compare [-- name… commit --all]`: makes the same calls on the release and on the working tree.

import { inspect, parseArgs } from "node:util";
import { hasData } from "../support/data-files.js";
import { callsFor } from "./calls.js";
import { installWitnesses, loadCorrections } from "./correction.js";
import { gapsIn } from "./coverage.js";
import { loadLibrary } from "./library.js";
import { buildOf, isCommit, RELEASE } from "./release.js";
import { judge, keysIn } from "./verdict.js";

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: { all: { type: "boolean" } },
});
const commit = positionals.find(isCommit) ?? RELEASE;
const filters = positionals.filter((word) => word !== commit);
const release = await loadLibrary(buildOf(commit));
const today = await loadLibrary(".");
installWitnesses();
// The table is written against the release.
const corrections = commit === RELEASE ? await loadCorrections() : [];

function chosenNames() {
  const names = [...new Set([...release.names, ...today.names])];
  const unknown = filters.find((word) => !names.some((name) => name.includes(word)));
  if (unknown !== undefined) {
    console.error(`No function has "${unknown}" in its name, and this clone has no such commit`);
    process.exit(2);
  }
  return names.filter(
    (name) => filters.length === 0 || filters.some((word) => name.includes(word)),
  );
}

/** A terminal gets one line that is rewritten, and a log a line for every twentieth function. */
function showProgress(at, names) {
  const line = `Comparing ${at + 1} of ${names.length}: ${names[at]}`;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1B[K${line}`);
  else if (at % 20 === 0) console.error(line);
}

async function compare(names) {
  const callsOf = callsFor(release, today);
  const kinds = new Map();
  const keysByName = new Map();
  const used = new Set();
  let count = 0;
  for (const [at, name] of names.entries()) {
    showProgress(at, names);
    for (const args of callsOf(name)) {
      count++;
      const found = await judge({ release, today, corrections }, name, args);
      const { before, now, verdict, reason } = found;
      if (now.kind === "a value" || now.kind === "undefined") {
        if (!keysByName.has(name)) keysByName.set(name, new Set());
        for (const key of keysIn(args)) keysByName.get(name).add(key);
      }
      if (!verdict) continue;
      for (const entry of found.applied) used.add(entry);
      const title = `${verdict}: ${name}, ${before.kind} → ${now.kind}. ${reason}`;
      if (!kinds.has(title)) kinds.set(title, []);
      const input = inspect(args, { depth: 4, breakLength: Infinity, compact: Infinity });
      kinds.get(title).push({ input, ...found });
    }
  }
  return { count, kinds, keysByName, used };
}

function printKind(title, cases) {
  cases.sort((a, b) => a.input.length - b.input.length);
  console.log(`\n${title} (${cases.length})`);
  for (const { input, before, now, expected } of flags.all ? cases : cases.slice(0, 1)) {
    console.log(`  input   ${input}\n  before  ${before.text}\n  now     ${now.text}`);
    if (![before.text, now.text].includes(expected.text)) console.log(`  right   ${expected.text}`);
  }
}

// Most of the time of a refusal would go to its stack.
Error.stackTraceLimit = 0;
const names = chosenNames();
const { count, kinds, keysByName, used } = await compare(names);
for (const title of [...kinds.keys()].sort()) printKind(title, kinds.get(title));

const failing = [...kinds.keys()].filter((title) => title.startsWith("FAILS"));
const idle = corrections.filter(
  (entry) =>
    !used.has(entry) && (filters.length === 0 || entry.names.every((name) => names.includes(name))),
);
const problems = [
  ...gapsIn(today, names, keysByName),
  ...idle.map(({ why }) => `This correction changes nothing: ${why}`),
  ...(failing.length > 0 ? [`${failing.length} kinds of difference fail`] : []),
];
console.log(
  `\n${count} calls of ${keysByName.size} functions, ${hasData ? "with" : "without"} the corpus:`,
  `${kinds.size} kinds of difference from ${commit}`,
);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
