// How much the tests try. Every number of runs, and every least count of checked cases, is scaled here.

/** Whether this is `npm run test:quick`, which leaves out the data and what is slow. */
export const IS_QUICK = process.env.URIREF_QUICK === "1";

const USUAL_RUNS = 1000;
const SCALE = Number(process.env.FC_RUNS ?? (IS_QUICK ? 50 : USUAL_RUNS)) / USUAL_RUNS;

/** fast-check's parameters for a property that has `count` runs in `npm test`. */
export const runs = (count = USUAL_RUNS) => ({ numRuns: Math.ceil(count * SCALE) });

/** For a property whose interesting cases are rare: five times the usual number. */
export const MANY = runs(5 * USUAL_RUNS);

/** Whether there are more or fewer runs than in `npm test`. */
export const HAS_MORE_RUNS = SCALE > 1;
export const HAS_FEWER_RUNS = SCALE < 1;

/**
 * The number that a count of checked cases must exceed, given that for `npm test`. A smaller sample varies more, so
 * three standard deviations are taken off. Any sample must have one checked case. Where the cases are too rare for
 * that, skip the test by `HAS_FEWER_RUNS`.
 */
export function least(count) {
  const expected = count * SCALE;
  return Math.max(0, expected - 3 * Math.sqrt(expected * Math.max(0, 1 - SCALE)));
}
