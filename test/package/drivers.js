// What the drivers' own parsers read from a connection string, in one form. None of them connects to anything.

import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const require = createRequire(import.meta.url);

/** The parts under our names. To a driver, an empty part is an absent one. */
const reading = (user, password, hosts, database, parameter) => ({
  user: user || undefined,
  password: password || undefined,
  hosts,
  database: database || undefined,
  parameter: parameter || undefined,
});

const hostOf = (hostname, port) => `${hostname ?? ""}:${port || ""}`;

/** The one parameter that is reported. It is a name that libpq knows, and the others take any. */
export const PARAMETER = "application_name";

export function readByPg(text) {
  const found = require("pg-connection-string").parse(text);
  const hosts = [hostOf(found.host, found.port)];
  return reading(found.user, found.password, hosts, found.database, found[PARAMETER]);
}

export function readByIoredis(text) {
  const found = require("ioredis/built/utils").parseURL(text);
  const hosts = [hostOf(found.host, found.port)];
  return reading(found.username, found.password, hosts, found.db, found[PARAMETER]);
}

export function readByNodeRedis(text) {
  const found = require("@redis/client/dist/lib/client").default.parseURL(text);
  const hosts = [hostOf(found.socket.host, found.socket.port)];
  return reading(found.username, found.password, hosts, found.database?.toString());
}

export function readByMysql2(text) {
  const found = require("mysql2").ConnectionConfig.parseUrl(text);
  const hosts = [hostOf(found.host, found.port)];
  return reading(found.user, found.password, hosts, found.database, found[PARAMETER]);
}

/** The package leaves the decoding to the MongoDB driver. */
export function readByMongoDb(text) {
  const found = new (require("mongodb-connection-string-url").ConnectionString)(text);
  const written = [found.username, found.password, found.pathname.slice(1)];
  const [user, password, database] = written.map(decodeURIComponent);
  const hosts = found.hosts.map((host) => hostOf(.../^\[?(.*?)]?(?::(\d+))?$/.exec(host).slice(1)));
  return reading(user, password, hosts, database, found.searchParams.get(PARAMETER));
}

let python;
let answers;

/** The options that libpq finds, or `null` if it refuses the text. It needs Python 3. Await each call before the next. */
export async function conninfoOf(text) {
  if (!python) {
    python = spawn("python3", ["test/package/conninfo.py"], { stdio: ["pipe", "pipe", "inherit"] });
    answers = createInterface(python.stdout)[Symbol.asyncIterator]();
    for (const handle of [python, python.stdin]) handle.unref();
  }
  // The process keeps ours alive only while an answer is due.
  python.stdout.ref();
  python.stdin.write(`${JSON.stringify(text)}\n`);
  const { value } = await answers.next();
  python.stdout.unref();
  return JSON.parse(value);
}

export async function readByLibpq(text) {
  const found = await conninfoOf(text);
  const ports = found.port?.split(",") ?? [];
  const hosts = (found.host ?? "").split(",").map((host, at) => hostOf(host, ports[at]));
  return reading(found.user, found.password, hosts, found.dbname, found[PARAMETER]);
}
