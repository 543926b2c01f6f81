import { describe, expect, test } from "vitest";
import { removeDotSegments } from "../src/algorithm/dot-segments.js";
import { IriReference, punycodeDecode, punycodeEncode, UriReference } from "../src/index.js";
import * as examples from "./support/rfc-examples.js";

const { parse } = UriReference;

describe("RFC 3986", () => {
  test.each(examples.EXAMPLE_URIS)("1.1.2: %s", (text, scheme, authority, path, query) => {
    const uri = parse(text);
    expect([uri.href, uri.scheme, uri.authority, uri.path, uri.query]).toEqual([
      text,
      scheme,
      authority,
      path,
      query,
    ]);
  });

  test("5.2.4: remove_dot_segments", () => {
    expect(removeDotSegments("/a/b/c/./../../g")).toBe("/a/g");
    expect(removeDotSegments("mid/content=5/../6")).toBe("mid/6");
  });

  test.each(examples.RESOLUTIONS)("5.4: '%s' resolves to %s", (reference, target) => {
    expect(parse(reference).resolveWith(examples.BASE).href).toBe(target);
    expect(parse(examples.BASE).resolve(reference).href).toBe(target);
    expect(IriReference.parse(reference).resolveWith(examples.BASE).href).toBe(target);
  });

  test("5.4.2: the backward-compatible reading", () => {
    expect(parse("http:g").resolveWith(examples.BASE, { strict: false }).href).toBe(
      "http://a/b/c/g",
    );
  });

  test.each(examples.NORMAL_FORMS)("6.2: %s is %s", (text, normal) => {
    expect(parse(text).normalize().href).toBe(normal);
    expect(parse(text).equivalent(normal)).toBe(true);
    expect(parse(text).equals(normal)).toBe(text === normal);
  });

  test("6.2.3: a mailto domain's case is the scheme's business, not normalize's", () => {
    expect(parse("mailto:Joe@Example.COM").normalize().href).toBe("mailto:Joe@Example.COM");
  });
});

describe("RFC 3987", () => {
  test.each(examples.IRI_TO_URI)("3.1: %s", (iri, uri) => {
    expect(IriReference.parse(iri).encode()).toStrictEqual(parse(uri));
  });

  test("3.1: a host as escapes", () => {
    const uri = IriReference.parse("http://résumé.example.org").encode({ host: "percent" });
    expect(uri.href).toBe("http://r%C3%A9sum%C3%A9.example.org");
  });

  test.each(examples.URI_TO_IRI)("3.2: %s", (uri, iri) => {
    expect(IriReference.fromUri(uri).href).toBe(iri);
  });
});

test.each(examples.PUNYCODE)("RFC 3492 7.1: %s", (text, encoded) => {
  expect(punycodeEncode(text)).toBe(encoded);
  expect(punycodeDecode(encoded)).toBe(text);
});

test("RFC 3492 7.1: the decoder takes the case mark of sample (I)", () => {
  expect(punycodeDecode("b1abfaaepdrnnbgefbaDotcwatmq2g4l")).toBe("почемужеонинеговорятпорусски");
});
