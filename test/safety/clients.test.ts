// Guards and writers answer for the client that comes next. `URL` only reads strings here.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IriReference, UriReference, UriValidator } from "../../src/index.js";
import { UriTemplate } from "../../src/template/index.js";
import {
  findProxy,
  isLoopback,
  joinLocations,
  parseLocation,
  uriMatcher,
} from "../../src/web/index.js";
import { MANY, oneOf, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";

const { build, parse } = UriReference;
const expand = (template, values) => UriTemplate.parse(template).expand(values);

test.each([
  [{ schemes: ["https"], ports: [443] }, "https:evil.test:8080/"],
  [{ forbid: ["password"] }, "https:///u:p@evil.test/"],
  [{ forbid: ["password"] }, "///u:p@evil.test/"],
  [{ forbid: ["host"] }, "WS:/evil.test/"],
  [{ hosts: [""] }, "https:///evil.test/"],
  [{ hosts: [""] }, "file:////server/share"],
  [{ hosts: ["localhost"] }, "file://localhost/a/..//server/share"],
  [{ hosts: ["*.0.0.1"] }, "http://010.0.0.1/"],
])("the policy %j refuses %s", (policy, text) => {
  expect(new UriValidator(policy).test(text)).toBe(false);
});

test("an empty host is allowed where no client would look further", () => {
  const validator = new UriValidator({ hosts: [""] });
  expect(["file:///a//b", "unix:///a"].map((text) => validator.test(text))).toEqual([true, true]);
});

test.each(["http://h/pub/..\\admin", "/pub/..\\admin", "http://h/pub/..\x01", "http:/pub/a"])(
  "a matcher for /pub/ refuses %j",
  (text) => expect(uriMatcher({ path: /^\/pub\// })(text)).toBe(false),
);

test.each([
  ["http://evil.test%00.localhost/", false],
  ["http:///127.0.0.1/", true],
  ["http:127.0.0.1", true],
  ["HTTP:\\\\localhost\\a", true],
  ["http:///evil.test/127.0.0.1", false],
])("isLoopback(%j) is %s", (text, expected) => expect(isLoopback(text)).toBe(expected));

test("a proxy is not passed by for a surplus slash", () => {
  expect(findProxy("http:///h/", { http_proxy: "p" }).href).toBe("http://p");
});

test.each(["file:////server/share", "file:\\\\server\\share", "file:/.//server/share"])(
  "%s is not local",
  (text) => {
    expect(parseLocation(text).isLocal).toBe(false);
  },
);

test.each([
  () => build({ scheme: "https", segments: ["evil.test"] }),
  () => build({ scheme: "HTTPS", hostname: "", segments: ["evil.test"] }),
  () => build({ hostname: "", segments: ["evil.test"] }),
  () => parse("https://h/evil.test").buildWith({ hostname: undefined }),
  () => parse("https://").appendSegments("evil.test"),
  () => parse("https:/?q").appendSegments("evil.test"),
  () => parse("file:////").appendSegments("evil.test"),
  () => parse("ws://").appendPath("/evil.test"),
  () => joinLocations("https://", "evil.test"),
])("%s is refused", (call) => expect(thrownBy(call).code).toBe("ambiguous-path"));

test.each([
  ["//{host}/{p}", { host: "", p: "evil.test" }],
  ["file:///{a}/{b}", { a: "", b: "evil.test" }],
  ["https:{/p}", { p: "evil.test" }],
  ["https:/{p}", { p: "x" }],
  ["{scheme}:///{p}", { scheme: "https", p: "evil.test" }],
])("%s with %j is refused", (template, values) => {
  expect(thrownBy(() => expand(template, values)).code).toBe("invalid-value");
});

test("a hostname has no port, but a socket's path may have a colon", () => {
  expect(thrownBy(() => build({ hostname: "example.com:8080" }))).toMatchObject({
    code: "invalid-character",
    component: "host",
    index: 11,
    message: expect.stringContaining("port"),
  });
  expect(build({ hostname: "/run/a:1.sock" }).href).toBe("//%2Frun%2Fa%3A1.sock");
});

test("the request target of an IRI can be sent", () => {
  expect(IriReference.parse("http://h/猫?é=%41").requestTarget).toBe("/%E7%8C%AB?%C3%A9=%41");
});

describe("against URL", () => {
  const PAGE = "https://page.test/dir/";
  const UNITS = [
    "/",
    "/",
    "\\",
    "@",
    ":",
    ":443",
    ":8",
    "..",
    "u:p@",
    "good.test",
    "good.test",
    "evil.test",
    "127.0.0.1",
    "0x7f.1",
    "localhost",
    "/pub/",
    "?",
    "\t",
  ];
  const start = fc.tuple(
    oneOf("https:", "https:", "http:", "ftp:", ""),
    oneOf("//", "//", "//", "", "/", "///", "\\\\", "/\\"),
  );
  const text = fc.tuple(start, textOf(UNITS, 4)).map((pieces) => pieces.flat().join(""));

  /** Whatever the guard lets through must satisfy `holds`, unless `URL` refuses it. */
  function check(allows, holds) {
    let allowed = 0;
    const property = fc.property(text, (candidate) => {
      if (!allows(candidate) || !URL.canParse(candidate, PAGE)) return true;
      allowed++;
      return (
        holds(new URL(candidate, PAGE)) && (!URL.canParse(candidate) || holds(new URL(candidate)))
      );
    });
    fc.assert(property, MANY);
    expect(allowed).toBeGreaterThan(10);
  }

  test.each([
    [{ hosts: ["good.test", ""] }, (url) => url.hostname === "good.test"],
    [{ schemes: ["https"], ports: [443] }, (url) => url.protocol === "https:" && url.port === ""],
    [{ forbid: ["password"] }, (url) => url.password === ""],
    [{ forbid: ["scheme", "authority"] }, (url) => url.origin === new URL(PAGE).origin],
  ])("the policy %j", (policy, holds) => {
    const validator = new UriValidator(policy);
    check((candidate) => validator.test(candidate), holds);
  });

  test.each([
    [{ host: /^(?:good\.test|0x7f\.1)$/ }, (url) => url.hostname === "good.test"],
    [{ path: /^\/pub\// }, (url) => url.pathname.startsWith("/pub/")],
    [{ scheme: "https", port: 443 }, (url) => url.protocol === "https:" && url.port === ""],
  ])("the matcher %o", (pattern, holds) => check(uriMatcher(pattern), holds));

  test("isLoopback", () => {
    fc.assert(
      fc.property(
        text.filter((candidate) => URL.canParse(candidate)),
        (candidate) => {
          const { hostname } = new URL(candidate);
          const expected = /^127(?:\.\d+){3}$|^(?:[\w-]+\.)*localhost\.?$/.test(hostname);
          expect([expected, undefined]).toContain(unlessRefused(() => isLoopback(candidate)));
        },
      ),
      MANY,
    );
  });

  test("a user's text never becomes the host", () => {
    const writers = [
      (base, word) => parse(base).appendSegments(word).href,
      (base, word) => parse(base).buildWith({ segments: [word] }).href,
      (base, word) => expand(`${base}{/empty,word}`, { empty: "", word }),
      // After one slash, the template's own would open an authority on purpose.
      (base, word) => expand(`${base.replace(/\/+$/, "")}{/word}`, { word }),
    ];
    fc.assert(
      fc.property(text, oneOf("user.test", "@user.test", "\\user.test"), (base, word) => {
        for (const write of writers) {
          const written = unlessRefused(() => write(base, word));
          if (written === undefined || !URL.canParse(written, PAGE)) continue;
          expect(new URL(written, PAGE).hostname).not.toContain("user");
          if (URL.canParse(written)) expect(new URL(written).hostname).not.toContain("user");
        }
      }),
      MANY,
    );
  });
});
