import fc from "fast-check";
import { expect, test } from "vitest";
import { IriReference, isUri } from "../../src/index.js";
import { extractUris } from "../../src/web/index.js";
import { anyText } from "../support/arbitraries.js";
import { describeWithData, readLines } from "../support/data.js";

const textsIn = (text, options) => Array.from(extractUris(text, options), (found) => found.text);

test.each([
  ["See http://h/a, or git+ssh://git@h/b.", ["http://h/a", "git+ssh://git@h/b"]],
  ["(https://h/Mole_(unit))", ["https://h/Mole_(unit)"]],
  [
    "[http://a/1](http://b/2.) **http://c/3** _http://d/4_ `http://e/5`",
    ["http://a/1", "http://b/2.", "http://c/3", "http://d/4", "http://e/5"],
  ],
  ["<a href=\"http://h/a?b\">x</a><img src='http://h/c'><br>", ["http://h/a?b", "http://h/c"]],
  ["<http://h/a.> 'http://h/b' http://h/it's", ["http://h/a.", "http://h/b", "http://h/it's"]],
  ["見て「http://例え.jp/道（あ）」。http://h/a、次", ["http://例え.jp/道（あ）", "http://h/a"]],
  [
    "Note: mailto:a@b.test; tel:+1-555, URN:isbn:1. Tel: 5 hotel:5 urn:x mailto:me",
    ["mailto:a@b.test", "tel:+1-555", "URN:isbn:1"],
  ],
  ["end.http://a,http://b:80;http://c: x", ["http://a", "http://b:80", "http://c"]],
  ["|http://h/a|http://[::1]/?b[]=1|2|", ["http://h/a", "http://[::1]/?b[]=1|2"]],
  ["http://a/?u=http://b file:///etc", ["http://a/?u=http://b", "file:///etc"]],
  [`//x://é:${"t".repeat(300)}@h/a\u200Cb\u200Bc`, [`x://é:${"t".repeat(300)}@h/a\u200Cb`]],
  ["url:http://h http:// ://h http://. http://[zz]/", ["http://h"]],
])("in %j", (text, expected) => expect(textsIn(text)).toEqual(expected));

test("the reference is the text, escaped where it must be", () => {
  const references = Array.from(
    extractUris('href="http://h/?a&amp;b" http://h/é?c[]=100%'),
    ({ reference }) => reference,
  );
  expect(references).toStrictEqual(
    ["http://h/?a&b", "http://h/é?c%5B%5D=100%25"].map(IriReference.parse),
  );
});

test("schemes narrows the search, and can add a scheme with no slashes", () => {
  expect(
    textsIn("ftp://a/http://b HTTP://c magnet:?xt=1", { schemes: ["http", "MAGNET"] }),
  ).toEqual(["HTTP://c", "magnet:?xt=1"]);
  expect(() => extractUris("", { schemes: "http" })).toThrow(TypeError);
});

test("two searches can be interleaved", () => {
  const [a, b] = [extractUris("a://1 a://2"), extractUris("long text b://3")];
  expect([a, b, a].map((search) => search.next().value.text)).toEqual(["a://1", "b://3", "a://2"]);
});

test("on any text, the finds are in order and at their offsets", () => {
  fc.assert(
    fc.property(fc.array(anyText), (pieces) => {
      const whole = pieces.join(" ");
      let previousEnd = 0;
      for (const { text, start, end } of extractUris(whole)) {
        expect(whole.slice(start, end)).toBe(text);
        expect(start).toBeGreaterThanOrEqual(previousEnd);
        previousEnd = end;
      }
    }),
  );
});

describeWithData("the corpus", () => {
  // The shares in docs/web.md come from here.
  test.each(["See _ for more.", "It is at _.", "(see _)", "<_>", "[a link](_)"])(
    "is found again in %j",
    (setting) => {
      const uris = readLines("corpus/urls.txt").filter(isUri);
      const found = uris.filter(
        (uri) => textsIn(setting.replace("_", () => uri)).join(" ") === uri,
      );
      console.info(`${setting}: ${found.length} of ${uris.length}`);
      expect(found.length / uris.length).toBeGreaterThan(0.995);
    },
  );
});
