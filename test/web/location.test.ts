import { expect, test } from "vitest";
import { joinLocations, parseLocation, pathParts } from "../../src/web/index.js";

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
