import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { removeDotSegments } from "../../src/algorithm/dot-segments.js";
import { IriReference, join, UriReference } from "../../src/index.js";
import { uriOracle } from "../support/abnf-oracle.js";
import {
  iri,
  iriReference,
  relativeRef,
  textOf,
  uri,
  uriReference,
} from "../support/arbitraries.js";
import { thrownBy } from "../support/errors.js";
import { removeDotSegmentsOracle, resolveOracle } from "../support/resolve-oracle.js";
import { MANY, runs } from "../support/runs.js";

const { parse } = UriReference;

test("removeDotSegments is section 5.2.4", () => {
  fc.assert(
    fc.property(
      textOf(["/", "/", ".", "..", "a"], 10),
      (path) => removeDotSegments(path) === removeDotSegmentsOracle(path),
    ),
    runs(10_000),
  );
});

describe.each([
  [UriReference, uriReference, uri],
  [IriReference, iriReference, iri],
])("$name", (Reference, reference, full) => {
  test("resolution is section 5.2", () => {
    fc.assert(
      fc.property(reference, full, fc.boolean(), (ref, base, strict) => {
        const expected = resolveOracle(ref, base, strict);
        expect(Reference.parse(ref).resolveWith(base, { strict }).href).toBe(expected);
        expect(Reference.parse(base).resolve(ref, { strict }).href).toBe(expected);
      }),
      MANY,
    );
  });

  test("relativeTo resolves back", () => {
    // Targets come from the base, so that the two often share a scheme, a host and directories.
    fc.assert(
      fc.property(reference, full, fc.boolean(), (ref, base, shortest) => {
        const target = resolveOracle(ref, base);
        const relative = Reference.parse(target).relativeTo(base, { shortest });
        expect(resolveOracle(relative.href, base)).toBe(target);
        if (shortest) expect(relative.href.length).toBeLessThanOrEqual(target.length);
      }),
      MANY,
    );
  });
});

test.each([
  ["%2E%2E/x", "http://h/a/b", "http://h/a/%2E%2E/x"],
  ["", "HTTP://H/a/../b#f", "HTTP://H/a/../b"],
  ["../z", "app:x/y", "app:/z"],
  ["..//b", "app:/a/c", "app:/.//b"],
  ["a", "http://h", "http://h/a"],
  ["#f", "urn:a:b?q#g", "urn:a:b?q#f"],
])("%j against %s is %s", (ref, base, target) => {
  expect(parse(ref).resolveWith(base).href).toBe(target);
});

test.each(["\u2028", "\u2029"])("dot segments go after the line separator %j in an IRI", (name) => {
  expect(IriReference.parse(`a${name}/../b`).resolveWith("http://h/x/y").href).toBe("http://h/x/b");
});

test("join resolves in turn, and keeps an IRI base's class", () => {
  expect(join("http://h/a/b", "c/", "../d", "?q")).toStrictEqual(parse("http://h/a/d?q"));
  expect(join("a/b")).toStrictEqual(parse("a/b"));
  expect(join(IriReference.parse("http://h/é/"), "ü")).toStrictEqual(
    IriReference.parse("http://h/é/ü"),
  );
});

describe("a relative base", () => {
  const options = { allowRelativeBase: true };

  test("is refused unless it is asked for", () => {
    for (const call of [
      () => parse("a").resolveWith("/b"),
      () => join("//h", "a:b"),
      () => parse("a:b").relativeTo("b"),
    ]) {
      expect(thrownBy(call).code).toBe("base-not-absolute");
    }
  });

  test.each([
    ["../../x", "a/b", "../x"],
    ["x", "..", "../x"],
    ["x", "/a/..", "/x"],
    ["..", "a/b", "./"],
    ["../k:v", "a/b", "./k:v"],
    ["..//x", "a/b", ".//x"],
    ["..//x", "/a/b", "/.//x"],
    ["x", "//h", "//h/x"],
    ["#f", "", "#f"],
  ])("%s against %j is %s", (ref, base, target) => {
    expect(parse(ref).resolveWith(base, options).href).toBe(target);
  });

  test("gives what resolving the base first would", () => {
    const hierarchical = uri.filter((text) => /^[^:]*:\//.test(text));
    fc.assert(
      fc.property(uriReference, relativeRef, hierarchical, (ref, base, root) => {
        const { href } = parse(ref).resolveWith(base, options);
        expect(href).toMatch(uriOracle.reference);
        expect(resolveOracle(href, root)).toBe(resolveOracle(ref, resolveOracle(base, root)));
      }),
      MANY,
    );
  });
});

describe("relativeTo", () => {
  test.each([
    ["http://h/img/a.png", "http://h/css/b.css", "../img/a.png", "/img/a.png"],
    ["http://h/a/k:v", "http://h/a/b", "./k:v", "./k:v"],
    ["http://h/a?q", "http://h/a?r", "?q", "?q"],
    ["http://h/a", "http://h/a?r", "a", "a"],
    ["http://h/a?q#f", "http://h/a?q", "#f", "#f"],
    ["http://h/a", "http://h/a#f", "", ""],
    ["http://h/a/", "http://h/a/b", "./", "./"],
    ["http://h/a//b", "http://h/a/c", ".//b", ".//b"],
    ["http://h/x", "http://h/a/../b", "x", "x"],
    ["http://h/a", "http://h", "a", "a"],
    ["http://h", "http://h/a", "http://h", "//h"],
    ["http://g/a", "http://h/a", "http://g/a", "//g/a"],
    ["http://u@h/a", "http://h/a", "http://u@h/a", "//u@h/a"],
    ["https://h/a", "http://h/a", "https://h/a", "https://h/a"],
    ["long::a", "long:b", "./:a", "./:a"],
  ])("%s from %s is %j, or at the shortest %j", (target, base, relative, shortest) => {
    expect(parse(target).relativeTo(base).href).toBe(relative);
    expect(parse(target).relativeTo(base, { shortest: true }).href).toBe(shortest);
  });

  test("gives a relative path wherever the scheme and authority are the same", () => {
    const path = textOf(["/a", "/b", "/", "/k:v"], 4, 1);
    fc.assert(
      fc.property(path, textOf(["/a", "/b", "/", "/..", "/."]), (target, base) => {
        expect(parse(`x://h${target}`).relativeTo(`x://h${base}`).href).not.toMatch(/^(?:x:|\/)/);
      }),
    );
  });
});
