import { expect, test } from "vitest";
import { IriReference, UriReference } from "../../src/index.js";
import { joinLocations, parseLocation, pathParts } from "../../src/web/index.js";
import { thrownBy } from "../support/errors.js";

test.each([
  ["https://h/a/b.tar.gz?c/d.e", "/a/", "b.tar.gz", "gz"],
  ["/a.b/", "/a.b/", "", undefined],
  [".env", "", ".env", undefined],
  ["/..%2Fa.", "/", "..%2Fa.", undefined],
  ["https://h.test", "", "", undefined],
])("the path of %s", (uri, directory, filename, extension) => {
  expect(pathParts(uri)).toEqual({ directory, filename, extension });
});

test.each([
  ...["", "a", "/a:b", "./a:b", "~/a", "C:\\a", "c:/a", "\\\\h\\s"].map((text) => [
    text,
    "path",
    true,
  ]),
  ["file:///a b", "uri", true],
  ["FILE://localhost/a", "uri", true],
  ["file://h/a", "uri", false],
  ["ssh://git@h/a", "uri", false],
  ["mailto:a@h", "uri", false],
  ["h:a", "path", true],
  ["host:a", "scp", false],
])("%j is a %s", (text, kind, isLocal) =>
  expect(parseLocation(text)).toMatchObject({ kind, isLocal }),
);

test("an scp address has its parts", () => {
  expect(parseLocation("git@[::1]:team/repo")).toEqual({
    kind: "scp",
    isLocal: false,
    user: "git",
    host: "::1",
    path: "team/repo",
  });
});

test.each([
  [["https://h/team", "repo"], "https://h/team/repo"],
  [["https://h/team/?q", undefined, "a b/c?%", ""], "https://h/team/a%20b/c%3F%25?q"],
  [["https://h/team", "/srv", "repo"], "/srv/repo"],
  [["a", "git@host:team/", "repo"], "git@host:team/repo"],
  [["git@host:", "team", "repo"], "git@host:team/repo"],
  [["a", "C:\\b", "c"], "C:\\b\\c"],
  [["a/", "../b"], "a/../b"],
  [[undefined], ""],
])("%j joins to %j", (parts, expected) => expect(joinLocations(...parts)).toBe(expected));

test("an scp user may have an @", () => {
  expect(parseLocation("me@corp.example@host:repo")).toMatchObject({
    kind: "scp",
    user: "me@corp.example",
    host: "host",
    path: "repo",
  });
});

test.each(["[git@host:2222]:repo", "git@[host:2222]:repo", "git+ssh://git@host:team/repo.git"])(
  "%s is refused, with a fix",
  (text) => {
    expect(thrownBy(() => parseLocation(text))).toMatchObject({
      code: "malformed",
      message: expect.stringContaining("write"),
    });
  },
);

test("joinLocations takes references, whose text is encoded already", () => {
  const { parse } = UriReference;
  expect(joinLocations("/a", parse("x:y?q"), "b c", parse("d%20e"))).toBe("x:y/b%20c/d%20e?q");
  expect(joinLocations(new URL("https://h/a"), "b")).toBe("https://h/a/b");
  expect(joinLocations("/srv", parse("a%20b"))).toBe("/srv/a b");
  expect(thrownBy(() => joinLocations("/srv", parse("a?b"))).code).toBe("malformed");
  expect(pathParts(IriReference.parse("/a\u00A0")).filename).toBe("a%C2%A0");
});

test.each([
  ["SASL_SSL://b:9093", /parseConnection/],
  ["helper::address", /remote helper/],
  ["hg::https://h/a", /remote helper/],
])("%s is no scp address", (text, message) => {
  expect(thrownBy(() => parseLocation(text))).toMatchObject({
    code: "malformed",
    message: expect.stringMatching(message),
  });
});

test("parseLocation knows file: in any case", () => {
  expect(parseLocation("FILE:/a").kind).toBe("uri");
});
