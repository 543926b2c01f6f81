import fc from "fast-check";
import { expect } from "vitest";
import { least, MANY } from "./runs.js";

/** A property whose check gives `false` for a case that it skips. More than `count` must have been checked. */
export function checkSome(arbitraries, check, count = 100) {
  let checked = 0;
  fc.assert(
    fc.property(...arbitraries, (...values) => {
      if (check(...values) !== false) checked++;
    }),
    MANY,
  );
  expect(checked).toBeGreaterThan(least(count));
}
