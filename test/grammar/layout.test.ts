import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutOf } from "../../src/grammar/layout.js";
import { anyText } from "../support/arbitraries.js";
import { appendixB } from "../support/resolve-oracle.js";

// A debugger or a walker of objects reads every getter, whatever components the reference has.
test.each([
  ["", 0],
  ["a/b", 0],
  ["x:1", 2],
  ["x:/p", 2],
])("with no authority, the host of %j ends where the path starts", (text, pathStart) => {
  expect(layoutOf(text).hostEnd).toBe(pathStart);
});

test("the offsets of any text are in order", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { schemeEnd, hostEnd, pathStart, pathEnd, queryEnd } = layoutOf(text);
      const offsets = [0, schemeEnd, hostEnd, pathStart, pathEnd, queryEnd, text.length];
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    }),
  );
});

test("the components of any text are those of appendix B", () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom("", "#"), (rest, start) => {
      const { scheme, authority, path, query, fragment } = layoutOf(start + rest);
      expect({ scheme, authority, path, query, fragment }).toEqual(appendixB(start + rest));
    }),
  );
});
