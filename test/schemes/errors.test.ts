// Each refusal names its cause, and where there is one, its index.

import { expect, test } from "vitest";
import {
  buildConnection,
  buildData,
  buildLdap,
  buildMailto,
  editConnection,
  fromFilePath,
  parseConnection,
  parseData,
  parseFtp,
  parseLdap,
  toFilePath,
} from "../../src/schemes/index.js";
import { thrownBy } from "../support/errors.js";

const windows = { windows: true };
const bytes = new Uint8Array();

test.each([
  ["is given twice", () => parseData("data:;a=1;A=2,")],
  ["is not the name of a parameter", () => parseData("data:;a%20b=1,")],
  ["is not the name of a parameter", () => parseData("data:;=1,")],
  ["has data that is not base64", () => parseData("data:;base64,a")],
  ['"type/subtype"', () => parseData("data:a%3Bb,")],
  ['"type/subtype"', () => buildData({ mediaType: "text", bytes })],
  ['give what follows ";" as parameters', () => buildData({ mediaType: "a/b;c=d", bytes })],
  ["has no host", () => parseFtp("ftp:///a")],
  ["is not the type of an extension", () => parseLdap("ldap:///????a_b")],
  ['starts with "/": resolve it first', () => fromFilePath("a")],
  ["a drive's root or \\\\server\\share: resolve it first", () => fromFilePath("a", windows)],
  ["is a Windows path: set windows: true", () => fromFilePath("C:\\a")],
  ["has a userinfo or a port", () => toFilePath("file://h:1/a")],
  ["names another host, which a POSIX path cannot", () => toFilePath("file://h/a")],
  ["has neither a drive nor a server and a share", () => toFilePath("file:///a", windows)],
  ['with no "://"', () => buildConnection({ scheme: "redis://" })],
])("malformed: … %s", (ending, call) => {
  const { code, message } = thrownBy(call);
  expect([code, message.slice(-ending.length)]).toEqual(["malformed", ending]);
});

test.each([
  ["The headers must be a plain object", () => buildMailto({ headers: new Map() })],
  ["The subject must be a string", () => buildMailto({ subject: 1 })],
  ["The scheme must be a string", () => buildConnection({})],
  ["The hosts must be an array", () => buildConnection({ scheme: "x", hosts: "h" })],
  ["The user must be a string", () => buildConnection({ scheme: "x", user: 1 })],
  ["The user must be a string", () => editConnection("x://h", { user: 1 })],
  ["The password must be a string", () => editConnection("x://h", { password: 1 })],
  ['The part "db" is unknown', () => editConnection("x://h", { db: "a" })],
  ['The database must not be ".."', () => editConnection("x://h", { database: ".." })],
  ["The attribute must be a string", () => buildLdap({ attributes: [1] })],
  ["The extensions must be an array", () => buildLdap({ extensions: "a" })],
  ['The extension key "name" is unknown', () => buildLdap({ extensions: [{ name: "a" }] })],
  ["The value must be a string", () => buildLdap({ extensions: [{ type: "a", value: 1 }] })],
  ['The scheme "http" is unknown', () => buildLdap({ scheme: "http" })],
])("%s", (start, call) => {
  expect(call).toThrow(start);
});

// The "^" is not in the input. It stands before the character at fault.
test.each([
  ["  ^db:5432", "scheme"],
  ["  x://a:1,b:^0/d", "port"],
  ["x://u:p@a,b:^65536", "port"],
  ["x://u:p@a,^::1/d", "host"],
  ["x://u:p@a,^[b]/d", "host"],
  ["x://u:p@a,b^;c/d", "host"],
  ["  x://h/a^%zz", undefined],
])("the error for the connection string %j has that index", (marked, component) => {
  expect(thrownBy(() => parseConnection(marked.replace("^", "")))).toMatchObject({
    code: "malformed",
    index: marked.indexOf("^"),
    component,
  });
});

test("65535 is still a port", () => {
  expect(parseConnection("x://h:65535").hosts).toEqual([{ hostname: "h", port: 65535 }]);
});

test("toFilePath refuses escapes that are not UTF-8 at their index, but only in the path", () => {
  expect(thrownBy(() => toFilePath("file:///a%E9"))).toMatchObject({ index: 9 });
  expect(["file:///a?%E9", "file:///a#%E9"].map(toFilePath)).toEqual(["/a", "/a"]);
});
