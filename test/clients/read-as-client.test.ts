// Checks and builders answer for the client that comes next. `URL` only reads strings here.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readAsClient } from "../../src/clients/read-as-client.js";
import { IriReference, UriReference, UriValidator } from "../../src/index.js";
import { toFilePath } from "../../src/schemes/index.js";
import { UriTemplate } from "../../src/template/index.js";
import {
  findProxy,
  isLoopback,
  joinLocations,
  parseLocation,
  uriMatcher,
} from "../../src/web/index.js";
import { oneOf, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { checkSome } from "../support/properties.js";
import { least, MANY } from "../support/runs.js";

const { build, parse } = UriReference;
const expand = (template, values) => UriTemplate.parse(template).expand(values);

test.each([
  [{ schemes: ["https"], ports: [443] }, "https:evil.test:8080/"],
  [{ forbid: ["password"] }, "https:///u:p@evil.test/"],
  [{ forbid: ["password"] }, "///u:p@evil.test/"],
  [{ forbid: ["host"] }, "WS:/evil.test/"],
  [{ hosts: [""] }, "https:///evil.test/"],
  [{ hosts: [""] }, "file:////server/share"],
  [{ schemes: ["file"], hosts: [""] }, "file:////evil.test/share/../../../x"],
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
  ["http://local%F3%A0%84%80host/", true],
  ["http://local\u{E0100}host/", true],
  ["///localhost/", true],
  ["/\\localhost", true],
  ["file:\\\\127.0.0.1\\a", true],
  ["\x01http://localhost", true],
])("isLoopback(%j) is %s", (text, expected) => expect(isLoopback(text)).toBe(expected));

test.each([
  ["file:///x", "file:////evil.test/share/../../../x"],
  ["file:///x", "file:///C:/../x"],
  ["file://server/b/x", "file://server/a/../b/x"],
  ["a.html", "\x01//evil.test/../../../a.html"],
  ["/a.html", "\xA0/a.html"],
])("a matcher for %s refuses %j", (pattern, text) => expect(uriMatcher(pattern)(text)).toBe(false));

test("a proxy is not passed by for a surplus slash", () => {
  expect(findProxy("http:///h/", { http_proxy: "p" }).href).toBe("http://p");
});

test.each([
  "file:////server/share",
  "file:\\\\server\\share",
  "file:/.//server/share",
  "file:////evil.test/share/../../../x",
])("%s is not local", (text) => {
  expect(parseLocation(text).isLocal).toBe(false);
});

test.each([
  () => build({ scheme: "https", segments: ["evil.test"] }),
  () => build({ scheme: "HTTPS", hostname: "", segments: ["evil.test"] }),
  () => build({ hostname: "", segments: ["evil.test"] }),
  () => parse("https://h/evil.test").buildWith({ hostname: undefined }),
  () => parse("https://").appendSegments("evil.test"),
  () => parse("https:/?q").appendSegments("evil.test"),
  () => parse("file:////").appendSegments("evil.test"),
  () => parse("file:/.//").appendSegments("server", "share"),
  () => parse("file:///a/%2E%2E//").appendSegments("server", "share"),
  () => parse("file:///a").appendPath("..//server/share"),
  () => parse("file:////").appendPath("server/share"),
  () => parse("ws://").appendPath("/evil.test"),
  () => joinLocations("https://", "evil.test"),
])("%s is refused", (call) => expect(thrownBy(call).code).toBe("ambiguous-path"));

test.each([
  ["//{host}/{p}", { host: "", p: "evil.test" }],
  ["file:///{a}/{b}", { a: "", b: "evil.test" }],
  ["https:{/p}", { p: "evil.test" }],
  ["file:/./{a}/{b}", { a: "", b: "evil.test" }],
  ["/{lang}/{page}/edit", { lang: "", page: ".." }],
  ["{/path*}", { path: ["", "..", "admin"] }],
  ["/p/q/.{/a}{c}", { c: "." }],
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
    expect(allowed).toBeGreaterThan(least(10));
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
    const answers = new Set();
    checkSome([text], (candidate) => {
      const found = URL.canParse(candidate)
        ? unlessRefused(() => isLoopback(candidate))
        : undefined;
      if (found === undefined) return false;
      answers.add(found);
      const { hostname } = new URL(candidate);
      expect(found).toBe(/^127(?:\.\d+){3}$|^(?:[\w-]+\.)*localhost\.?$/.test(hostname));
    });
    expect(answers).toEqual(new Set([true, false]));
  });

  test("a user's text never becomes the host", () => {
    const writers = [
      (base, word) => parse(base).appendSegments(word).href,
      (base, word) => parse(base).buildWith({ segments: [word] }).href,
      (base, word) => expand(`${base}{/empty,word}`, { empty: "", word }),
      // After one slash, the template's own would open an authority on purpose.
      (base, word) => expand(`${base.replace(/\/+$/, "")}{/word}`, { word }),
    ];
    for (const write of writers) {
      checkSome([text, oneOf("user.test", "@user.test", "\\user.test")], (base, word) => {
        const written = unlessRefused(() => write(base, word));
        if (written === undefined || !URL.canParse(written, PAGE)) return false;
        expect(new URL(written, PAGE).hostname).not.toContain("user");
        if (URL.canParse(written)) expect(new URL(written).hostname).not.toContain("user");
      });
    }
  });
});

describe("on the awkward pieces", () => {
  // A base with the text's own scheme would make `https:a` relative.
  const PAGE = "ws://page.test/";
  const DOTS = ["/..", "/..", "/.", "/%2e%2E", "/", "/", "\\", "/a", "/a", "%2F", "%5C", "\t"];
  const padding = oneOf("", "", "", "", " ", "\x01", "\xA0", "\uFEFF", "\u2028");
  const joined = (...pieces) => fc.tuple(...pieces).map((list) => list.join(""));
  const web = joined(
    padding,
    oneOf("", "", "http:", "HTTPS:", "file:", "x:"),
    oneOf("", "//", "//", "//", "///", "/\\", "\\\\", "/\n/"),
    oneOf("", "h", "localhost", "local\xADhost", "local%F3%A0%84%80host", "127.1", "u@localhost"),
    textOf(DOTS, 4),
    padding,
  );
  const file = joined(
    oneOf("file:", "FILE:", "file://", "file://", "file://localhost", "file://server"),
    oneOf("", "/C:", "/c%3A", "/C|", "//server"),
    textOf([...DOTS, "/C:", "/server"], 5),
  );

  const compare = (texts, check) => checkSome([texts], check, 20);
  const urlOf = (text) => (URL.canParse(text, PAGE) ? new URL(text, PAGE) : undefined);

  test("the reading has URL's scheme, host and path", () => {
    compare(web, (text) => {
      const url = urlOf(text);
      if (!url) return false;
      const { scheme = "ws", authority, href } = readAsClient(text);
      expect(`${scheme}:`).toBe(url.protocol);
      expect(urlOf(href).href).toBe(url.href);
      if (authority) expect(new URL(`${scheme}://${authority}/`).host).toBe(url.host);
      else expect(["", "page.test"]).toContain(url.host);
    });
  });

  test.each(["/a", "a", "http://h/a", "file:///a"])("what matches %s is that to URL", (pattern) => {
    const matches = uriMatcher(pattern);
    const near = joined(
      padding,
      oneOf(pattern.slice(0, -1), "//h/", "http:/h/"),
      textOf(["a", "a", "../", "./", "/", "\\", "h/"], 3),
      padding,
    );
    compare(
      fc.oneof(web, near),
      (text) => matches(text) && expect(urlOf(text).href).toBe(urlOf(pattern).href),
    );
  });

  test("isLoopback finds URL's host", () => {
    compare(web, (text) => {
      const url = urlOf(text);
      // `URL` writes no host for a file on localhost, and reads nothing into the host of another scheme.
      if (!url || !/^(?:https?|ws):/.test(url.protocol)) return false;
      const expected = ["localhost", "127.0.0.1"].includes(url.hostname);
      // Where a backslash precedes an "@", or a host is no valid name, it throws.
      const found = unlessRefused(() => isLoopback(text));
      expect(found ?? false).toBe(expected);
    });
  });

  const windowsPathOf = (text) => unlessRefused(() => toFilePath(text, { windows: true }));

  test("what is taken for a local file is none of a server", () => {
    const validator = new UriValidator({ schemes: ["file"], hosts: ["", "localhost"] });
    compare(file, (text) => {
      const isLocal = validator.test(text) || unlessRefused(() => parseLocation(text).isLocal);
      const path = isLocal && windowsPathOf(text);
      if (!path) return false;
      expect(path).toMatch(/^[a-z]:/i);
      expect(windowsPathOf(new URL(text)) ?? "C:").toMatch(/^[a-z]:/i);
    });
  });

  test("what matches a file's URI is that file on Windows", () => {
    compare(file, (text) => {
      const normal = unlessRefused(() => parse(text).normalize().href);
      const path = windowsPathOf(text);
      if (!normal || !path || !uriMatcher(normal)(text)) return false;
      expect(windowsPathOf(normal)).toBe(path);
    });
  });

  test("an added segment never becomes a server", () => {
    compare(file, (base) => {
      const uri = unlessRefused(() => parse(base).appendSegments("user", "share"));
      if (!uri) return false;
      for (const form of [uri, uri.normalize()])
        expect(windowsPathOf(form) ?? "").not.toMatch(/^\\\\user/);
    });
  });

  test("no value of a template makes a dot segment", () => {
    const template = textOf(
      ["/", "/", "/a", ".", "/.", "{a}", "{b}", "{/a}", "{/b*}", "{.a}", "{a,b}", "{?a}"],
      5,
    );
    const scalar = oneOf(undefined, "", ".", "..", "k");
    const values = fc.record({
      a: scalar,
      b: fc.oneof(scalar, fc.array(scalar, { maxLength: 3 })),
    });
    const dotSegmentsIn = (text) =>
      text
        .split("?")[0]
        .split("/")
        .filter((segment) => /^\.\.?$/.test(segment));
    compare(fc.tuple(template, values), ([text, given]) => {
      const result = unlessRefused(() => expand(text, given));
      if (result === undefined) return false;
      // No dot of a value is in a dot segment, and no empty value leaves more of them than a word does.
      const undotted = JSON.parse(JSON.stringify(given).replaceAll(".", "k"));
      expect(dotSegmentsIn(result)).toEqual(dotSegmentsIn(expand(text, undotted)));
      const plain = unlessRefused(() => expand(text, { a: "x", b: "x" }));
      if (plain === undefined || (text.includes("{?a}") && given.a === undefined)) return;
      const own = dotSegmentsIn(plain).length;
      expect(dotSegmentsIn(result).length).toBeLessThanOrEqual(
        own + Number(result.startsWith("/.//")),
      );
    });
  });
});

test.each(["file://C:/a", "file://c|/a"])(
  "a drive in the place of the host is path: %s",
  (text) => {
    expect(new URL(text).host).toBe("");
    expect(readAsClient(text)).toMatchObject({ authority: "", path: text.slice("file:/".length) });
  },
);

test.each(["https://h/a/../../b", "file:/a/../../b"])(
  '%s has no drive or share, so a client and the RFC agree on its ".."',
  (text) => {
    expect([new URL(text).pathname, uriMatcher({ path: "/b" })(text)]).toEqual(["/b", true]);
  },
);
