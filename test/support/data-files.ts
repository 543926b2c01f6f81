// The public suites and the corpus, which live outside the repository.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const root = resolve(process.env.URIREF_DATA ?? "../shared");
export const hasData = existsSync(resolve(root, "suites")) && existsSync(resolve(root, "corpus"));

if (!hasData && process.env.URIREF_REQUIRE_DATA) {
  throw new Error(`No suites/ and corpus/ in ${root}: set URIREF_DATA`);
}

export const pathOf = (path) => resolve(root, path);
export const readText = (path) => readFileSync(pathOf(path), "utf8");
export const readJson = (path) => JSON.parse(readText(path));
export const readLines = (path) => readText(path).split("\n").filter(Boolean);

/** The string cases of one of JSON Schema's format files. */
export const formatCases = (format) =>
  readJson(`suites/json-schema-format/${format}.json`)
    .flatMap((group) => group.tests)
    .filter(({ data }) => typeof data === "string");
