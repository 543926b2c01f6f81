// No property name in the source changes a result when `Object.prototype` has it. The calls are the comparison's.

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { tableOf } from "../compare/calls.js";
import { generatedInputs, SEED } from "../compare/inputs.js";
import { loadLibrary } from "../compare/library.js";
import { outcomeOf } from "../compare/outcome.js";
import { whilePolluted } from "../support/prototype.js";
import { runs } from "../support/runs.js";

/** The name of each property that the source declares, writes, reads or destructures. */
function propertyNames() {
  const names = new Set();
  const visit = (node) => {
    const isProperty =
      ts.isPropertyAccessExpression(node) ||
      ts.isObjectLiteralElement(node) ||
      (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent));
    const name =
      isProperty || ts.isPropertySignature(node) ? (node.propertyName ?? node.name) : undefined;
    if (name && ts.isIdentifier(name)) names.add(name.text);
    ts.forEachChild(node, visit);
  };
  for (const file of readdirSync("src", { recursive: true })) {
    if (!/(?<!\.d)\.ts$/.test(file)) continue;
    visit(ts.createSourceFile(file, readFileSync(`src/${file}`, "utf8"), "latest", true));
  }
  return [...names].filter((name) => !(name in Object.prototype));
}

const library = await loadLibrary(".");
const table = tableOf(generatedInputs(library.words), library);
const KEYS = propertyNames();

/** Makes a call now, and gives a function that returns or throws the same later. */
function record(call) {
  try {
    const result = call();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** An outcome in words, with its message. Keys count in any order, and one that is `undefined` as absent. */
function describeOutcome(call) {
  const { text, error } = outcomeOf(call);
  const sorted = (_, value) => {
    if (value?.constructor !== Object) return value;
    const entries = Object.entries(value).filter(([, member]) => member !== "(undefined)");
    return Object.fromEntries(entries.sort());
  };
  return error ? `${text} ${error.message}` : JSON.stringify(JSON.parse(text, sorted));
}

/** The outcomes of some calls while the keys are on the prototype. They are put into words once the keys are gone. */
const outcomesUnder = (keys, value, calls) =>
  whilePolluted(keys, value, () => calls.map(record)).map(describeOutcome);

/** Those of the keys that change an outcome, found by halving. */
function culpritsAmong(keys, value, calls, usual = calls.map(describeOutcome)) {
  const outcomes = outcomesUnder(keys, value, calls);
  const at = outcomes.findIndex((outcome, at) => outcome !== usual[at]);
  if (at < 0) return [];
  const halves =
    keys.length > 1 ? [keys.slice(0, keys.length / 2), keys.slice(keys.length / 2)] : [];
  const found = halves.flatMap((half) => culpritsAmong(half, value, calls, usual));
  return found.length > 0 ? found : [`${keys} turns ${usual[at]} into ${outcomes[at]}`];
}

test("the keys are drawn from the source, and one that is read is found", () => {
  expect(KEYS).toEqual(expect.arrayContaining(["reference", "subject", "https", "authority"]));
  expect(culpritsAmong(KEYS, 1, [() => ({}).subject])).toEqual([
    expect.stringMatching(/^subject /),
  ]);
});

const names = library.names.filter((name) => table[name] && !name.startsWith("with a"));

test.each(names)("%s", (name) => {
  const samples = fc.sample(table[name], { seed: SEED, ...runs(150) });
  const calls = samples.map((args) => () => library.call(name, args));
  expect(["https", 443].flatMap((value) => culpritsAmong(KEYS, value, calls))).toEqual([]);
});
