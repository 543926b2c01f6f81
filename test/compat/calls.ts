// Calls of the API that uri-js and fast-uri share. Most pieces are plain and a few awkward, so that
// one known difference seldom hides another.

import fc from "fast-check";
import { concat, oneOf, someOf } from "../support/arbitraries.js";

const mostly = (plain, awkward) =>
  fc.oneof({ weight: 7, arbitrary: oneOf(...plain) }, oneOf(...awkward));
const optional = (before, part, after = "") =>
  fc.oneof(
    fc.constant(""),
    part.map((text) => before + text + after),
  );
const listOf = (part, separator, minLength = 1) =>
  fc.array(part, { minLength, maxLength: 3 }).map((list) => list.join(separator));
const rarely = (value) => fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, value);

const UUID = "f81d4fae-7dec-11d0-A765-00a0c91e6bf6";

const word = listOf(
  mostly(
    ["a", "b", "Z", "1", "-", "_", "a.b", "%20", "%2F"],
    [
      ..."~!$&'()*+,;=:@ \"<[]|^\\\té😀%",
      ...["%7e", "%41", "%2f", "%2e", "%25", "%2541", "%40", "%C3%A9", "%E9", "%F0%9F%98%80"],
    ],
  ),
  "",
);
const scheme = mostly(
  ["http", "https", "ws", "wss", "x", "ftp", "file"],
  ["HTTP", "Ws", "a+b", "urn", "mailto", "1a", "a b", "constructor"],
);
const address = oneOf(
  ...["::1", "2001:DB8:0:0:0:0:0:1", "1:0:3:4:5:6:7:8", "::ffff:10.0.0.1", "::ffff:a00:1"],
  ...["::ffff:010.0.0.1", "fe80::a%25en1", "fe80::a%en1", "fe80::a%25Eth0", "fe80::a%12"],
);
const name = mostly(
  ["h", "example.com", "Example.COM", "10.0.0.1", "a-b.test"],
  [
    ...["", "010.0.0.1", "0x7f.1", "1.2.3", "256.0.0.1", "bücher.example", "xn--bcher-kva.example"],
    ...["ｇ.com", "%41b", "b%C3%BC.example", "a%2Fb", "a b", "a%", "a_b", "a!b", "[v1.a]", "[::x]"],
  ],
);
const host = fc.oneof(
  { weight: 5, arbitrary: name },
  address.map((text) => `[${text}]`),
);
const port = mostly(["80", "443", "8080", "0"], ["", "080", "65536", "x", "1x"]);
const segment = fc.oneof({ weight: 3, arbitrary: word }, oneOf(".", "..", ""));
const path = listOf(segment, "/");
const query = listOf(concat(word, optional("=", word)), "&");
const tail = concat(optional("?", query), optional("#", optional("", path)));
const authority = concat(
  rarely(fc.oneof({ weight: 9, arbitrary: word }, oneOf("a@b", "a@b@c"))).map((text) =>
    text === undefined ? "" : `${text}@`,
  ),
  host,
  optional(":", port),
);

const mailbox = fc.oneof({ weight: 9, arbitrary: concat(word, fc.constant("@"), name) }, word);
const field = concat(
  mostly(["subject", "body", "cc", "X-a"], ["Subject", "to", "a%20b", ""]),
  mostly(["="], [""]),
  optional("", word),
);
const nid = mostly(["example", "isbn", "EX"], ["", "a", "-a", "a b", "uuid"]);

const fullText = fc.oneof(
  {
    weight: 5,
    arbitrary: concat(scheme, fc.constant("://"), authority, optional("/", path), tail),
  },
  concat(scheme, oneOf(":", ":/"), path, tail),
  concat(oneOf("urn:", "URN:"), nid, mostly([":"], [""]), mostly([""], ["/../"]), word, tail),
  concat(oneOf("urn:uuid:", "urn:UUID:"), mostly([UUID], ["x", ""])),
  concat(fc.constant("mailto:"), listOf(mailbox, ",", 0), optional("?", listOf(field, "&"))),
);
const relativeText = fc.oneof(
  { weight: 4, arbitrary: concat(oneOf("", "", "/"), path, tail) },
  concat(fc.constant("//"), authority, optional("/", path), tail),
  tail,
);
const text = fc.oneof({ weight: 2, arbitrary: fullText }, relativeText);

const orOdd = (value) =>
  fc.oneof({ weight: 19, arbitrary: value }, oneOf(undefined, null, "", 1, ["a"]));
const generic = someOf({
  scheme,
  userinfo: rarely(word),
  host: fc.oneof({ weight: 4, arbitrary: host }, address),
  port: orOdd(fc.oneof({ weight: 3, arbitrary: oneOf(80, 443, 8080, 0) }, port)),
  path: concat(oneOf("/", "/", ""), path),
  query: orOdd(query),
  fragment: orOdd(word),
});
const withScheme = (names, fields) =>
  fc.tuple(oneOf(...names), someOf(fields)).map(([scheme, rest]) => ({ scheme, ...rest }));
const components = fc.oneof(
  { weight: 5, arbitrary: generic },
  withScheme(["ws", "wss"], {
    host,
    port: oneOf(80, 443, 1),
    secure: fc.boolean(),
    resourceName: concat(fc.constant("/"), optional("", path), optional("?", query)),
    fragment: word,
  }),
  fc.record({ scheme: oneOf("urn", "URN"), nid, nss: word }, { noNullPrototype: true }),
  withScheme(["urn"], { nid: oneOf("uuid", "UUID"), uuid: oneOf(UUID, "x"), path: rarely(word) }),
  withScheme(["mailto"], {
    to: fc.array(mailbox, { maxLength: 2 }),
    subject: orOdd(word),
    body: orOdd(word),
    headers: someOf({ cc: mailbox, "X-a": word, Subject: word, TO: oneOf("c@d", "c@d,e@f") }),
  }),
);

const options = fc.oneof(
  { weight: 3, arbitrary: fc.constant(undefined) },
  oneOf(
    ...[{}, { foo: 1 }, { scheme: null }, { tolerant: 1 }, { tolerant: true }],
    ...[{ scheme: "http" }, { scheme: "x" }, { absolutePath: true }, { domainHost: true }],
    ...[{ reference: "suffix" }, { reference: "absolute" }, { reference: "relative" }],
    ...[{ iri: true }, { unicodeSupport: true }, { iri: true, unicodeSupport: true }],
    ...[{ skipEscape: true }, { nid: "uuid" }],
  ),
);

const either = fc.oneof({ weight: 6, arbitrary: text }, components, oneOf(undefined, 1));
const alike = text.chain((one) =>
  fc.tuple(
    fc.constant(one),
    oneOf(one, one.toUpperCase(), `${one}#`, one.replace("0x7f.1", "127.0.0.1")),
    options,
  ),
);

/** The arguments for each function that both originals have. */
export const SHARED_CALLS = {
  parse: fc.tuple(text, options),
  serialize: fc.tuple(components, options),
  normalize: fc.tuple(either, options),
  equal: fc.oneof(alike, fc.tuple(either, either, options)),
  resolve: fc.tuple(fc.oneof(text, fc.constant("")), fc.oneof(relativeText, text), options),
  resolveComponents: fc.tuple(generic, generic, options, fc.boolean()),
};

/** The arguments for each function that only uri-js has. */
export const URI_JS_CALLS = {
  escapeComponent: fc.tuple(orOdd(word), oneOf(undefined, { iri: true })),
  unescapeComponent: fc.tuple(orOdd(word), oneOf(undefined, { iri: true })),
  pctEncChar: fc.tuple(word),
  pctDecChars: fc.tuple(listOf(oneOf("%41", "%2f", "%C3%A9", "%E6%97%A5", "%F0%9F%98%80"), "")),
  removeDotSegments: fc.tuple(concat(oneOf("", "/"), path)),
};
