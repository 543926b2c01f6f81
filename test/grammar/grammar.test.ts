import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startsWithDrive } from "../../src/grammar/drive.js";
import * as entry from "../../src/index.js";
import { ipv4Oracle, ipv6Oracle, iriOracle, uriOracle } from "../support/abnf-oracle.js";
import {
  anyText,
  ipv4,
  ipv6,
  iriReference,
  mutated,
  textOf,
  uriReference,
} from "../support/arbitraries.js";
import { unlessRefused } from "../support/errors.js";
import { appendixB } from "../support/resolve-oracle.js";
import { MANY, runs } from "../support/runs.js";

const uriref = { ...entry };
const { IriReference, UriReference } = uriref;

describe.each([
  ["Uri", UriReference, uriOracle, uriReference],
  ["Iri", IriReference, iriOracle, iriReference],
])("%sReference", (name, Reference, oracle, valid) => {
  test("the generator keeps to the ABNF", () => {
    fc.assert(fc.property(valid, (text) => oracle.reference.test(text)));
  });

  test("parses exactly what the ABNF accepts, and prints it back", () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const expected = oracle.reference.test(text) ? text : undefined;
        expect(Reference.tryParse(text)?.href).toBe(expected);
        expect(unlessRefused(() => Reference.parse(text))?.toString()).toBe(expected);
      }),
      MANY,
    );
  });

  test("the predicates agree with the ABNF", () => {
    fc.assert(
      fc.property(anyText, (text) => {
        expect(uriref[`is${name}Reference`](text)).toBe(oracle.reference.test(text));
        expect(uriref[`is${name}`](text)).toBe(oracle.full.test(text));
        expect(uriref[`isAbsolute${name}`](text)).toBe(oracle.absolute.test(text));
      }),
      MANY,
    );
  });

  test("the component validators agree with the ABNF", () => {
    const pieces = anyText.chain((text) => fc.constantFrom(text, ...text.split(/[/?#]|:\/\//)));
    fc.assert(
      fc.property(pieces, (text) => {
        for (const [component, rule] of oracle.components) {
          expect(uriref.isValidComponent(component, text, { iri: name === "Iri" })).toBe(
            rule.test(text),
          );
        }
      }),
    );
  });

  test("every character is taken in each component just where the ABNF takes it", () => {
    const edges = [0xd7ff, 0xe000, 0xf8ff, 0xf900, 0xfdcf, 0xfdf0, 0xffef, 0xe0fff, 0xe1000];
    const planes = Array.from({ length: 17 }, (_, plane) => plane * 0x10000 + 0xfffe);
    const codes = [
      ...Array(0x180).keys(),
      ...[...edges, ...planes].flatMap((code) => [code - 1, code, code + 1]),
    ];
    for (const character of codes.map((code) => String.fromCodePoint(code))) {
      for (const shape of [
        "a_:",
        "//_@h",
        "http://_/",
        "//h:_",
        "http://h/_",
        "_",
        "http://h/?_",
        "?_",
        "http://h/#_",
        "//[v1._]",
      ]) {
        const text = shape.replace("_", () => character);
        expect(Reference.tryParse(text) !== undefined, text).toBe(oracle.reference.test(text));
      }
    }
  });

  test("the components are those of appendix B", () => {
    fc.assert(
      fc.property(valid, (text) => {
        const { scheme, authority, path, query, fragment } = Reference.parse(text);
        expect({ scheme, authority, path, query, fragment }).toEqual(appendixB(text));
      }),
    );
  });
});

test("split is appendix B, on any string", () => {
  fc.assert(
    fc.property(anyText, (text) => void expect(uriref.split(text)).toEqual(appendixB(text))),
  );
});

test("isIPv4 and isIPv6 agree with the ABNF", () => {
  const noise = textOf(["1", "0", "ab", "255", "256", ":", ":", "::", ".", "1.2.3.4"], 16);
  fc.assert(
    fc.property(fc.oneof(ipv4, ipv6, mutated(ipv4), mutated(ipv6), noise), (text) => {
      expect(uriref.isIPv4(text)).toBe(ipv4Oracle.test(text));
      expect(uriref.isIPv6(text)).toBe(ipv6Oracle.test(text));
    }),
    runs(10_000),
  );
});

test("a host in brackets is taken just where the ABNF takes it, wherever it stands", () => {
  const noise = textOf(["1", "0", "aB", "12345", ":", ":", "::", ".", "1.2.3.4", "v1.", "]"], 14);
  const address = fc.oneof(ipv6, mutated(ipv6), noise);
  const shape = fc.constantFrom("//[_]", "x://u:p@[_]:1/a?b#c", "x://[_]/[", "//h/[_]", "//[_]@h");
  fc.assert(
    fc.property(address, shape, (inner, around) => {
      const text = around.replace("_", () => inner);
      expect(uriref.isUriReference(text)).toBe(uriOracle.reference.test(text));
      expect(uriref.isIriReference(text)).toBe(iriOracle.reference.test(text));
    }),
    runs(10_000),
  );
});

test("the predicates are false for anything but a string", () => {
  const names = Object.keys(uriref).filter((name) => /^is(?!Valid)/.test(name));
  expect(names).toHaveLength(10);
  for (const name of names) {
    for (const value of [undefined, null, 1, ["a:b"], new URL("a:b")])
      expect(uriref[name](value)).toBe(false);
  }
});

test("reserved and unreserved characters are those of section 2", () => {
  const latin1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  expect(latin1.filter(uriref.isReserved).join("")).toBe("!#$&'()*+,/:;=?@[]");
  expect(latin1.filter(uriref.isUnreserved).join("")).toBe(
    "-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
  );
  expect(
    ["", "ab", "//"].some((text) => uriref.isReserved(text) || uriref.isUnreserved(text)),
  ).toBe(false);
});

test("a user has no colon, but a password may", () => {
  expect(uriref.isValidComponent("user", "a:b")).toBe(false);
  expect(uriref.isValidComponent("password", "a:b")).toBe(true);
  expect(() => uriref.isValidComponent("hots", "h")).toThrow(TypeError);
});

test.each([
  ["[::1]", "ipv6"],
  ["[V1.a]", "ipvfuture"],
])("the host %s is of the kind %s", (host, kind) => {
  expect(UriReference.from({ host }).hostKind).toBe(kind);
});

test('"/", the character before "0", is no HEXDIG', () => {
  expect(["%/0", "%0/"].map((text) => UriReference.parseLenient(text).href)).toEqual([
    "%25/0",
    "%250/",
  ]);
  expect(uriref.isValidComponent("host", "[::/]")).toBe(false);
});

test("a drive in a path is a letter and a colon", () => {
  expect(["C:", "C|", "1:"].map((path) => startsWithDrive(path))).toEqual([true, false, false]);
});
