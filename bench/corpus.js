// The inputs: real URLs where they are at hand, and else a seeded set of the same make.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve(process.env.URIREF_DATA ?? "../shared", "corpus");
const isReal = existsSync(folder);

export const source = isReal
  ? "the corpus of real URLs"
  : "a generated set (no corpus: set URIREF_DATA)";

/** A copy that is neither a slice nor a concatenation, as text from the network is. */
export const flat = (text) => Buffer.from(text).toString();

let state = 3986;
function below(limit) {
  state = (state * 48271) % 2147483647;
  return state % limit;
}
const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
const word = (letters = "abcdefghijklmnopqrstuvwxyz") =>
  some(10, () => letters[below(letters.length)]).join("");
const iri = () => `http://${word()}.example/resource/${word("市町村県東西南北山川")}`;

const GENERATORS = {
  "urls.txt": () => {
    const query = below(10) ? "" : `?${some(3, () => `${word()}=${word()}`).join("&")}`;
    return `http${below(2) ? "s" : ""}://www.${word()}.com/${some(4, () => word()).join("/")}${query}`;
  },
  "request-targets.txt": () => `/${some(4, () => word()).join("/")}.html`,
  "schema-refs.tsv": () => `#/definitions/${word()}\thttps://example.com/${word()}.json`,
  "page-links.tsv": () =>
    `${["#", "../", "", ""][below(4)]}${word()}.html\thttps://example.com/${word()}/${word()}.html`,
  "iris.txt": iri,
  "escaped.txt": () => encodeURI(iri()),
  "idn-hosts.txt": () => `${word("äöüéabcde")}.example`,
};

export function lines(file) {
  const all = isReal
    ? readFileSync(resolve(folder, file), "utf8").split("\n")
    : Array.from({ length: 20_000 }, GENERATORS[file]);
  return all.filter(Boolean).map(flat);
}
