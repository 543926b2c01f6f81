import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as entry from "../../src/index.js";
import { anyText, oneOf, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { IS_QUICK } from "../support/runs.js";

const uriref = { ...entry };
const { IriReference, UriError, UriReference, UriSyntaxError, UriValidator } = uriref;
const { parse, parseLenient } = UriReference;

test.each([
  [
    "http://h/a b",
    "invalid-character",
    "path",
    10,
    /^A space at index 10 in the path must be %20.*parseLenient/,
  ],
  ["http://h/é", "invalid-character", "path", 9, /"é".*IriReference/],
  ["http://h/😀", "invalid-character", "path", 9, /"😀"/],
  ["http://h/\u200B", "invalid-character", "path", 9, /U\+200B/],
  ["http://h/\n", "invalid-character", "path", 9, /U\+000A.*%0A/],
  ["http://h/\uD800", "invalid-character", "path", 9, /U\+D800/],
  ["http://h/?a=%4", "invalid-escape", "query", 12, /%25/],
  ["a#b#c", "invalid-character", "fragment", 3, /%23/],
  ["1a:b", "invalid-character", "scheme", 0, /"\.\/"/],
  ["ht tp://h", "invalid-character", "scheme", 2, /space/],
  ["\uFEFFa:b", "invalid-character", "scheme", 0, /U\+FEFF.*parseLenient/],
  ["://h", "invalid-character", "scheme", 0, /":"/],
  ["//a b@h", "invalid-character", "userinfo", 3, /%20/],
  ["x://a@b@h", "invalid-character", "userinfo", 5, /%40/],
  ["x://u@h^/", "invalid-character", "host", 7, /"\^"/],
  ["x://h:8o/", "invalid-character", "port", 7, /digit/],
  ["x://[::1/", "invalid-ip-literal", "host", 4, /IPv6/],
  ["x://[::g]/", "invalid-ip-literal", "host", 7, /IPv6/],
  ["x://[::1]x/", "invalid-ip-literal", "host", 9, /IPv6/],
  ["x://[fe80::1%25eth0]/", "invalid-ip-literal", "host", 12, /zone.*RFC 9844/],
  ["mailto:a b@c", "invalid-character", "path", 8, /space.*mailto:a b@c/],
])("%j is refused", (text, code, component, index, message) => {
  const error = thrownBy(() => parse(text));
  expect(error).toBeInstanceOf(UriSyntaxError);
  expect(error).toBeInstanceOf(UriError);
  expect(error).toMatchObject({ name: "UriSyntaxError", code, component, index });
  expect(error.message).toMatch(message);
});

test("a message is short and printable, and shows the place", () => {
  const { message } = thrownBy(() => parse(`/${"a".repeat(500)}\x1B[2J${"b".repeat(500)}`));
  expect(message.length).toBeLessThan(200);
  expect(message).toContain("aa<U+001B>[2Jbb");
  fc.assert(
    fc.property(
      anyText.filter((text) => !uriref.isUriReference(text)),
      (text) => {
        expect(thrownBy(() => parse(text)).message).not.toMatch(/(?!\p{Cn})\p{C}/u);
      },
    ),
  );
});

test("no error shows a password, even one that spoils the split", () => {
  const password = textOf([..."ЖQ/?#@:\\ %["], 6).map((text) => `Q${text}Ж`);
  const start = oneOf("http://u:", "//u:", "u:", " x://:", "jdbc:db://u:", "http:\\\\u:");
  const calls = [
    parse,
    parseLenient,
    (text) => parse("a").resolveWith(text),
    (text) => IriReference.parse(text).toURL(),
    (text) => UriReference.from({ authority: text }),
    (text) => new UriValidator({ ports: [] }).validate(text),
  ];
  fc.assert(
    fc.property(start, password, oneOf("@h/", "@h/a b", "@h:x"), (...pieces) => {
      for (const call of calls) {
        try {
          call(pieces.join(""));
        } catch (error) {
          expect(inspect({ ...error, message: error.message })).not.toMatch(/[QЖ]|%D0/);
        }
      }
    }),
  );
  expect(thrownBy(() => parse("http://u:se/cret@h/")).message).toBe(
    'The character at index 9 in the port is not allowed (if this is a password, escape it with percentEncode): "http://u:***@h/"',
  );
  expect(thrownBy(() => UriReference.from({ host: "h", password: "Q Q" })).message).not.toContain(
    "Q",
  );
});

test("a wrong type is a TypeError", () => {
  const uri = parse("http://h/");
  const calls = [
    parse,
    UriReference.tryParse,
    parseLenient,
    UriReference.from,
    UriReference.build,
    IriReference.fromUri,
    uriref.split,
    uriref.join,
    uriref.defaultPort,
    uriref.percentEncode,
    uriref.percentDecode,
    uriref.percentDecodeBytes,
    uriref.encodeForm,
    uriref.decodeForm,
    uriref.encodeFormComponent,
    uriref.decodeFormComponent,
    uriref.hostToAscii,
    uriref.hostToUnicode,
    uriref.punycodeEncode,
    uriref.punycodeDecode,
    ...[
      "resolve",
      "resolveWith",
      "relativeTo",
      "equals",
      "equivalent",
      "copyWith",
      "appendSegments",
      "appendPath",
      "withParams",
      "appendParams",
      "withoutParams",
    ].map((name) => uri[name].bind(uri)),
  ];
  for (const call of calls) {
    for (const value of [undefined, null, true])
      expect(() => call(value), call.name).toThrow(/^The \w+ must be/);
    expect(() => call(true)).toThrow(TypeError);
  }
});

test("any string gives a result or a UriError", () => {
  const calls = [
    ...[UriReference, IriReference].flatMap((Reference) => [
      (text) => Reference.parse(text).normalize().segments,
      (text) => [...Reference.parseLenient(text).params],
      (text) => Reference.parse(text).toURL(),
      (text, other) =>
        Reference.parse(text).resolveWith(other).relativeTo(other, { shortest: true }),
      (text, other) => Reference.parse(text).equivalent(other),
      (text, other) =>
        Reference.parse(text)
          .appendPath(other)
          .appendSegments(other)
          .withParams([[other, text]]),
      (text, other) => Reference.from({ authority: text, path: other }),
      (text, other) => Reference.build({ hostname: text, user: other, fragment: other }),
    ]),
    (text) => IriReference.parse(text).encode(),
    (text, encoding) => uriref.percentDecode(text, { encoding }),
    (text) => uriref.percentDecode(text, { encoding: "shift_jis" }),
    (text) => new UriValidator({ hosts: ["*.a"] }).validate(text),
    ...[
      "percentEncode",
      "percentDecode",
      "percentDecodeBytes",
      "decodeForm",
      "encodeFormComponent",
      "hostToAscii",
      "hostToUnicode",
      "punycodeEncode",
      "punycodeDecode",
    ].map((name) => (text) => uriref[name](text)),
    IriReference.fromUri,
  ];
  fc.assert(
    fc.property(anyText, anyText, (text, other) => {
      for (const call of calls) unlessRefused(() => call(text, other));
    }),
  );
});

describe.skipIf(IS_QUICK)("the limit of 2^25 characters", () => {
  const longest = `data:,${"a".repeat(2 ** 25 - 6)}`;

  test("everything up to it works", () => {
    expect(parse(longest).normalize().href === longest).toBe(true);
    const astral = `/${"😀".repeat(2 ** 24 - 1)}`;
    expect(IriReference.parse(astral).path === astral).toBe(true);
    expect(uriref.isUriReference("%41".repeat(10_000_000))).toBe(true);
  });

  test("longer text is refused, given or produced", () => {
    const tooLong = `${longest}a`;
    for (const call of [
      () => parse(tooLong),
      () => parseLenient(tooLong),
      () => uriref.decodeForm(tooLong),
      () => uriref.percentDecode(tooLong),
      () => uriref.percentEncode(longest),
      () => uriref.encodeForm({ a: Array(20).fill(longest.slice(10)) }),
      () => parse(longest).copyWith({ query: "" }),
      () => parse(longest).resolve("#"),
      () => IriReference.parse(`http://h/${"日".repeat(2 ** 22)}`).encode(),
    ]) {
      expect(thrownBy(call).code).toBe("too-long");
    }
    expect([UriReference.tryParse(tooLong), uriref.isUri(tooLong)]).toEqual([undefined, false]);
  });
});

test.each([
  [() => parse("/").appendPath("/users?x=1"), /appendParams/],
  [() => parse("/").copyWith({ query: "a#b" }), /%23 \(use percentEncode/],
  [() => parse("//h").copyWith({ password: "12/x" }), /percentEncode/],
  [() => parse("//h").copyWith({ scheme: "https:" }), /drop any ":"/],
  [() => UriReference.build({ scheme: "https://" }), /drop any ":"/],
])("%s names a fix that works for it", (call, fix) => {
  const { message } = thrownBy(call);
  expect(message).toMatch(fix);
  expect(message).not.toMatch(/parseLenient|"\.\/"/);
});

test.each([
  [() => parse(parse("a")), "The text must be a string, not a UriReference: pass its href"],
  [() => parse(IriReference.parse("a")), "not an IriReference: pass its href"],
  [() => parse(new URL("a:b")), "not a URL: pass its href"],
  [() => parse({}), /not a plain object$/],
  [() => parse(Object.create(null)), /not a plain object$/],
  [() => parse([]), /not an array$/],
])("%s names what it was given", (call, message) => expect(call).toThrow(message));

test("a message has at most one hint in parentheses", () => {
  fc.assert(
    fc.property(
      anyText.filter((text) => !uriref.isUriReference(text)),
      (text) => {
        const { message } = thrownBy(() => parse(text.replace(/[()]/g, "^")));
        expect(message.split("(").length).toBeLessThanOrEqual(2);
      },
    ),
  );
});

test.each([
  ['put the address in brackets, after "//" or a scheme', () => parse("::1")],
  ["this is not an IPv6 address", () => parse("//[::g]")],
  ["a URI has no IPv6 zone", () => parse("//[::1%25a]")],
  ["in the path must be escaped", () => parse("/é")],
  ["must be %5C (use parseLenient)", () => parse("?a\\b")],
  ["use IriReference for an international host", () => UriReference.from({ host: "é" })],
  ['The component "hash" is unknown', () => uriref.isValidComponent("hash", "")],
])("an error says: %s", (message, call) => {
  expect(call).toThrow(message);
});
