// What one call comes to.

import { expectationOf, nameOfWitness } from "./correction.js";
import { outcomeOf } from "./outcome.js";

/** A program relies on the refusals of these, so a new value from one needs a correction too. */
const GATES = /UriValidator#|uriMatcher|#match|#route|tryParse|\bis[A-Z]|formats\./;

/** The keys of the records among some arguments. */
export const keysIn = (args) =>
  args.flatMap((arg) => (typeof arg === "object" && arg !== null ? Object.keys(arg) : []));

/** Whether today's build takes what the release refused, and no program can have relied on the refusal. */
function isGain({ release, today }, name, args, before, now) {
  if (before.kind === "a value" || now.kind !== "a value") return false;
  const isNewOption = (key) =>
    today.optionsOf(name).includes(key) && !release.optionsOf(name).includes(key);
  return !GATES.test(name) || (before.kind === "TypeError" && keysIn(args).some(isNewOption));
}

/**
 * Makes a call on both builds. If today's outcome needs a word, the result has a `verdict`, which is "corrected",
 * "gained" or "FAILS", and its `reason`.
 */
export async function judge(setting, name, args) {
  const { release, today, corrections } = setting;
  const now = outcomeOf(() => today.call(name, args));
  if (!release.names.includes(name)) return { now, applied: [] };
  const before = outcomeOf(() => release.call(name, args));
  const { expected, applied, objection } = await expectationOf(
    corrections,
    release,
    name,
    args,
    before,
  );
  const found = { before, now, expected, applied };
  const failing = (reason) => ({ ...found, verdict: "FAILS", reason });
  if (applied.length === 0) {
    if (now.text === before.text) return found;
    return isGain(setting, name, args, before, now)
      ? { ...found, verdict: "gained", reason: "The release gave no value." }
      : failing("No correction picks it.");
  }
  const why = applied.map(({ why, witness }) => `${why} (${nameOfWitness(witness)})`).join(" ");
  if (now.text !== expected.text) return failing(`The result is not the correction's: ${why}`);
  return objection
    ? failing(`${objection}: ${why}`)
    : { ...found, verdict: "corrected", reason: why };
}
