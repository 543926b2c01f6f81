// The short cuts of `route`, each held equal to the plain way.

import { expect, test } from "vitest";
import { readTemplate } from "../../src/grammar/template.js";
import { toParts, withNoneRequired } from "../../src/template/parsed/parts.js";
import { capture, patternOf, SLASH } from "../../src/template/read/pattern.js";
import { lacksWord, route } from "../../src/template/read/route.js";
import { planRoute } from "../../src/template/read/route-plan.js";
import { oneOf, textOf } from "../support/arbitraries.js";
import { checkSome } from "../support/properties.js";
import { least } from "../support/runs.js";

const partsOf = (text) => toParts(readTemplate(text, false));

test("cutting each value at the end of its segment is cutting it by the tables", () => {
  const template = textOf(["/", "/", "a", ".a", "{x}", "{y}", "{+z}"], 5, 1);
  const path = textOf(["/", "/", "a", ".a", "%C3%A9", ","], 6);
  checkSome(
    [template, path, oneOf(SLASH, undefined), oneOf(true, false)],
    (text, path, reserved, isMatch) => {
      const parts = partsOf(text);
      const pattern = patternOf(isMatch ? withNoneRequired(parts) : parts, reserved);
      if (!pattern.steps) return false;
      const byTables = capture({ ...pattern, steps: undefined }, path);
      expect(capture(pattern, path)).toEqual(byTables);
      return byTables !== undefined;
    },
  );
});

test("a URI that lacks a word of the template's path does not match", () => {
  const template = textOf(["/ab", "/a", "/{x}", "/{+y}", "/a%20b", "/%61", "/..", "/é", "b"], 2, 1);
  const units = ["/ab", "/a", "b", "/%61", "%62", " b", "\t", "\n", "/..", "/é", "%c3%a9", "/"];
  const starts = oneOf(
    ["", ""],
    ["x:Ab:", "x:Ab:"],
    ["urn:aB:", "URN:Ab:"],
    ["{s}:ab:", "urn:AB:"],
  );
  let ruledOut = 0;
  checkSome([starts, template, textOf(units, 3, 1)], ([start, uriStart], text, path) => {
    const plan = planRoute(partsOf(start + text));
    const uri = uriStart + path;
    if (lacksWord(plan, uri)) ruledOut++;
    const plainWay = route({ ...plan, words: [] }, uri);
    expect(route(plan, uri)).toEqual(plainWay);
    return plainWay !== undefined && plan.words.length > 0;
  });
  expect(ruledOut).toBeGreaterThan(least(100));
});

test("the words are the last two of the path's literals", () => {
  expect(planRoute(partsOf("/v1/repos/{id}/a%20issues")).words).toEqual(["issues", "a"]);
});

test("a URN of another namespace is ruled out by its words", () => {
  expect(lacksWord(planRoute(partsOf("urn:isbn:{n}")), "urn:uuid:123")).toBe(true);
});
