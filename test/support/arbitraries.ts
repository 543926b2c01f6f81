// Generators built from the ABNF. Their alphabets are small, so that awkward cases meet often.

import fc from "fast-check";

export const oneOf = (...values) => fc.constantFrom(...values);
export const textOf = (units, maxLength = 4, minLength = 0) =>
  fc.array(oneOf(...units), { minLength, maxLength }).map((list) => list.join(""));
export const concat = (...parts) => fc.tuple(...parts).map((list) => list.join(""));
/** A record with any of these keys. */
export const someOf = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const optional = (...parts) => fc.oneof(fc.constant(""), concat(...parts));
const literal = fc.constant;

const UNRESERVED = [..."aabZ09-._~"];
const SUB_DELIMS = [..."!$&'()*+,;="];
const ESCAPES =
  "%2e %2E %41 %7e %2F %2f %25 %20 %3a %40 %C3%A9 %c3%a9 %E9 %E2%80%AE %EE%80%80".split(" ");
const UCSCHAR = ["é", "É", "日", "\u{10300}", "\u00A0", "\u200E", "\u2028", "\u212A", "\uFFEF"];

export const ipv4 = fc.ipV4();
export const ipv6 = fc.oneof(
  fc.ipV6(),
  fc
    .array(oneOf("0", "0", "00", "1", "FFFF", "a0"), { minLength: 8, maxLength: 8 })
    .map((pieces) => pieces.join(":")),
);

function references(extra, extraInQuery) {
  const name = [...UNRESERVED, ...SUB_DELIMS, ...ESCAPES, ...extra];
  const pchar = [...name, ":", "@"];
  const scheme = fc.oneof(
    oneOf("http", "https", "HTTP", "ftp", "urn", "mailto"),
    concat(oneOf("a", "Z"), textOf([..."a1+-."], 2)),
  );
  const host = fc.oneof(
    { weight: 3, arbitrary: oneOf("h", "h", "example.com", "") },
    textOf(name),
    ipv4,
    concat(literal("["), fc.oneof(ipv6, oneOf("v1.a", "VF.a:b")), literal("]")),
  );
  const authority = concat(
    optional(textOf([...name, ":"]), literal("@")),
    host,
    optional(literal(":"), oneOf("", "80", "080", "443", "0", "8080")),
  );
  const segment = fc.oneof(
    oneOf("a", "b", "", ".", "..", "..", "%2E%2e", "k:v", ".a"),
    textOf(pchar),
  );
  const abempty = fc
    .array(concat(literal("/"), segment), { maxLength: 4 })
    .map((list) => list.join(""));
  const rootless = concat(segment.filter(Boolean), abempty);
  const noScheme = rootless.filter((path) => !/^[^/]*:/.test(path));
  const absolutePath = concat(literal("/"), optional(rootless));
  const networkPath = concat(literal("//"), authority, abempty);
  const tail = concat(
    optional(literal("?"), textOf([...pchar, "/", "/.", "?", "&", "=", ...extraInQuery])),
    optional(literal("#"), textOf([...pchar, "/", "?"])),
  );
  // The shape that the fast paths are for, and its near misses.
  const web = concat(
    oneOf("http://h", "https://h", "https://a.example-1.org"),
    fc
      .array(
        oneOf(
          "/a",
          "/b",
          "/",
          "/a.b",
          "/k:v",
          "/%2F%C3%A9",
          "/a",
          "/.",
          "/..",
          ...extra.map((c) => `/${c}`),
        ),
        { maxLength: 4 },
      )
      .map((list) => list.join("")),
    oneOf("", "", "", "?", "?a/b", "?a/../b", "#", "#f/g?h", "?q#f"),
  );
  const full = fc.oneof(
    web,
    concat(scheme, literal(":"), networkPath, tail),
    concat(scheme, literal(":"), fc.oneof(absolutePath, rootless, literal("")), tail),
  );
  const relative = fc.oneof(
    concat(fc.oneof(networkPath, absolutePath, noScheme, noScheme, literal("")), tail),
    concat(textOf(["../", "../", "./"], 3), oneOf("a", "a/b", "a/", "a?q", "a#f", "a/..", "", "-")),
  );
  return { full, relative, reference: fc.oneof(full, relative) };
}

export const { full: uri, relative: relativeRef, reference: uriReference } = references([], []);
export const { full: iri, reference: iriReference } = references(UCSCHAR, ["\uE000", "\u{F0000}"]);

const AWKWARD = [
  ...' %[]:@/?#\\.\n\t|^"<{0gvé\0\x7F\x9F\uE000\uFDD0\uFFFE\uD800',
  "\uDC00",
  "\u{1FFFE}",
  "\u{E0001}",
  "::",
  "//",
];

/** A valid text with a character put in, taken out or replaced. */
export const mutated = (valid) =>
  fc
    .tuple(valid, fc.nat(), oneOf("", ...AWKWARD), fc.nat(1))
    .map(([text, place, added, removed]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    });

/** Valid references, near misses and noise. */
export const anyText = fc.oneof(
  uriReference,
  iriReference,
  mutated(uriReference),
  mutated(mutated(iriReference)),
  textOf([...AWKWARD, "a", "http:"], 8),
  fc.string({ unit: "binary" }),
);

/** Well-formed plain text, rich in delimiters. */
export const plainText = fc.oneof(
  textOf([..."a/?#[]@:%&=+;, .\\\n\0é😀\u202E\uFEFF", "..", "%2F", "%2e", "//"], 5),
  fc.string({ unit: "binary", maxLength: 6 }),
);
