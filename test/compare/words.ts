// Inputs made of the words in the builds' code, so that each entry of a list in the source is met.

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The distinct words in the code of a build. A name such as `x-amz-id` counts whole, and by its pieces. */
export function wordsIn(dist) {
  const files = readdirSync(dist).filter((file) => file.endsWith(".cjs"));
  const code = files.map((file) => readFileSync(resolve(dist, file), "utf8")).join("\n");
  // In the pattern `\bword`, the "b" is no part of the word.
  const names = code.replace(/\\[a-z]/gi, " ").match(/\w+(?:-\w+)*/g) ?? [];
  return [...new Set(names.flatMap((name) => [name, ...name.split("-")]))];
}

/** URLs whose parameters are named by the words, forty in each. */
export function urlsNaming(words) {
  const pairs = words.map((word) => `${word}=1`);
  return pairs.flatMap((_, at) =>
    at % 40 ? [] : `https://h/?${pairs.slice(at, at + 40).join("&")}`,
  );
}

/** A word in each place where the source has a list: as a parameter, a scheme, a host and a credential's scheme. */
const textsWith = (word) => [
  `https://h/?${word}=1&${word}x=1&x${word}=1`,
  `${word}://${word}.${word}/${word}`,
  `${word}:a@b`,
  `Authorization=${word} a`,
  word,
];

/** The texts that are tried for certain: every word as a parameter, and a word of one build alone in each place. */
export function certainTexts(oldWords, newWords) {
  const [old, now] = [new Set(oldWords), new Set(newWords)];
  const all = [...new Set([...old, ...now])];
  const changed = all.filter((word) => old.has(word) !== now.has(word));
  return [...urlsNaming(all), ...changed.flatMap(textsWith)];
}
