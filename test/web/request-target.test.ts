import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRequestTarget } from "../../src/web/index.js";
import { textOf } from "../support/arbitraries.js";
import { describeWithData, readLines } from "../support/data.js";
import { thrownBy } from "../support/errors.js";

const ORIGIN = "https://example.com";

test.each([
  ["/where?q=now", "/where?q=now", `${ORIGIN}/where?q=now`],
  ["//favicon.ico", "/.//favicon.ico", `${ORIGIN}//favicon.ico`],
  ["/\t/a b\\[é]", "/.//a%20b%5C%5B%C3%A9%5D", `${ORIGIN}//a%20b%5C%5B%C3%A9%5D`],
  ["http://www.example.org/pub", "http://www.example.org/pub", "http://www.example.org/pub"],
  ["www.example.com:80", "//www.example.com:80", "https://www.example.com:80"],
  ["*", "*", ORIGIN],
])("%j is %s, or %s", (target, alone, withOrigin) => {
  expect([target].map(parseRequestTarget).join()).toBe(alone);
  expect(parseRequestTarget(target, new URL(ORIGIN)).href).toBe(withOrigin);
});

test.each([
  ["a/b"],
  [""],
  ["?q"],
  ["http:///h"],
  ["/", "example.com"],
  ["/", `${ORIGIN}/a`],
  ["/", `${ORIGIN}?`],
  ["/", "https://a@b"],
])("%j with the origin %j is malformed", (target, origin) =>
  expect(thrownBy(() => parseRequestTarget(target, origin)).code).toBe("malformed"),
);

test("a target that starts with a slash has no host of its own", () => {
  fc.assert(
    fc.property(textOf([..."/\\\t@:. h"], 6), (rest) => {
      const alone = parseRequestTarget(`/${rest}`);
      expect(alone.host).toBeUndefined();
      expect(new URL(alone.href, ORIGIN).origin).toBe(ORIGIN);
      expect(new URL(parseRequestTarget(`/${rest}`, ORIGIN).href).origin).toBe(ORIGIN);
    }),
  );
});

test("an origin with a path is refused", () => {
  expect(thrownBy(() => parseRequestTarget("/", "https://h/a"))).toMatchObject({
    code: "malformed",
    message: expect.stringContaining("must be scheme://host"),
  });
});

describeWithData("the corpus", () => {
  test("every request target is a path", () => {
    const targets = readLines("corpus/request-targets.txt");
    expect(targets.some((target) => target.startsWith("//"))).toBe(true);
    expect(targets.filter((target) => parseRequestTarget(target).host !== undefined)).toEqual([]);
  });
});

test("an international host goes through IDNA, wherever it stands", () => {
  expect(parseRequestTarget("/a", "https://bücher.example").href).toBe(
    "https://xn--bcher-kva.example/a",
  );
  expect(parseRequestTarget("http://bücher.example/é").href).toBe(
    "http://xn--bcher-kva.example/%C3%A9",
  );
  expect(parseRequestTarget("bücher.example:443").href).toBe("//xn--bcher-kva.example:443");
});
