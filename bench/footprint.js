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

/** Milliseconds, each time in a new process. */
export function coldImport(file) {
  const url = JSON.stringify(new URL(`../dist/${file}`, import.meta.url));
  const program = `const start = performance.now(); await import(${url}); process.stdout.write(String(performance.now() - start));`;
  return median(
    Array.from({ length: 11 }, () =>
      Number(execFileSync(process.execPath, ["--input-type=module", "-e", program])),
    ),
  );
}
