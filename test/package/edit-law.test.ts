// After an edit, a driver reads the new value of each changed part, and the old value of every other.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editConnection } from "../../src/schemes/index.js";
import { concat, oneOf, plainText } from "../support/arbitraries.js";
import { least, MANY } from "../support/runs.js";
import * as drivers from "./drivers.js";

const { PARAMETER } = drivers;

const hasPair = (text, name) => RegExp(`[?&]${name}=`).test(text);
const removes = (changes, name) => name in changes && changes[name] === undefined;

/** An edit of the hosts leaves the pairs `host` and `port` on purpose. */
const hasHostInPair = ({ text, changes }) => "hosts" in changes && hasPair(text, "(?:host|port)");

/**
 * For each driver: its schemes, what it cannot read in any spelling, and its quirks. The law leaves out just those
 * cases. Each quirk has a row in schemes.md, and an example that shows it.
 */
const DRIVERS = {
  libpq: {
    read: drivers.readByLibpq,
    schemes: ["postgres", "postgresql"],
    unreadable: { "a NUL": ({ changes }) => JSON.stringify(changes).includes("\\u0000") },
    quirks: [[hasHostInPair, "postgres://h?host=g", { hosts: [{ hostname: "n" }] }]],
  },
  pg: {
    read: drivers.readByPg,
    schemes: ["postgres", "postgresql"],
    unreadable: {
      "a list of hosts": ({ changes }) => changes.hosts?.length > 1,
      "a database with a sign that must be escaped": ({ changes }) =>
        /[/?#@]|[;:][a-z]+=|[,&]password=/i.test(changes.database ?? ""),
    },
    quirks: [
      [hasHostInPair, "postgres://h?host=g", { hosts: [{ hostname: "n" }] }],
      // Beside a raw space it misreads escapes and brackets. An edit mends only a query's spaces, for an escape.
      [
        ({ text, changes }) =>
          text.includes(" ") && changes.hosts?.[0].hostname.includes(":") === true,
        "postgres://h?options=-c x",
        { hosts: [{ hostname: "::2" }] },
      ],
      [({ text }) => /^[^?]* /.test(text), "postgres://h/my db", { password: "a/b" }],
      [({ text }) => / .*%|%.* /.test(text), "postgres://u:a%2Fb@h?options=-c x", { user: "a/b" }],
    ],
  },
  mongodb: {
    read: drivers.readByMongoDb,
    schemes: ["mongodb"],
    unreadable: {
      "a password with no user": ({ parts }) => parts.password && !parts.user,
    },
    quirks: [],
  },
  ioredis: {
    read: drivers.readByIoredis,
    schemes: ["redis", "rediss"],
    unreadable: {
      "a list of hosts": ({ changes }) => changes.hosts?.length > 1,
      "a database that is no number": ({ changes }) => /\D/.test(changes.database ?? ""),
    },
    quirks: [
      [
        ({ text, changes }) => removes(changes, "database") && hasPair(text, "db"),
        "redis://h/1?db=2",
        { database: undefined },
      ],
      [
        ({ text, changes }) => removes(changes, "user") && hasPair(text, "username"),
        "redis://h?username=a",
        { user: undefined },
      ],
      // Once the userinfo is gone, it reads the pairs that the userinfo hid.
      [
        ({ text, parts }) =>
          /@.*[?&](?:username|password)=/.test(text) && !parts.user && !parts.password,
        "redis://u@h?password=a",
        { user: undefined },
      ],
      [hasHostInPair, "redis://h?port=1", { hosts: [{ hostname: "n" }] }],
    ],
  },
  mysql2: {
    read: drivers.readByMysql2,
    schemes: ["mysql"],
    unreadable: { "a list of hosts": ({ changes }) => changes.hosts?.length > 1 },
    quirks: [
      [
        ({ changes }) =>
          /^\s*[-\d["{]|^(?:true|false|null)$/.test(changes.params?.[PARAMETER] ?? ""),
        "mysql://h",
        { params: { [PARAMETER]: "1" } },
      ],
    ],
  },
};

const pair = oneOf(
  ...["user=a", "username=n", "password=old", "password=a+b%26", "dbname=a", "db=2"],
  ...["host=g", "port=7", "options=-c x", `${PARAMETER}=a+b`],
);

const textsUnder = (schemes) =>
  concat(
    oneOf(...schemes),
    oneOf("://", "://", "://", "://u@", "://u:p@", "://:p@", "://u%40:p%2F@"),
    oneOf("h", "h:1", "[::1]:2"),
    oneOf("", "/", "/3", "/3", "/R&D=1", "/my db"),
    fc.array(pair, { maxLength: 3 }).map((pairs) => (pairs.length ? `?${pairs.join("&")}` : "")),
  );

const value = fc.oneof(
  oneOf("new", "5", "R&D=1", "a,b=c", "a,password=b"),
  plainText.filter((text) => !/^\.{0,2}$/.test(text)),
);
const orRemoved = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const host = fc.record({ hostname: oneOf("n.test", "::2"), port: oneOf(undefined, 9) });
const edits = fc
  .record({
    user: orRemoved(value),
    password: orRemoved(value),
    hosts: fc.array(host, { minLength: 1, maxLength: 2 }),
    database: orRemoved(value),
    params: fc.record({ [PARAMETER]: orRemoved(value) }, { noNullPrototype: true }),
  })
  .chain((all) => fc.subarray(Object.entries(all), { minLength: 1, maxLength: 2 }))
  .map(Object.fromEntries);

/** What the driver should read after the changes, given what it read before. */
function partsAfter(before, { hosts, params, ...others }) {
  return {
    ...before,
    ...others,
    ...(hosts && { hosts: hosts.map(({ hostname, port = "" }) => `${hostname}:${port}`) }),
    ...(params && { parameter: params[PARAMETER] }),
  };
}

describe.each(Object.entries(DRIVERS))("%s", (_, { read, schemes, unreadable, quirks }) => {
  const tryToRead = async (text) => read(text);
  const exceptions = [...Object.values(unreadable), ...quirks.map(([isMet]) => isMet)];

  test("reads the new value of each changed part, and the old value of every other", async () => {
    let checked = 0;
    const law = fc.asyncProperty(textsUnder(schemes), edits, async (text, changes) => {
      const before = await tryToRead(text).catch(() => undefined);
      if (!before) return;
      const parts = partsAfter(before, changes);
      if (exceptions.some((isMet) => isMet({ text, changes, parts }))) return;
      checked++;
      expect(await read(editConnection(text, changes))).toEqual(parts);
    });
    await fc.assert(law, MANY);
    expect(checked).toBeGreaterThan(least(2000));
  });

  test.each(quirks.map(([isMet, ...edit]) => [...edit, isMet]))(
    "has a quirk for %s with %j",
    async (text, changes, isMet) => {
      const parts = partsAfter(await read(text), changes);
      expect(isMet({ text, changes, parts })).toBe(true);
      const found = await tryToRead(editConnection(text, changes)).catch(() => "refused");
      expect(found).not.toEqual(parts);
    },
  );
});
