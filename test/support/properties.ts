import fc from "fast-check";
import { expect } from "vitest";
import { MANY } from "./arbitraries.js";

/** A property whose check gives `false` for a case that it skips. More than `least` must have been checked. */
export function checkSome(arbitraries, check, least = 100) {
  let checked = 0;
  fc.assert(
    fc.property(...arbitraries, (...values) => {
      if (check(...values) !== false) checked++;
    }),
    MANY,
  );
  expect(checked).toBeGreaterThan(least);
}
