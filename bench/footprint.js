// Heap per retained reference.

import fastUri from "fast-uri";
import { lines } from "./corpus.js";
import { load } from "./library.js";

const { isUri, UriReference } = load("uriref");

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
