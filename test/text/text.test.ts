import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as main from "../../src/index.js";
import * as entry from "../../src/text/index.js";
import { anyText, iri, mutated, oneOf, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { checkSome } from "../support/properties.js";
import { appendixB, resolveOracle } from "../support/resolve-oracle.js";
import { BASE, NORMAL_FORMS, RESOLUTIONS } from "../support/rfc-examples.js";
import { IS_QUICK } from "../support/runs.js";

const { IriReference, UriReference } = main;
const { normalize, relativize, resolve } = entry;

const noise = textOf([..."//..::?#a é[%\\\n", "x:", "X:", "../"], 8);
const anyString = fc.oneof(anyText, noise);
const anyBase = fc.oneof(
  iri,
  mutated(iri),
  noise.map((text) => `x:${text}`),
  anyString,
);
const flag = oneOf(undefined, true, false);

test("it has three functions of its own, and the rest are the very ones of uriref", () => {
  const [own, others] = [{ ...entry }, { ...main }];
  const isShared = (name) => own[name] === others[name];
  const names = Object.keys(own).sort();
  expect(names.filter((name) => !(name in main))).toEqual(["normalize", "relativize", "resolve"]);
  expect(names.filter(isShared).join(" ")).toBe(
    "UriError UriSyntaxError isAbsoluteIri isAbsoluteUri isIri isIriReference isUri isUriReference split",
  );
  expect(names).toHaveLength(12);
});

describe("resolve", () => {
  test.each(RESOLUTIONS)("RFC 3986 section 5.4: %j is %s", (reference, target) => {
    expect(resolve(BASE, reference)).toBe(target);
  });

  test("is section 5.2 on any strings", () => {
    checkSome([anyBase, anyString, flag], (base, reference, strict) => {
      if ((appendixB(base).scheme ?? appendixB(reference).scheme) === undefined) return false;
      expect(resolve(base, reference, { strict })).toBe(resolveOracle(reference, base, strict));
    });
  });

  test("needs an absolute base only for a relative reference", () => {
    expect(resolve("", "x:/a/../b")).toBe("x:/b");
    expect(thrownBy(() => resolve("a/b", "c")).code).toBe("base-not-absolute");
    expect(resolve("a/b", "../../c d", { allowRelativeBase: true })).toBe("../c d");
  });
});

describe("relativize", () => {
  test.each([
    ["https://h/a b/c", "https://h/a b/é[1]?x y", "é[1]?x y"],
    ["https://h/a", "https://g/a", "https://g/a"],
    ["https://h/a", "https://h/b/../c", "https://h/b/../c"],
    ["a/b", "x:/c", "x:/c"],
  ])("from %s, %s is %s", (base, target, expected) => {
    expect(relativize(base, target)).toBe(expected);
  });

  test("goes from one path to another on request, and gives the target where no path leads", () => {
    const options = { allowRelativeBase: true };
    expect(thrownBy(() => relativize("a/b", "a/c")).code).toBe("base-not-absolute");
    expect([relativize("a/b", "a/c", options), relativize("../a", "b", options)]).toEqual([
      "c",
      "b",
    ]);
  });

  test("gives the target, or a text that the oracle takes back to it", () => {
    checkSome([anyBase, anyString, flag, flag], (base, other, isNear, shortest) => {
      if (appendixB(base).scheme === undefined) return false;
      const target = isNear === false ? other : resolveOracle(other, base);
      const relative = relativize(base, target, { shortest });
      if (relative === target) return false;
      expect(resolveOracle(relative, base)).toBe(target);
    });
  });
});

describe("normalize", () => {
  test.each(NORMAL_FORMS)("RFC 3986 section 6: %s is %s", (text, normal) => {
    expect(normalize(text)).toBe(normal);
  });

  test.each([
    ["%%341", "invalid-escape"],
    ["%61:b", "invalid-character"],
    ["/é", "invalid-character"],
  ])("%s has no normal form", (text, code) => {
    expect(thrownBy(() => normalize(text)).code).toBe(code);
  });

  test("gives what the class gives, and throws what it throws", () => {
    const level = oneOf(undefined, "syntax");
    const defaultPorts = oneOf(undefined, { http: null, https: 8080 });
    checkSome([anyText, flag, fc.record({ level, defaultPorts })], (text, iri, options) => {
      const { parse, tryParse } = iri ? IriReference : UriReference;
      const call = () => normalize(text, { ...options, iri });
      if (tryParse(text)) expect(call()).toBe(parse(text).normalize(options).href);
      else expect(thrownBy(call)).toStrictEqual(thrownBy(() => parse(text)));
    });
  });
});

test("wherever the class resolves or relativizes, the function gives its href", () => {
  checkSome([anyBase, anyString, flag, flag], (base, text, allowRelativeBase, other) => {
    const resolving = { allowRelativeBase, strict: other };
    const target = unlessRefused(() => IriReference.parse(text).resolveWith(base, resolving));
    if (!target) return false;
    expect(resolve(base, text, resolving)).toBe(target.href);

    const options = { allowRelativeBase, shortest: other };
    const relative = unlessRefused(() => target.relativeTo(base, options));
    if (relative) expect(relativize(base, target.href, options)).toBe(relative.href);
  });
});

test.each([
  ["The base must be a string, not undefined", () => resolve(undefined, "a")],
  ["The reference must be a string, not a URL: pass its href", () => resolve("x:", new URL("x:"))],
  ["The target must be a string, not null", () => relativize("x:", null)],
  ["The text must be a string, not a number", () => normalize(1)],
])("a TypeError says: %s", (message, call) => {
  expect(call).toThrow(new TypeError(message));
});

test.skipIf(IS_QUICK)("text past the limit is refused, given or produced", () => {
  const longest = "x:/".padEnd(2 ** 25, "a");
  expect(resolve(longest, "") === longest).toBe(true);
  for (const call of [
    () => resolve(longest, "#"),
    () => resolve(`${longest}a`, "x:"),
    () => relativize(`x:${"/a".repeat(2 ** 24 - 1)}`, "x:/b"),
    () => normalize("http://".padEnd(2 ** 25, "a")),
  ]) {
    expect(thrownBy(call).code).toBe("too-long");
  }
});
