import fc from "fast-check";
import { expect, test } from "vitest";
import { UriReference } from "../../src/index.js";
import { oneOf, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { checkSome } from "../support/properties.js";
import { resolveOracle } from "../support/resolve-oracle.js";

const between = (target, base, shortest) =>
  UriReference.parse(target).relativeTo(base, { allowRelativeBase: true, shortest }).href;

test.each([
  ["/a/b/c", "/a/d/e", "../b/c"],
  ["a/b/c?q", "a/d", "b/c?q"],
  ["./a/../b", "c", "b"],
  ["../a", "b/c", "../../a"],
  ["../a/b", "../a/c", "b"],
  ["a#f", "a", "#f"],
  ["a/", "a/b", "./"],
  ["/a", "b", "/a"],
  ["x:/a", "b", "x:/a"],
])("from a path, %s is reached from %s by %s", (target, base, expected) => {
  expect(between(target, base)).toBe(expected);
});

test("where no path leads there, or the option is missing, it says so", () => {
  for (const call of [
    () => between("a", "/b"),
    () => between("a", "../b"),
    () => UriReference.parse("/a").relativeTo("/b"),
  ]) {
    expect(thrownBy(call).code).toBe("base-not-absolute");
  }
});

test("under any root, the result leads from the one path to the other", () => {
  const path = fc
    .tuple(oneOf("", "", "/"), textOf(["a/", "b/", "../", "./"]), oneOf("a", "c?q", "..", "./"))
    .map((pieces) => pieces.join(""));
  const root = "x://h/1/2/3/4/5/6/7/8/9/";
  checkSome([path, path, fc.boolean()], (target, base, shortest) => {
    const relative = unlessRefused(() => between(target, base, shortest));
    if (relative === undefined) return false;
    expect(resolveOracle(relative, resolveOracle(base, root))).toBe(resolveOracle(target, root));
  });
});

test.each([
  ["file:///D:/b", "file:///C:/a", "file:///D:/b"],
  ["file:///C:/b", "file:///C:/a", "b"],
  ["a", ".", "a"],
  ["../a", ".", "../a"],
])("%s from %s is %s", (target, base, relative) => {
  expect(UriReference.parse(target).relativeTo(base, { allowRelativeBase: true }).href).toBe(
    relative,
  );
});

test("where no reference leads from one path to another, the error names the base", () => {
  expect(() => UriReference.parse("b").relativeTo("../a", { allowRelativeBase: true })).toThrow(
    'The base "../a" must have a scheme for this target',
  );
});
