import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oneOf, textOf } from "../support/arbitraries.js";
import { api, callables } from "../support/exports.js";
import { runs } from "../support/runs.js";

const { redact, UriReference } = api;

const MASKED = [
  ["postgres://app:2024#Secret@db/main", "postgres://app:***@db/main"],
  ["postgres://app:2024/Secret@db/main", "postgres://app:***@db/main"],
  ["postgres://app:2024?Secret@db/main", "postgres://app:***@db/main"],
  ["postgres://app:p@ss/word@db/main", "postgres://app:***@db/main"],
  ["postgres://app://word@db/main", "postgres://app:***@db/main"],
  ["https://app:2024/Secret@10.0.0.1/", "https://app:***@10.0.0.1/"],
  ["jdbc:postgresql://app:Secret@db/main", "jdbc:postgresql://app:***@db/main"],
  ["app:Secret@db:5432/main", "app:***@db:5432/main"],
  ["sip:app:Secret@db", "sip:app:***@db"],
  ["x://pkg:Secret@db", "x://pkg:***@db"],
  ["redis://:Secret@db", "redis://:***@db"],
  ["https:/u:Secret@h", "https:***@h"],
  ["https://h/go?to=x://u:Secret@g/", "https://h/go?to=x://u:***@g/"],
  ["file://u:Secret@h/x", "file://u:***@h/x"],
  ["file://u:/Secret@h/x", "file://u:***@h/x"],
  ["profile://a:Secret@h", "profile://a:***@h"],
  ["my-tag:Secret@h", "my-tag:***@h"],
  ["user:pw@tcp(db:3306)/x", "user:***@tcp(db:3306)/x"],
  ["user:pw@/x", "user:***@/x"],
  ["postgres://j.doe:2024#Secret@db", "postgres://j.doe:***@db"],
];

const UNTOUCHED = [
  "https://h:8443/@scope/x",
  "http://localhost:3000/react@18",
  "https://h/?to=a@b",
  "https://h:8443/?at=12:30",
  "https://h/?at=12:30:01&to=a@b",
  "postgres://db:5432/main?user=a@b",
  "http://[::1]:80/a@b",
  "file:///C:/node_modules/@scope",
  "mailto:a@b",
  "pkg:npm/a@1",
  "ssh://git@h:22/a",
  "http://localhost:3000/api/users/ann@example.com/orders",
  "x://api.example.com:8443/ann@example.com",
  "x://me@10.0.0.1:80/ann@example.com",
  "localhost:3000/ann@example.com",
  "http://localhost:3000?email=ann@example.com",
  "http://api:3000?email=ann@example.com",
  "oci://registry:5000/app@sha256:0a",
  "arn:aws:iam::1:user/ann@example.com",
  "acct:ann@example.com",
  "xmpp:ann@example.com/home",
  "npm:@a/b@1",
  "npm:a@latest",
  "file:/c:/a@b",
  "file://C:/node_modules/@scope",
];

test.each([...MASKED, ...UNTOUCHED.map((text) => [text, text])])(
  "%s is logged as %s",
  (text, expected) => {
    const uri = UriReference.parse(text);
    expect([uri.redacted(), inspect(uri), redact(text)]).toEqual([expected, expected, expected]);
  },
);

test("an error's message masks all of a password that has a line break in it", () => {
  expect(() => UriReference.parse("x://u:ab\ncd@h/")).toThrow(/: "x:\/\/u:\*\*\*@h\/"$/);
});

describe("a planted password", () => {
  // The marks survive lower-casing, escaping and IDNA.
  const MARKS = /zqz|%7A/i;
  const password = textOf([..."/?#@:\\ %[;,=&℀1", "zqz", "://", "/../", "%0A", "%FF"], 5).map(
    (text) => `zqz${text}zqz`,
  );
  const start = oneOf(
    ...["http", "https", "ftp", "ldap", "file", "jdbc:db"].map((scheme) => `${scheme}://u:`),
    ...[
      "//u:",
      "u:",
      "data:",
      "urn:",
      "mailto:u:",
      "http://u:p@",
      "http://u:1/",
      "ldap://u:1/????",
    ],
  );
  const parameter = oneOf(
    "postgres://db/x y?password=",
    "sqlserver://db:1433;password=",
    "x://u:p@℀/?a[token]=",
    "mailto:?dbPass=",
    "/ ?next=%3Fsig%3D",
    "℀;pwd=",
  );
  const planted = fc.oneof(
    {
      weight: 2,
      arbitrary: fc.tuple(start, password, oneOf("@h/", "@h/a b", "@h:x", "@h,", "@℀")),
    },
    fc.tuple(parameter, password),
  );

  function expectNoMark(name, call) {
    try {
      call();
    } catch (error) {
      expect(inspect({ ...error, message: error.message }), name).not.toMatch(MARKS);
    }
  }

  test("shows in no error of any export", () => {
    fc.assert(
      fc.property(planted, (pieces) => {
        const text = pieces.join("");
        const calls = callables(UriReference.tryParse(text)?.href);
        for (const [name, call] of Object.entries(calls)) {
          for (const args of [[], [text], ["a", text], [text, "a"], [text, "#a"], [text, text]])
            expectNoMark(name, () => call(...args));
        }
        for (const key of ["authority", "host", "port", "path", "scheme"]) {
          expectNoMark(key, () => UriReference.from({ [key]: text }));
        }
        for (const parts of [{ host: "h" }, { fragment: " " }, { query: " ", fragment: undefined }])
          expectNoMark("copyWith", () => calls["uri.copyWith"](parts));
        expectNoMark("buildWith", () => calls["uri.buildWith"]({ scheme: "1", fragment: "" }));
        expectNoMark("fill", () => api.UriTemplate.parse(`${text}{a}`).fill({ a: 1 }));
        for (const reference of ["a", "#a", "?a", "/a"]) {
          for (const name of ["join", "joinLocations", "compat.resolve", "uriResolver.resolve"])
            expectNoMark(name, () => calls[name](text, reference, " "));
        }
        expectNoMark("build", () => UriReference.build({ hostname: text }));
        expectNoMark("findProxy", () => api.findProxy("http://h/", { all_proxy: text }));
        expectNoMark("fromStoragePath", () =>
          api.fromStoragePath(api.toStoragePath(text), { extension: "html" }),
        );
      }),
      runs(250),
    );
  });

  test("shows in no log", () => {
    const user = oneOf(
      "postgres://app:",
      "https://app:",
      "jdbc:db://app:",
      "app:",
      "//:",
      "x://app:2024/",
    );
    fc.assert(
      fc.property(
        user,
        password.filter((text) => !/\?.*=| .*:\/\//.test(text)),
        (start, secret) => {
          // A password runs over a space only after `scheme://user:`, and before any "@".
          const mayHaveSpace = start.endsWith("://app:") && !/@.* /.test(secret);
          const text = `${start}${mayHaveSpace ? secret : secret.replaceAll(" ", "_")}@db/main`;
          expect(redact(text)).not.toMatch(MARKS);
          expect(UriReference.tryParse(text)?.redacted() ?? "").not.toMatch(MARKS);
        },
      ),
    );
  });
});
