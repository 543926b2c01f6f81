// Each of these asks the release again, with arguments that are reworded so that it does the right thing.

import * as drivers from "../../package/drivers.js";

const CREDENTIALS = ["user", "password"];
const SIGN_BEFORE_KEY = /[,&](?= ?([a-z][\w. -]*)=)/gi;
const namesPassword = (key) => /(?:password|passwd|passphrase|pwd|\bpass)$/i.test(key);

const MARKS = { ",": "\uE123", "&": "\uE124" };
const WRITTEN_MARKS = { ",": "~comma~", "&": "~and~" };

const hideSigns = (text, marks) =>
  text.replace(SIGN_BEFORE_KEY, (sign, key) => (namesPassword(key) ? sign : marks[sign]));
const showSigns = (text) => text?.replace(/\uE123|~comma~/g, ",").replace(/\uE124|~and~/g, "&");

const schemeOf = ({ text, changes }) => changes.scheme ?? /^\s*(.*?):\/\//s.exec(text)?.[1] ?? "";
const entriesOf = (params = []) =>
  Symbol.iterator in params ? [...params] : Object.entries(params);

/** Whether the text has a pair that stays, and that the caller does not set. */
function keepsPair({ text, changes }, name) {
  if ("params" in changes && changes.params === undefined) return false;
  const isSet = entriesOf(changes.params).some(([key]) => key === name);
  return !isSet && RegExp(`^[^?]*\\?(?:.*&)?${name}(?![^=&\\s])`, "s").test(text);
}

function withPairs(call, pairs) {
  if (pairs.length === 0) return call;
  const params = [...entriesOf(call.changes.params), ...pairs];
  return { ...call, changes: { ...call.changes, params } };
}

const changed = ({ changes }) => CREDENTIALS.filter((name) => name in changes);

/** The rewordings of a call. Each entry below applies them up to its own. */
const REWORDINGS = {
  signsInText: (call) => ({
    ...call,
    text: call.text?.replace(/(?<=^[^/]*\/\/[^/?]*\/)[^?]*/, (path) => hideSigns(path, MARKS)),
  }),
  signsInDatabase(call) {
    const { database } = call.changes;
    if (database === undefined) return call;
    return { ...call, changes: { ...call.changes, database: hideSigns(database, WRITTEN_MARKS) } };
  },
  dbname(call) {
    const applies = /postgres/.test(schemeOf(call)) && keepsPair(call, "dbname");
    const { changes } = call;
    return applies && "database" in changes
      ? withPairs(call, [["dbname", showSigns(changes.database)]])
      : call;
  },
  jdbc(call) {
    const hasUserinfo = /^[^/]*\/\/[^/?]*@/.test(call.text);
    const dropsQuery = "params" in call.changes && call.changes.params === undefined;
    const hasPair = CREDENTIALS.some((name) => keepsPair({ ...call, changes: {} }, name));
    if (!/^jdbc:/i.test(schemeOf(call)) || hasUserinfo || dropsQuery || !hasPair) return call;
    const named = entriesOf(call.changes.params).map(([name]) => name);
    const moved = changed(call).filter((name) => !named.includes(name));
    const { text, changes } = withPairs(
      call,
      moved.map((name) => [name, call.changes[name]]),
    );
    return {
      text,
      changes: Object.fromEntries(
        Object.entries(changes).filter(([name]) => !moved.includes(name)),
      ),
    };
  },
  // The release writes the userinfo if the caller sets the pair too.
  userinfo(call) {
    if (/postgres|^jdbc:/i.test(schemeOf(call))) return call;
    const inPairs = changed(call).filter((name) => call.changes[name] && keepsPair(call, name));
    return withPairs(
      call,
      inPairs.map((name) => [name, call.changes[name]]),
    );
  },
};

/** The release's result for a call that is reworded up to the step `last`. */
function askRelease(last, args, release) {
  const isBuild = typeof args[0] !== "string";
  let call = isBuild ? { changes: args[0] } : { text: args[0], changes: args[1] ?? {} };
  const steps = Object.keys(REWORDINGS);
  for (const step of steps.slice(0, steps.indexOf(last) + 1)) call = REWORDINGS[step](call);
  if (isBuild) return showSigns(release.call("buildConnection", [call.changes]));
  if (args.length > 1) return showSigns(release.call("editConnection", [call.text, call.changes]));
  const parts = release.call("parseConnection", [call.text]);
  return { ...parts, database: showSigns(parts.database) };
}

/** The `picks` and `right` of the calls that a rewording changes. */
const byRewording = (step, isPicked = () => true) => ({
  picks(args) {
    const [text, changes = {}] = typeof args[0] === "string" ? args : [undefined, args[0]];
    const call = { text, changes };
    return (
      isPicked(schemeOf(call)) && JSON.stringify(REWORDINGS[step](call)) !== JSON.stringify(call)
    );
  },
  right: (args, _, release) => askRelease(step, args, release),
});

/** The pieces of a result. A driver is asked about some of them, as it may refuse the others for its own reasons. */
function piecesOf(text) {
  const [, userinfo = "", path = "", query = ""] =
    /^[^/]*\/\/([^/?]*@)?[^/?]*(\/[^?]*)?(\?.*)?$/s.exec(text);
  return { userinfo, path, query };
}

/** A witness that reads each changed credential. */
const readsCredentials = (program, read, scheme) => ({
  program,
  accepts([, changes], { result }) {
    const { userinfo, query } = piecesOf(result);
    const found = read(`${scheme}://${userinfo}h${query}`);
    return CREDENTIALS.every((name) => !changes[name] || found[name] === changes[name]);
  },
});

function readByUrl(text) {
  const { username, password } = new URL(text);
  return { user: decodeURIComponent(username), password: decodeURIComponent(password) };
}

/** The credentials that ioredis reads from the query alone, and that the edit does not change. */
function unchangedPairs([, changes], result) {
  const found = drivers.readByIoredis(`redis://h${piecesOf(result).query}`);
  return CREDENTIALS.filter((name) => !(name in changes) && found[name]).map((name) => [
    name,
    found[name],
  ]);
}

export const CORRECTIONS = [
  {
    names: ["parseConnection", "editConnection"],
    why: 'A "," or "&" before a key that names no password was refused, though it is data in a path.',
    ...byRewording("signsInText"),
    witness: { rfc: 3986, section: "3.3" },
  },
  {
    names: ["buildConnection", "editConnection"],
    why: "Such a sign was escaped, and the escape was taken for a part of the database's name.",
    ...byRewording("signsInDatabase"),
    witness: {
      program: "pg-connection-string",
      accepts(args, { result }) {
        const { database } = drivers.readByPg(`postgres://h${piecesOf(result).path}`);
        return [...args.at(-1).database.matchAll(SIGN_BEFORE_KEY)].every(
          ([sign, key]) => namesPassword(key) || RegExp(`${sign} ?${key}=`).test(database),
        );
      },
    },
  },
  {
    names: ["editConnection"],
    why: "The old database stayed in the pair dbname, which overrides the path.",
    ...byRewording("dbname"),
    witness: {
      program: "libpq",
      async accepts([, { database = "" }], { result }) {
        const { path, query } = piecesOf(result);
        const pairs = query.split(/[?&]/).filter((pair) => pair.startsWith("dbname="));
        // A string in C has no NUL.
        const text = `postgres://h${path}?${pairs.join("&")}`.replaceAll("%00", "0");
        const found = await drivers.conninfoOf(text);
        return (found?.dbname ?? "") === database.replaceAll("\0", "0");
      },
    },
  },
  {
    names: ["editConnection"],
    why: "Under jdbc:, one credential went into a userinfo while the other was in a pair.",
    ...byRewording("jdbc"),
    witness: {
      program: "pgJDBC 42.5.5",
      seen: "Driver.parseURL refuses //:b@h/d?user=a, takes the u@h of //u@h/d?password=b for the host, and reads both pairs.",
    },
  },
  ...[
    [(scheme) => scheme === "mysql", readsCredentials("mysql2", drivers.readByMysql2, "mysql")],
    [
      (scheme) => scheme === "redis",
      readsCredentials("@redis/client", drivers.readByNodeRedis, "redis"),
    ],
    [(scheme) => !["mysql", "redis"].includes(scheme), readsCredentials("URL", readByUrl, "x")],
  ].map(([isPicked, witness]) => ({
    names: ["editConnection"],
    why: "A credential changed in its pair alone, which a reader of the userinfo does not see.",
    ...byRewording("userinfo", isPicked),
    witness,
  })),
  {
    names: ["editConnection"],
    why: "A new userinfo hid the other credential, which was in a pair.",
    picks: ([text], { result }) =>
      /^rediss?:\/\/:?[^/?:@][^/?]*@/.test(result) &&
      !/^[^/]*\/\/:?[^/?:@][^/?]*@|^[^/]*\/\/:?[:@][^/?]*@/.test(text),
    right(args, { result }, release) {
      const { userinfo } = piecesOf(result);
      const [user, password] = userinfo.slice(0, -1).split(":");
      const written = { user, password };
      for (const [name, value] of unchangedPairs(args, result))
        written[name] = release.call("percentEncode", [value]);
      const joined = [written.user, written.password]
        .filter((part) => part !== undefined)
        .join(":");
      return result.replace(userinfo, () => `${joined}@`);
    },
    witness: {
      program: "ioredis",
      accepts(args, { result }) {
        const { userinfo, query } = piecesOf(result);
        const found = drivers.readByIoredis(`redis://${userinfo}h${query}`);
        return unchangedPairs(args, result).every(([name, value]) => found[name] === value);
      },
    },
  },
];
