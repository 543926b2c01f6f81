import fc from "fast-check";
import { expect, test } from "vitest";
import { buildConnection, parseConnection } from "../../src/schemes/index.js";
import { anyText, plainText } from "../support/arbitraries.js";
import { connectionOf } from "../support/connections.js";
import { thrownBy, unlessRefused } from "../support/errors.js";

const host = (hostname, port) => ({ hostname, port });

test.each([
  [
    " mongodb://u:pw@A:1,b,[::1]:2/db?w=a+b&w&x=%26\n",
    {
      user: "u",
      password: "pw",
      hosts: [host("A", 1), host("b"), host("::1", 2)],
      database: "db",
      params: [
        ["w", "a+b"],
        ["w", ""],
        ["x", "&"],
      ],
    },
  ],
  ["SASL_SSL://b:9093", { hosts: [host("b", 9093)] }],
  ["jdbc:postgresql://bücher:/", { hosts: [host("bücher")] }],
  ["postgres:///a b?host=/run", { database: "a b", params: [["host", "/run"]] }],
  ["postgres://%2Frun%2Fpg:5433", { hosts: [host("/run/pg", 5433)] }],
  ["postgres://:5433,[fe80::1%25en0]", { hosts: [host("", 5433), host("fe80::1%en0")] }],
  ["redis://:p@ss: [é];a=b,@h", { user: "", password: "p@ss: [é];a=b,", hosts: [host("h")] }],
  ["amqp://a@b.test@h/%2F", { user: "a@b.test", hosts: [host("h")], database: "/" }],
  ["mysql://h/a/b?user=a@b", { hosts: [host("h")], database: "a/b", params: [["user", "a@b"]] }],
])("%j is read", (text, parts) => {
  expect(parseConnection(text)).toStrictEqual({
    scheme: text.trim().split("://")[0],
    user: undefined,
    password: undefined,
    hosts: [],
    database: undefined,
    params: [],
    ...parts,
  });
});

test.each([
  ["postgres://app:2024#Zq@db/shop", 19, /escape the password/],
  ["postgres://app:2024/Zq@db/shop", 22, /escape the password/],
  ["postgres://app:2024?Zq@db/shop", 22, /escape the password/],
  [" postgres://app:Zq%@db", 18, /escape the password/],
  ["jdbc:sqlserver://db:1433;password=Zq", 24, /SQL Server.*another format/],
  ["sqlserver://db;user=a;password=Zq@#", 14, /SQL Server/],
  ["redis://h:6379,password=Zq@a", 14, /another format/],
  ["redis://a,b,password=Zq", 20, /another format/],
  ["x://u@db;Zq", 8, /SQL Server/],
  ["postgres://app:Zq", 15, /port/],
  ["x://a:1,b:0", 10, /port/],
  ["x://a:65536", 6, /port/],
  ["x://2001:db8::1", 4, /brackets/],
  ["x://[a]", 4, /brackets/],
  ["x://a, b", 6, /white space/],
  ["PLAINTEXT://a:1,SSL://b:2", 19, /second scheme/],
  ["Server=s;Password=Zq", 0, /scheme:\/\//],
  ["app:Zq@tcp(db)/x", 0, /scheme:\/\//],
])("%j is malformed at %i", (text, index, message) => {
  const error = thrownBy(() => parseConnection(text));
  expect(error).toMatchObject({
    code: "malformed",
    index,
    message: expect.stringMatching(message),
  });
  expect(error.message).not.toContain("Zq");
});

test("what is built reads back", () => {
  const hosts = fc.array(
    fc.record({
      hostname: plainText.filter((name) => !/^$|^[\w.-]+:\d+$/.test(name)),
      port: fc.constant(1),
    }),
  );
  fc.assert(
    fc.property(fc.oneof(connectionOf(), connectionOf(plainText, { hosts })), (parts) => {
      expect(parseConnection(buildConnection(parts))).toEqual(parts);
    }),
  );
});

test("any text is read or refused, and what is read is built to the same", () => {
  let read = 0;
  fc.assert(
    fc.property(anyText, (rest) => {
      const parts = unlessRefused(() => parseConnection(`x://${rest.replace(/^.*?\/\//, "")}`));
      const built = parts && unlessRefused(() => buildConnection(parts));
      if (!built) return;
      read++;
      expect(parseConnection(built)).toEqual(parts);
    }),
  );
  expect(read).toBeGreaterThan(100);
});

test.each([
  [{ scheme: "postgres://" }, "malformed"],
  [{ scheme: "x", hosts: [host("db:5432")] }, "malformed"],
  [{ scheme: "x", hosts: [host("")] }, "malformed"],
  ...[0, 65536, 1.5, NaN].map((port) => [{ scheme: "x", hosts: [host("h", port)] }, "malformed"]),
  [{ scheme: "x", database: ".." }, "invalid-segment"],
])("%j is not built", (parts, code) => {
  expect(thrownBy(() => buildConnection(parts)).code).toBe(code);
});

test.each([
  {},
  { scheme: "x", host: "h" },
  { scheme: "x", hosts: ["h"] },
  { scheme: "x", hosts: [host("h", "1")] },
  { scheme: "x", password: 1 },
])("%j is a TypeError", (parts) => expect(() => buildConnection(parts)).toThrow(TypeError));
