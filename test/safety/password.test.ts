import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyText, oneOf, textOf } from "../support/arbitraries.js";
import { api, callables } from "../support/exports.js";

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
];

test.each([...MASKED, ...UNTOUCHED.map((text) => [text, text])])(
  "%s is logged as %s",
  (text, expected) => {
    const uri = UriReference.parse(text);
    expect([uri.redacted(), inspect(uri), redact(text)]).toEqual([expected, expected, expected]);
  },
);

describe("redact", () => {
  test.each([
    ["mongodb://u:p@a:1,b:2/db", {}, "mongodb://u:***@a:1,b:2/db"],
    ["postgres://u:my pass@db", {}, "postgres://u:***@db"],
    ["app:my pass@db", {}, "app:***@db"],
    ["http://CORP\\me:p@proxy", {}, "http://CORP\\me:***@proxy"],
    [
      "/?Password=a&q=b&ACCESS_TOKEN=c&api_key=d#token=e",
      {},
      "/?Password=***&q=b&ACCESS_TOKEN=***&api_key=***#token=***",
    ],
    [
      "/?X-Amz-Signature=a&sig=b&user%5Bpassword%5D=c&%74oken=d",
      {},
      "/?X-Amz-Signature=***&sig=***&user%5Bpassword%5D=***&%74oken=***",
    ],
    ["/?bypass=a&tokenizer=b&design=c&token=", {}, "/?bypass=a&tokenizer=b&design=c&token="],
    ["/?next=/cb?token=a;b", {}, "/?next=/cb?token=***"],
    ["jdbc:sqlserver://h;user=a;password=b;x=c", {}, "jdbc:sqlserver://h;user=a;password=***;x=c"],
    ["x://u:a&token=b@h/", {}, "x://u:***"],
    ["/?Code=a&x1=b&y=c", { params: ["code", /^x\d$/g] }, "/?Code=***&x1=***&y=c"],
    ["https://TOKEN@host/a@b", { user: true }, "https://***@host/a@b"],
    ["https://u:p@host", { user: true }, "https://***:***@host"],
    ["https://TOKEN@host", {}, "https://TOKEN@host"],
    [
      "12:30:01 Error: a://u:p@h/ and b://v:q@g/\nby c@d",
      {},
      "12:30:01 Error: a://u:***@h/ and b://v:***@g/\nby c@d",
    ],
    ["GET http://h:80/a by c@d", {}, "GET http://h:80/a by c@d"],
    ["\uD800%", {}, "\uD800%"],
  ])("%j with %j is %j", (text, options, expected) => expect(redact(text, options)).toBe(expected));

  test("takes any string, and changes nothing but what it masks", () => {
    fc.assert(
      fc.property(fc.array(anyText, { maxLength: 3 }), fc.boolean(), (texts, user) => {
        const text = texts.join(" ").replaceAll("*", "");
        const kept = redact(text, { user })
          .split("***")
          .map((piece) => piece.replace(/\W/g, "\\$&"));
        expect(text).toMatch(new RegExp(`^${kept.join(".*")}$`, "s"));
      }),
    );
    expect(redact(`${"a".repeat(2 ** 25)}?token=a`).slice(-4)).toBe("=***");
  });
});

describe("a planted password", () => {
  // The marks survive lower-casing, escaping and IDNA.
  const MARKS = /zqz|%7A/i;
  const password = textOf([..."/?#@:\\ %[;,=&℀1", "zqz", "://", "%0A", "%FF"], 5).map(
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
  const planted = fc.tuple(start, password, oneOf("@h/", "@h/a b", "@h:x", "@h,", "@℀"));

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
          for (const args of [[], [text], ["a", text], [text, text]])
            expectNoMark(name, () => call(...args));
        }
        for (const key of ["authority", "host", "port", "path", "scheme"]) {
          expectNoMark(key, () => UriReference.from({ [key]: text }));
        }
        expectNoMark("copyWith", () => calls["uri.copyWith"]({ host: "h" }));
        expectNoMark("build", () => UriReference.build({ hostname: text }));
        expectNoMark("findProxy", () => api.findProxy("http://h/", { all_proxy: text }));
        expectNoMark("fromStoragePath", () =>
          api.fromStoragePath(api.toStoragePath(text), { extension: "html" }),
        );
      }),
      { numRuns: Number(process.env.FC_RUNS ?? 1000) / 4 },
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
          const text = `${start}${secret}@db/main`;
          expect(redact(text)).not.toMatch(MARKS);
          expect(UriReference.tryParse(text)?.redacted() ?? "").not.toMatch(MARKS);
        },
      ),
    );
  });
});
