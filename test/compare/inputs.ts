// The texts that the calls are made on: generated ones, or a sample of the corpus.

import fc from "fast-check";
import * as arbitraries from "../support/arbitraries.js";
import { readLines } from "../support/data-files.js";
import { Instance } from "./library.js";
import { urlsNaming } from "./words.js";

const { concat, mutated, oneOf, someOf, textOf } = arbitraries;

export const SEED = Number(process.env.FC_SEED ?? 3986);

export const optional = (value) => fc.oneof(fc.constant(undefined), value);

/** Options with any of these keys, or none at all. */
export const optionsOf = (fields) => optional(someOf(fields));

const memberOf = (list) => fc.noBias(fc.nat(list.length - 1)).map((at) => list[at]);

const POOL = 5000;

/**
 * Draws from a fixed sample, since to generate a text takes far longer than to call a function on it. The sample is
 * made at the first draw, so that a comparison of one function pays only for its own inputs.
 */
function pooled(arbitrary) {
  let pool;
  return fc.noBias(fc.nat(POOL - 1)).map((at) => {
    pool ??= fc.sample(arbitrary, { seed: SEED, numRuns: POOL });
    return pool[at];
  });
}

/** A valid text as any kind of `ReferenceInput`. */
export const asInput = (text) =>
  fc
    .tuple(text, oneOf("", "", "", "UriReference", "IriReference", "URL"))
    .map(([text, kind]) => (kind ? new Instance(kind, text) : text));

const hostname = fc.oneof(
  oneOf("localhost", "127.0.0.1", "0x7f.1", "10.1.2.3", "a.github.io", "www.example.co.uk", "h."),
  textOf(
    ["a", "B", "1", "-", ".", ".", "ü", "Ü", "ß", "Σ", "σ", "я", "日", "א", "ب", "١", "xn--"],
    6,
  ),
  concat(
    oneOf("", "www.", "WWW.", "1a.", "a-.", "_x."),
    oneOf("Bücher", "ΟΔΟΣ", "İ", "ｇ", "a\u00ADb", "xn--bcher-kva", "ישראל", "مصر", "e\u0301"),
    oneOf("", ".example", ".ישראל", ".РФ", "。jp", "."),
  ),
);

const webUrl = concat(
  oneOf("http://", "https://", "https://", "HTTP://", "wss://", "ftp://", "feed://", "//", "", " "),
  oneOf("", "", "", "u@", "u:pw@"),
  fc.oneof(oneOf("h", "www.example.com", "[::1]"), hostname),
  oneOf("", "", "", ":80", ":443", ":8080"),
  textOf(["/a", "/b.txt", "/", "/..", "/%7e", "/é", "\\c", "/a b", "/(a)", ";k=v"], 3),
  oneOf("", "", "?", "?b=1&a=2&a=+", "?utm_source=x&q=1", "?token=s", "?url=https%3A%2F%2Fg%2Fx"),
  oneOf("", "", "#", "#f", "#access_token=s"),
);

// The generators' alphabets are small, so these two bring the characters and the words that they lack.

const octets = fc.array(fc.noBias(fc.nat(127)), { minLength: 1, maxLength: 8 });
const anyAscii = octets.map((codes) => String.fromCharCode(...codes));
const anyEscapes = octets.map((codes) => Buffer.from(codes).toString("hex").replace(/../g, "%$&"));

/** The tests' own generators. `words` are those of the release's source. */
export function generatedInputs(words) {
  const mostly = (usual, ...others) => pooled(fc.oneof({ weight: 6, arbitrary: usual }, ...others));
  const escaped = concat(oneOf("https://h/", "x://", "x:a?"), anyEscapes);
  const raw = concat(oneOf("https://h/", "x://", "?", ""), anyAscii);
  const named = memberOf(urlsNaming(words));
  return {
    uri: mostly(arbitraries.uri, escaped),
    uriReference: mostly(arbitraries.uriReference, escaped, webUrl),
    iriReference: mostly(arbitraries.iriReference, escaped, webUrl),
    text: mostly(arbitraries.anyText, { weight: 3, arbitrary: webUrl }, escaped, raw, named),
    url: mostly(webUrl, mutated(webUrl), arbitraries.uri, escaped, raw, named),
    plain: mostly(fc.oneof(oneOf("a", "b", "k"), arbitraries.plainText), anyAscii),
    hostname: pooled(hostname),
  };
}

/** The same kinds of text from the corpus. */
export function corpusInputs() {
  const linesOf = (...names) =>
    fc.oneof(
      ...names.map((name) => memberOf(readLines(`corpus/${name}`).flatMap((l) => l.split("\t")))),
    );
  const url = linesOf("urls.txt", "iris.txt", "escaped.txt");
  const uriReference = linesOf("urls.txt", "schema-refs.tsv", "page-links.tsv");
  const text = fc.oneof(url, uriReference, linesOf("request-targets.txt"));
  return {
    uri: linesOf("urls.txt", "escaped.txt"),
    uriReference,
    iriReference: text,
    text,
    url,
    plain: text.map((line) => line.slice(-12)),
    hostname: concat(oneOf("", "www.", "Shop."), linesOf("idn-hosts.txt")),
  };
}
