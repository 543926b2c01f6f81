import { domainToASCII } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  hostToAscii,
  hostToUnicode,
  IriReference,
  punycodeDecode,
  punycodeEncode,
  UriReference,
} from "../../src/index.js";
import { iriOracle, uriOracle } from "../support/abnf-oracle.js";
import { iriReference, plainText, uriReference } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { least, runs } from "../support/runs.js";

const { parse, fromUri } = IriReference;

describe("encode", () => {
  test.each([
    [
      "HTTP://É@EXAMPLE.com/%c3é/e\u0301?\uE000#é",
      "HTTP://%C3%89@EXAMPLE.com/%c3%C3%A9/e%CC%81?%EE%80%80#%C3%A9",
    ],
    ["//B%C3%9Cché.example:8/", `//${domainToASCII("büché.example")}:8/`],
    ["//[::1]/é", "//[::1]/%C3%A9"],
    ["//%C3%A9/", "//%C3%A9/"],
  ])("%s is %s", (iri, uri) => expect(parse(iri).encode().href).toBe(uri));

  test("a host never becomes another host", () => {
    for (const host of ["a／b", "é＠evil", "℀", "é%2Fevil", "é：80", "é％41", "é＼x", "\u00AD"]) {
      expect(thrownBy(() => parse(`http://${host}/`).encode()).code, host).toBe("idna");
    }
  });

  test("the caller's encoder is used, and its result checked", () => {
    expect(parse("//é/").encode({ idnaEncoder: (host) => `${host.length}.test` }).href).toBe(
      "//1.test/",
    );
    for (const result of ["a/b", "u@h", "é", ""]) {
      expect(thrownBy(() => parse("//é/").encode({ idnaEncoder: () => result })).code).toBe("idna");
    }
    expect(() => parse("//é/").encode({ idnaEncoder: () => null })).toThrow(TypeError);
    expect(() => parse("//é/").encode({ host: "raw" })).toThrow(TypeError);
  });

  test("gives a valid URI in which only non-ASCII text has changed", () => {
    fc.assert(
      fc.property(iriReference, (text) => {
        expect(parse(text).encode({ host: "percent" }).href).toBe(
          text.replace(/\P{ASCII}/gu, encodeURIComponent),
        );
        const uri = unlessRefused(() => parse(text).encode());
        if (uri) expect(uri.href).toMatch(uriOracle.reference);
        else expect(parse(text).host).toMatch(/\P{ASCII}/u);
      }),
    );
  });
});

describe("fromUri", () => {
  test.each([
    ["/%41%2f%25%20%3F", "/A%2f%25%20%3F"],
    [
      "/%C2%A0%E2%80%8B%E3%80%80%E3%85%A4%EF%BB%BF%C2%85",
      "/%C2%A0%E2%80%8B%E3%80%80%E3%85%A4%EF%BB%BF%C2%85",
    ],
    ["/%EE%80%80?%EE%80%80", "/%EE%80%80?\uE000"],
    ["%2E%2E/a%2Eb", "%2E%2E/a.b"],
    ["//EXAMPLE.XN--P1AI", "//EXAMPLE.рф"],
    ["//%C3%A9.example", "//é.example"],
    ["//a%EF%BC%8Fb", "//a%EF%BC%8Fb"],
    ["//xn--bcher-kva..example", "//xn--bcher-kva..example"],
  ])("%s is %s", (uri, iri) => expect(fromUri(uri).href).toBe(iri));

  test("encodes back to an equivalent URI, the host's spelling aside", () => {
    fc.assert(
      fc.property(uriReference, (text) => {
        const uri = UriReference.parse(text);
        expect(fromUri(uri).href).toMatch(iriOracle.reference);
        expect(fromUri(uri).encode().copyWith({ host: uri.host }).equivalent(uri)).toBe(true);
        expect(fromUri(uri).encode({ host: "percent" }).equivalent(uri)).toBe(true);
      }),
      runs(3000),
    );
  });
});

test("normalize decodes what an IRI may hold, and leaves Unicode forms", () => {
  const { href } = parse(
    "HTTP://É.Example/%c3%a9e\u0301%E2%80%AE%EE%80%80%e9?%EE%80%80",
  ).normalize();
  expect(href).toBe("http://É.example/ée\u0301%E2%80%AE%EE%80%80%E9?\uE000");
});

test("equivalent compares the encoded forms", () => {
  expect(
    parse("http://BÜCHER.example/é").equivalent("http://xn--bcher-kva.example:80/%c3%a9"),
  ).toBe(true);
  expect(parse("http://h/é").equivalent("http://h/e\u0301")).toBe(false);
  expect(parse("//a／b").equivalent("//a%EF%BC%8Fb")).toBe(true);
});

describe("hostToAscii", () => {
  test.each(["faß.de", "Bücher.example.", "a_b.例え。jp", "-a-.ab--c", "[::1]", "💩.la"])(
    "%s is as in URL",
    (host) => {
      expect(hostToAscii(host)).toBe(new URL(`http://${host}/`).host);
    },
  );

  test.each([
    ["ok.a／b.ok", /"a／b"/],
    ["ok.a\u200Db", /"a<U\+200D>b"/],
    ["ok.xn--a", /"xn--a"/],
    ["1a.א", /"1a".*right-to-left/],
    ["u:sec.ret@é", /^(?!.*sec).*"@"/],
    ["a..b", /empty label/],
    ["", /empty label/],
    [`${"a".repeat(64)}.b`, /label "a+"/],
    [`${"a.".repeat(127)}b`, /253/],
    ["é".repeat(1025), /1024/],
  ])("%j is refused", (host, message) => {
    expect(thrownBy(() => hostToAscii(host))).toMatchObject({
      code: "idna",
      message: expect.stringMatching(message),
    });
  });

  test.each(["a_b", "-a", "ab--c", "a."])("only strict refuses %s", (host) => {
    expect(hostToAscii(host)).toBe(host);
    expect(thrownBy(() => hostToAscii(host, { strict: true })).code).toBe("idna");
  });
});

test("hostToUnicode leaves a label that does not convert", () => {
  expect(hostToUnicode("WWW.xn--bcher-kva.xn--a.xn--abc-.xn--")).toBe(
    "WWW.bücher.xn--a.xn--abc-.xn--",
  );
  expect(hostToUnicode(`xn--${"a".repeat(2000)}`)).toBe(`xn--${"a".repeat(2000)}`);
});

test("punycodeDecode undoes punycodeEncode, and both have limits", () => {
  fc.assert(fc.property(plainText, (text) => punycodeDecode(punycodeEncode(text)) === text));
  expect(thrownBy(() => punycodeDecode("é-a")).code).toBe("punycode");
  expect(thrownBy(() => punycodeEncode("é".repeat(1025))).code).toBe("too-long");
});

test("equivalent is symmetric between a URI and an IRI", () => {
  let equal = 0;
  fc.assert(
    fc.property(iriReference, uriReference, (text, other) => {
      const iri = parse(text);
      for (const uri of [UriReference.parse(other), iri.encode({ host: "percent" })]) {
        expect(uri.equivalent(iri)).toBe(iri.equivalent(uri));
        equal += Number(uri.equivalent(iri));
      }
    }),
  );
  expect(equal).toBeGreaterThan(least(100));
});

test.each([
  [{ host: "ascii" }, 'The host option "ascii" is unknown'],
  [{ idnaEncoder: () => 1 }, "The result of idnaEncoder must be a string"],
])("encode names what is wrong with %o", (options, message) => {
  expect(() => IriReference.parse("//é").encode(options)).toThrow(message);
});

test("a host goes through IDNA under any scheme", () => {
  expect(IriReference.parse("app://Café/x").encode().host).toBe(domainToASCII("Café"));
});

test.each([
  ["The label is over 1024 characters long", () => punycodeEncode("a".repeat(1025))],
  ["fails IDNA: it has a parameter", () => hostToAscii("é?token=abc")],
  ['the label "1a" cannot stand beside a right-to-left one', () => hostToAscii("b.1a.\u05D0")],
])("an error says: %s", (message, call) => {
  expect(call).toThrow(message);
});
