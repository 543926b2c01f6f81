// The texts that the calls are made on: generated ones, or a sample of the corpus.

import fc from "fast-check";
import * as arbitraries from "../support/arbitraries.js";
import { readLines } from "../support/data-files.js";
import { Instance } from "./library.js";

const { mutated, oneOf, textOf } = arbitraries;

export const SEED = Number(process.env.FC_SEED ?? 3986);

export const concat = (...parts) => fc.tuple(...parts).map((list) => list.join(""));
export const optional = (value) => fc.oneof(fc.constant(undefined), value);

/** A record with any of these keys. */
export const someOf = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });

/** Options with any of these keys, or none at all. */
export const optionsOf = (fields) => optional(someOf(fields));

const memberOf = (list) => fc.noBias(fc.nat(list.length - 1)).map((at) => list[at]);

/** Draws from a fixed sample, since to generate a text takes far longer than to call a function on it. */
export const pooled = (arbitrary) => memberOf(fc.sample(arbitrary, { seed: SEED, numRuns: 5000 }));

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

/** The tests' own generators. */
export function generatedInputs() {
  return {
    uri: pooled(arbitraries.uri),
    uriReference: pooled(arbitraries.uriReference),
    iriReference: pooled(arbitraries.iriReference),
    text: pooled(fc.oneof({ weight: 2, arbitrary: arbitraries.anyText }, webUrl)),
    url: pooled(fc.oneof({ weight: 3, arbitrary: webUrl }, mutated(webUrl), arbitraries.uri)),
    plain: pooled(fc.oneof(oneOf("a", "b", "k"), arbitraries.plainText)),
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
