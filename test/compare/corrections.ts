// The results that differ from the release's on purpose. The table is emptied at each release.
//
// An entry has the `names` of its calls, a sentence on `why` the old result was wrong, and a narrow test
// `covers(args, before, now)`. `before` and `now` are outcomes, with a `kind` and a `result`.

const isNonAsciiIri = (value) => value?.kind === "IriReference" && /[^\0-~]/.test(value.text);

const WRITERS = ["UriTemplate#fill", "UriTemplate#expand"];
const READERS = ["UriTemplate#match", "UriTemplate#route"];
const CONNECTION_WRITERS = ["buildConnection", "editConnection"];

/** A template in which an expression can complete a "//" that a literal or `{+a}` starts. */
const SPLIT_SLASHES = /^(?:[^/?#]*:)?(?:\/\{|\{\+\w+}[/{])/;
const HAS_AUTHORITY = /^(?:[^/]*:)?\/\//;

const textOf = (input) => input?.text ?? input;
const isGain = (before, now) => before.kind === "undefined" && now.kind === "a value";
const areValues = (before, now) => before.kind === "a value" && now.kind === "a value";
const queryOf = (text) => /\?.*/s.exec(text)?.[0] ?? "";

/** Each correction of a connection string's spelling, as a step from the old text to the new. */
const SPELLINGS = {
  slash: (text) => text.replace(/^(?!amqp)([^/]*\/\/[^/?]*@)\?/, "$1/?"),
  separators: (text) =>
    text.replace(queryOf(text), (query) => query.replace(/%3A|%2C/g, decodeURIComponent)),
  spaces: (text) => text.replace(queryOf(text), (query) => query.replaceAll(" ", "%20")),
  database: (text) =>
    text.replace(/^[^?]*/, (stem) => stem.replace(/[,&](?=\w+=)/g, encodeURIComponent)),
};

/** Whether this spelling changed, and nothing but spellings did. */
function respells(name) {
  const respell = (text) => Object.values(SPELLINGS).reduce((sum, step) => step(sum), text);
  return (_, before, now) =>
    areValues(before, now) &&
    SPELLINGS[name](before.result) !== before.result &&
    respell(before.result) === respell(now.result);
}

export const CORRECTIONS = [
  {
    names: [
      ...["join", "UriReference#resolve", "UriReference#resolveWith", "UriReference#relativeTo"],
      ...["UriTemplate#fill", "UriTemplate#route", "IriReference.fromUri", "toStoragePath"],
    ],
    why: "An IriReference is a ReferenceInput, but was refused for its first non-ASCII character.",
    covers: (args, before) =>
      before.kind === "invalid-character" && args.some((arg) => isNonAsciiIri(arg?.base ?? arg)),
  },
  {
    names: WRITERS,
    why: 'A value became the host, by a "//" that the template does not have.',
    covers: ([template], before, now) =>
      SPLIT_SLASHES.test(template) &&
      (before.kind === "a value"
        ? HAS_AUTHORITY.test(before.result) &&
          (now.kind === "invalid-value" || `${now.result}` === `/.${before.result}`)
        : now.kind === "invalid-value" || `${now.result}`.startsWith("/.//")),
  },
  {
    names: ["UriTemplate#match"],
    why: "The values were judged by that expansion, in which one of them was the host.",
    covers: ([template, uri, options]) =>
      !options?.lenient &&
      SPLIT_SLASHES.test(template) &&
      /^(?:[^/]*:|\/\.)?\/\//.test(textOf(uri)),
  },
  {
    names: READERS,
    why: "A fragment's {&name} after a question mark, as an earlier release wrote it, did not route.",
    covers: ([template, uri], before, now) =>
      isGain(before, now) && /#[^?]*\{&/.test(template) && /#.*\?/.test(textOf(uri)),
  },
  {
    names: READERS,
    why: "A port's leading zeros, or a default port that a client left out, kept an equivalent URI from matching.",
    covers: ([template, uri], before, now) =>
      isGain(before, now) &&
      (/:0\d/.test(`${template} ${textOf(uri)}`) || /\/\/[^/]*:\{port}/.test(template)),
  },
  {
    names: READERS,
    why: "A URN's namespace, or a literal host beside {+name}, did not match in another letter case.",
    covers: ([template, uri], before, now) =>
      isGain(before, now) &&
      /[A-Z]/.test(template + textOf(uri)) &&
      /^urn:|^\w+:\/\/[^/]*\{\+/.test(template),
  },
  {
    names: CONNECTION_WRITERS,
    why: "pg refuses a query right after the credentials.",
    covers: respells("slash"),
  },
  {
    names: CONNECTION_WRITERS,
    why: 'PyMongo drops a value whose ":" and "," are escaped.',
    covers: respells("separators"),
  },
  {
    names: ["editConnection"],
    why: "Beside a raw space, pg reads a new escape as it stands.",
    covers: respells("spaces"),
  },
  {
    names: CONNECTION_WRITERS,
    why: "A database with a raw ,key= or &key= reads as one with properties after it.",
    covers: respells("database"),
  },
  {
    names: ["parseConnection", "editConnection"],
    why: "Properties after ,key= or &key= were taken for a part of the database, even a password.",
    covers: ([text], _, now) =>
      now.kind === "malformed" && /\/\/.*\/[^?]*[,&] ?[a-z][\w. -]*=/i.test(text),
  },
  {
    names: ["editConnection"],
    why: "The old user or password stayed in its pair, and the driver went on with it.",
    covers: ([text, changes], before, now) =>
      areValues(before, now) &&
      ["user", "password"].some((name) => name in changes && RegExp(`[?&]${name}\\b`).test(text)),
  },
  {
    names: ["editConnection"],
    why: "MongoDB's names match in any letter case, so the old pair stayed in force.",
    covers: ([text, changes], before, now) =>
      areValues(before, now) &&
      "params" in changes &&
      /^mongo/.test(now.result) &&
      text.includes("authsource"),
  },
  {
    names: ["parseConnection", "editConnection"],
    why: "The error blamed a port, where a raw password had ended the authority.",
    covers: ([text], before, now) =>
      before.kind === "malformed" &&
      now.kind === "malformed" &&
      /:\/\/[^/]*:\d*[^\d/][^/]*\/.*\?.*@/.test(text),
  },
  {
    names: ["findProxy"],
    why: "A variable of white space alone hid its upper-case spelling.",
    covers: ([, env]) =>
      Object.entries(env).some(
        ([name, value]) => /^\s+$/.test(value) && /^[a-z]/.test(name) && env[name.toUpperCase()],
      ),
  },
  {
    names: ["with a polluted prototype"],
    why: "A key on Object.prototype was taken for the caller's own.",
    covers: (_, __, now) => now.result?.isAsUsual === true,
  },
  {
    names: ["with a frozen prototype"],
    why: "A client's name constructor caused a TypeError.",
    covers: (_, before, now) => before.kind === "TypeError" && now.kind === "a value",
  },
];
