// The law of the replacement for fast-uri: wherever fast-uri's `parse` gives the host that `URL` reads, or an `error`,
// so does ours.

import fc from "fast-check";
import fastUri from "fast-uri";
import { concat, oneOf, textOf } from "./arbitraries.js";

const PAGE = "https://page.test/a/";

const HOST_PIECES = [
  ...["example", ".", ".", "com", "B", "0x7f", "1", "010", "2130706433", "256", "_", "xn--"],
  ...[
    "ｅ",
    "１",
    "\u00AD",
    "\u200D",
    "é",
    "ß",
    "。",
    "＠",
    "%41",
    "%2e",
    "%25",
    "%40",
    "%C3%A9",
    "%E9",
  ],
  ...["%", "@", ":", ":80", "\\", "\t", "\n", " ", "[", "]", "[::1]", '"', "|"],
];

/** Texts with and without a scheme, whose slashes and hosts are awkward. */
export const hostileText = concat(
  oneOf("https:", "https:", "HTTP:", "ws:", "x:", "file:", "", "", " "),
  fc.oneof({ weight: 3, arbitrary: fc.constant("//") }, textOf([..."///\\\\\t\n\r"], 3)),
  textOf(HOST_PIECES, 3, 1),
  oneOf("", "/", "/a?b#c"),
);

function attempt(call) {
  try {
    return call();
  } catch {
    return undefined;
  }
}

const hostByUrl = (text) => attempt(() => new URL(text, PAGE).hostname.replace(/^\[|]$/g, ""));

/** What a program that checks `parse(text)` learns: that the text is bad, the true host, or something else. */
export function verdictOf(library, text) {
  const { error, host = "page.test" } = library.parse(text);
  if (error) return "error";
  return host === hostByUrl(text) ? "true host" : "misled";
}

/** The ways in which a replacement is more trusting than fast-uri on a text, and on what it makes of that text. */
export function breachesOf(replacement, text) {
  const breaches = [];
  const writers = [
    (library) => library.normalize(text),
    (library) => library.resolve(PAGE, text),
    (library) => library.resolve(text, "b"),
  ];
  const written = writers.map((write) => attempt(() => write(replacement)));
  for (const one of [text, ...written.filter((result) => result !== undefined)]) {
    const [ours, theirs] = [replacement, fastUri].map((library) => verdictOf(library, one));
    if (theirs !== "misled" && ours !== theirs)
      breaches.push(`parse(${one}): ${ours}, not ${theirs}`);
  }
  for (const [at, write] of writers.entries()) {
    const theirs = attempt(() => write(fastUri));
    if (theirs === undefined || verdictOf(fastUri, theirs) !== "true host") continue;
    // fast-uri's result is no model if it leads elsewhere than the text does, as for `x://a@b@h`.
    if (hostByUrl(theirs) !== hostByUrl(text)) continue;
    if (hostByUrl(written[at]) !== hostByUrl(theirs))
      breaches.push(`${written[at]}, not ${theirs}`);
  }
  return breaches;
}
