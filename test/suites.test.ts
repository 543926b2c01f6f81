// The public suites and the corpus, against the core.

import { domainToASCII } from "node:url";
import { expect, test } from "vitest";
import * as uriref from "../src/index.js";
import { resolve } from "../src/text/index.js";
import { iriOracle, uriOracle } from "./support/abnf-oracle.js";
import { describeWithData, formatCases, readJson, readLines } from "./support/data.js";
import { unlessRefused } from "./support/errors.js";
import { appendixB } from "./support/resolve-oracle.js";

const { IriReference, UriReference } = uriref;

describeWithData("public suites", () => {
  test("JSON Schema formats", () => {
    const predicates = {
      uri: uriref.isUri,
      "uri-reference": uriref.isUriReference,
      iri: uriref.isIri,
      "iri-reference": uriref.isIriReference,
    };
    expect(Object.keys(predicates).flatMap(formatCases)).toHaveLength(87);
    for (const [format, predicate] of Object.entries({
      ...predicates,
      ipv4: uriref.isIPv4,
      ipv6: uriref.isIPv6,
    })) {
      expect(formatCases(format).length).toBeGreaterThan(0);
      expect(formatCases(format).filter(({ data, valid }) => predicate(data) !== valid)).toEqual(
        [],
      );
    }
  });

  test("W3C IRI resolution", () => {
    const cases = readJson("suites/w3c-iri-resolution/resolution.json");
    expect(cases).toHaveLength(136);
    expect(
      cases.filter(
        ({ base, ref, expected }) => !IriReference.parse(ref).resolveWith(base).equals(expected),
      ),
    ).toEqual([]);
    expect(cases.filter(({ base, ref, expected }) => resolve(base, ref) !== expected)).toEqual([]);
  });

  test("IdnaTestV2 toASCII", () => {
    const readField = (field) =>
      field
        .replace(/\\u(\w{4})|\\x\{(\w+)\}/g, (_, a, b) =>
          String.fromCodePoint(parseInt(a ?? b, 16)),
        )
        .replace(/^""$/, "");
    const cases = readLines("suites/idna/IdnaTestV2-17.0.0.txt")
      .filter((line) => !line.startsWith("#"))
      .map((line) =>
        line
          .split("#")[0]
          .split(";")
          .map((field) => field.replace(/^[ \t]+|[ \t]+$/g, "")),
      );
    expect(cases).toHaveLength(6391);
    // A blank field inherits from the one before it.
    const failures = cases.filter(([source, unicode, unicodeStatus, ascii, asciiStatus]) => {
      const expected = /\w/.test(asciiStatus || unicodeStatus)
        ? undefined
        : readField(ascii || unicode || source);
      return (
        unlessRefused(() => uriref.hostToAscii(readField(source), { strict: true })) !== expected
      );
    });
    expect(failures).toEqual([]);
  });

  test("WPT urlencoded parser", () => {
    const cases = readJson("suites/wpt-urlencoded/urlencoded-parser.json");
    expect(cases).toHaveLength(35);
    for (const { input, output } of cases) {
      expect(uriref.decodeForm(input)).toEqual(output);
      expect(uriref.decodeForm(new TextEncoder().encode(input))).toEqual(output);
    }
  });
});

describeWithData("the corpus", () => {
  test.each(["urls.txt", "iris.txt", "escaped.txt"])(
    "%s prints back, or is refused as by the ABNF",
    (file) => {
      const lines = readLines(`corpus/${file}`);
      expect(lines.length).toBeGreaterThan(5000);
      for (const [Reference, oracle] of [
        [UriReference, uriOracle],
        [IriReference, iriOracle],
      ]) {
        const reprint = (line) =>
          unlessRefused(() => Reference.from(Reference.parse(line).components).href);
        expect(
          lines.filter(
            (line) => reprint(line) !== (oracle.reference.test(line) ? line : undefined),
          ),
        ).toEqual([]);
      }
    },
  );

  test("each IRI encodes to a valid URI", () => {
    const lines = readLines("corpus/iris.txt").filter((line) => iriOracle.reference.test(line));
    expect(lines.length).toBeGreaterThan(5000);
    expect(
      lines.filter((line) => !uriOracle.full.test(IriReference.parse(line).encode().href)),
    ).toEqual([]);
  });

  test("each international host converts as on the platform, and back", () => {
    for (const host of readLines("corpus/idn-hosts.txt")) {
      expect(uriref.hostToAscii(host)).toBe(domainToASCII(host));
      expect(uriref.hostToUnicode(domainToASCII(host))).toBe(host);
    }
  });

  test("parseLenient takes every line whose scheme, host and port are sound", () => {
    const isSound = (line) => {
      const { scheme = "x", authority = "" } = appendixB(line.trim());
      return (
        !authority.includes("\\") &&
        uriOracle.full.test(`${scheme}://${authority.replace(/.*@/, "")}`)
      );
    };
    const failures = readLines("corpus/urls.txt").filter((line) => {
      const href = unlessRefused(() => UriReference.parseLenient(line).href);
      if (uriOracle.reference.test(line)) return href !== line;
      return isSound(line)
        ? href === undefined || !uriOracle.reference.test(href)
        : href !== undefined;
    });
    expect(failures).toEqual([]);
  });
});
