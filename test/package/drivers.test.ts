// Connection strings beside the parsers of drivers. It needs Python 3 and libpq.

import fc from "fast-check";
import { ConnectionString } from "mongodb-connection-string-url";
import { parse as parseByPg } from "pg-connection-string";
import { describe, expect, test } from "vitest";
import { buildConnection, editConnection, parseConnection } from "../../src/schemes/index.js";
import { oneOf, plainText } from "../support/arbitraries.js";
import { connectionOf } from "../support/connections.js";
import { conninfoOf, readByIoredis, readByMysql2, readByNodeRedis } from "./drivers.js";

// A string in C has no NUL, and to libpq an empty part is an absent one.
const text = plainText.filter((value) => value !== "" && !value.includes("\0"));

describe("libpq", () => {
  async function conninfoOfEach(texts) {
    const found = [];
    for (const text of texts) found.push(await conninfoOf(text));
    return found;
  }

  const asConninfo = ({ user, password, hosts, database, params }) => ({
    user: user || undefined,
    password,
    host: hosts.map(({ hostname }) => hostname).join() || undefined,
    port: hosts.map(({ port }) => port).join() || undefined,
    dbname: database,
    ...Object.fromEntries(params),
  });

  test("reads what is built as it was given", async () => {
    const params = fc.array(fc.tuple(oneOf("application_name", "options"), text), { maxLength: 2 });
    const samples = fc.sample(connectionOf(text, { scheme: oneOf("postgres"), params }), 2000);
    expect(await conninfoOfEach(samples.map(buildConnection))).toEqual(samples.map(asConninfo));
  });

  test("reads raw text as parseConnection does", async () => {
    const texts = [
      "postgres://u:a:[é]+;=,@A:1,b,[::1]:2/a/b?options=a+b&user=a@b",
      "postgresql://%2Frun%2Fpg/x",
      "postgres://:5433",
      "postgres://h:/",
      "postgres:///?host=/run",
    ];
    expect(await conninfoOfEach(texts)).toEqual(texts.map(parseConnection).map(asConninfo));
  });

  test("reads all but the edited part as it did before", async () => {
    const before = "postgres://u:a:[é]@A:1,b/a/b?options=-c+x&user=a@b";
    const passwords = fc.sample(text, 200);
    const [old, ...edited] = await conninfoOfEach([
      before,
      ...passwords.map((password) => editConnection(before, { password })),
    ]);
    expect(edited).toEqual(passwords.map((password) => ({ ...old, password })));
  });

  test("differs as documented", async () => {
    const texts = ["postgres://u:a@b@h", "postgres://h?unknown=1", "postgres://u:a#b?c@h"];
    expect(await conninfoOfEach(texts)).toEqual([
      { user: "u", password: "a", host: "b@h" },
      null,
      { user: "u", password: "a#b?c", host: "h" },
    ]);
  });
});

describe("mongodb-connection-string-url", () => {
  test("reads what is built as it was given", () => {
    const hosts = fc.array(
      fc.record({ hostname: oneOf("DB.test", "/run/a.sock", "::1"), port: oneOf(undefined, 1) }),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(connectionOf(text, { scheme: oneOf("mongodb"), user: text, hosts }), (parts) => {
        const theirs = new ConnectionString(buildConnection(parts));
        const plain = [theirs.username, theirs.password, theirs.pathname.slice(1), ...theirs.hosts];
        expect([plain.map(decodeURIComponent), [...theirs.searchParams]]).toEqual([
          [
            parts.user,
            parts.password ?? "",
            parts.database ?? "",
            ...parts.hosts.map(
              ({ hostname, port }) => hostname.replace("::1", "[::1]") + (port ? `:${port}` : ""),
            ),
          ],
          parts.params,
        ]);
      }),
    );
  });

  test("differs as documented", () => {
    expect(new ConnectionString("mongodb://h/?a=b+c").searchParams.get("a")).toBe("b c");
    for (const refused of [
      "mongodb://u:a@b@h",
      "mongodb://u:a:b@h",
      "mongodb://u:[@h",
      "mongodb:///db",
    ]) {
      expect(() => new ConnectionString(refused), refused).toThrow();
      expect(parseConnection(refused).scheme).toBe("mongodb");
    }
  });
});

describe("pg", () => {
  test("reads all but the edited part as it did before", () => {
    const before = "postgres://u:p@h:1/app$prod?options=-c+x";
    fc.assert(
      fc.property(text, (password) => {
        expect(parseByPg(editConnection(before, { password }))).toEqual({
          ...parseByPg(before),
          password,
        });
      }),
    );
  });

  test.each([
    "postgres://h/d?password=old",
    "postgres://u:old@h/d?password=old&user=v",
    "postgres://u:old@h/d?options=-c search_path=x",
  ])("reads the new user and password of %s", (before) => {
    fc.assert(
      fc.property(text, text, (user, password) => {
        const edited = editConnection(before, { user, password });
        expect(parseByPg(edited)).toEqual({ ...parseByPg(before), user, password });
      }),
    );
  });

  test("takes a user with a host that is a parameter", () => {
    const parts = { user: "u", password: "p", params: { host: "/run/pg" } };
    for (const written of [
      buildConnection({ scheme: "postgres", ...parts }),
      editConnection("postgres://h", { hosts: [], ...parts }),
    ]) {
      expect(parseByPg(written)).toMatchObject({ user: "u", password: "p", host: "/run/pg" });
    }
  });

  test("differs as documented", () => {
    expect(() => parseByPg("postgres://a:1,b:2/d")).toThrow();
    expect(parseByPg("postgres://h/a%24b").database).toBe("a%24b");
    expect(parseByPg("postgres://u:a%2Fb@h/my db").password).toBe("a%2Fb");
    expect(parseByPg("postgres://u:a@b:[@/d?unknown=a+b")).toMatchObject({
      password: "a@b:[",
      host: "",
      unknown: "a b",
    });
    expect(parseByPg("postgres://u:1#b@h").host).toBe("u");
    expect(parseByPg("postgres://h/a%2Fb%20c").database).toBe("a%2Fb c");
    expect(() => parseByPg("postgres://u:a#b@h")).toThrow();
  });
});

describe("ioredis, node-redis and mysql2", () => {
  test.each([
    [readByIoredis, "redis://h?password=old"],
    [readByNodeRedis, "redis://h?password=old"],
    [readByMysql2, "mysql://h/d?user=a&password=old"],
  ])("%o reads the new user and password of %s", (read, before) => {
    const changes = { user: "u", password: "new" };
    expect(read(editConnection(before, changes))).toMatchObject(changes);
  });

  test.each([
    [readByIoredis, "redis", "a%2Fb"],
    [readByMysql2, "mysql", "a/b"],
  ])("%o differs as documented", (read, scheme, database) => {
    expect(read(`${scheme}://u:a@b:[@h/a%2Fb?application_name=a+b`)).toMatchObject({
      password: "a@b:[",
      database,
      parameter: "a b",
    });
    expect(read(`${scheme}://u:1#b@h`).hosts).toEqual(["u:1"]);
    expect(read(`${scheme}:///1`).hosts).toEqual([":"]);
    for (const refused of ["a:1,b:2", "u:a#b@h"])
      expect(() => read(`${scheme}://${refused}`)).toThrow();
  });
});
