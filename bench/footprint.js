// Heap per retained reference, and the time of a cold import.

import { execFileSync } from "node:child_process";
import fastUri from "fast-uri";
import { isUri, UriReference } from "../dist/index.js";
import { lines } from "./corpus.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Bytes for each kept result, beyond the input text. */
export function heapPerReference() {
  const urls = lines("urls.txt").filter((text) => isUri(text) && URL.canParse(text));
  const makers = {
    uriref: UriReference.parse,
    URL: (text) => new URL(text),
    "fast-uri": (text) => fastUri.parse(text),
  };
  const heapUsed = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  return Object.entries(makers).map(([name, make]) => {
    const before = heapUsed();
    const kept = urls.map((text) => make(text));
    return [name, (heapUsed() - before) / kept.length];
  });
}

const PROGRAMS = {
  import: ["--input-type=module", (name) => `await import(${JSON.stringify(name)})`],
  require: ["--input-type=commonjs", (name) => `require(${JSON.stringify(name)})`],
};

/** For each package, the median milliseconds that a new process takes to load it in one of those ways. */
export function startUp(names, way) {
  const [flag, load] = PROGRAMS[way];
  const timeOf = (name) => {
    const program = `const start = performance.now(); ${load(name)}; process.stdout.write(String(performance.now() - start));`;
    const cwd = new URL(name.startsWith("uriref") ? ".." : ".", import.meta.url);
    return Number(execFileSync(process.execPath, [flag, "-e", program], { cwd }));
  };
  // The packages take turns, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from({ length: 21 }, () => names.map(timeOf));
  return Object.fromEntries(
    names.map((name, at) => [name, median(rounds.map((times) => times[at]))]),
  );
}
