import { expect, test } from "vitest";
import { UriReference } from "../../src/index.js";
import { uriMatcher } from "../../src/web/index.js";

test.each([
  [
    "https://h/a?x=1&y=a+b",
    ["HTTPS://H:443/./%61?y=a%20b&x=1#f", new URL("https://h/a?x=1&y=a+b")],
    [
      "https://h/a?x=1",
      "https://h/a/?x=1&y=a+b",
      "https://u@h/a?x=1&y=a+b",
      "https://h/a?x=1&x=1&y=a+b",
    ],
  ],
  [UriReference.parse("//h?x=%E9"), ["//h?x=%e9"], ["//h?x=%25E9", "//h?x=%E8", "//h?x%3D%E9"]],
  [
    "http://bücher.test/é?a[]",
    ["http://xn--bcher-kva.test/%C3%A9?a%5B%5D", "http://b%C3%BCcher.test/é?a[]"],
    [],
  ],
  [/^https:\/\/h\/a$/g, ["HTTPS://h/b/../a", "https://h/a"], ["https://h/a/b"]],
  [
    { scheme: "HTTPS", host: "H", port: 443 },
    ["https://h/a"],
    ["http://h:443", "https://h:1", "https://h@evil", "https://evil\\@h", "/a", "https://h:x"],
  ],
  [{ host: "0::1", port: /^80/ }, ["http://[::1]", "x://[::1]:8080"], ["x://[::1]"]],
  [{ path: "/a b/%7e" }, ["/a%20b/~", "http://h/a b/~?q"], ["/a%20b/~/"]],
  [{ path: /^\/public\// }, ["/public/a"], ["/public/%2e%2e/admin"]],
  [{ userinfo: /.*/ }, ["//@h"], ["//h"]],
  [{ params: { id: /^\d+$/, page: 2 } }, ["?page=2&id=1&other"], ["?page=2", "?page=2&id=1&id=x"]],
  [{ params: { tag: ["a", /b/] } }, ["?tag=a&tag=b"], ["?tag=a", "?tag=b&tag=a"]],
  [{ params: /^a=/ }, ["?a=1"], ["?b&a=1", ""]],
])("%s", (pattern, matching, others) => {
  expect([...matching, ...others].filter(uriMatcher(pattern))).toEqual(matching);
});

test.each([
  { hostname: "h" },
  { host: ["h"] },
  { params: "a=1" },
  { params: { a: undefined } },
  undefined,
  42,
])("the pattern %j is a TypeError", (pattern) =>
  expect(() => uriMatcher(pattern)).toThrow(TypeError),
);

test.each([
  [" https://h/a\n", true],
  ["https://h/b\\..\\a", false],
  ["file:////server/a", false],
  // `URL` keeps a no-break space, and so reads another path.
  ["https://h/a\u00A0", false],
])("a matcher with no constraint gives for %j %s", (text, matches) => {
  expect(uriMatcher({})(text)).toBe(matches);
});

test("a parameter of another type is refused", () => {
  expect(() => uriMatcher({ params: { a: null } })).toThrow(
    new TypeError("The value of a parameter must be a string, number, boolean or RegExp, not null"),
  );
});
