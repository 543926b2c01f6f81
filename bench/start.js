// What a short-lived program pays: loading a package and using it once, in new processes.
// Usage: npm run bench:start

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, runtime } from "./statistics.js";

const ROUNDS = 31;

/** The most that an entry point should take, as a multiple of fast-uri's time. */
const TARGET = 1.5;

const WEB = '"HTTP://Example.com:80/a/./b?q#f"';
const BASE = '"http://h/a/b"';
const IPV6 = '"http://[2001:DB8:0::1]/"';
const IRI = '"http://h/é"';
const IDN = '"http://Bücher.example/"';

const withClass = `const ref = lib.UriReference.parse(${WEB}); ref.normalize(); lib.UriReference.parse("../c").resolveWith(${BASE})`;
const withFunctions = `lib.parse(${WEB}); lib.normalize(${WEB}); lib.resolve(${BASE}, "../c")`;
const twoPeers = (use) => ({ "fast-uri": use, "uri-js": use });

/** For each first use, each package's code. The package is `lib`. */
const USES = {
  "parse, normalize and resolve": {
    ...twoPeers(withFunctions),
    "@hyperjump/uri": `lib.parseUri(${WEB}); lib.normalizeUri(${WEB}); lib.resolveUri("../c", ${BASE})`,
    uriref: withClass,
    "uriref/core": withClass,
    "uriref/text": `lib.split(${WEB}); lib.normalize(${WEB}); lib.resolve(${BASE}, "../c")`,
    "uriref/ajv": `const { parse, serialize, resolve } = lib.uriResolver; serialize(parse(${WEB})); resolve(${BASE}, "../c")`,
    "uriref/compat": withFunctions,
  },
  "resolve and relativize": {
    "@hyperjump/uri": `lib.toRelativeUri(${BASE}, lib.resolveUri("../c", ${BASE}))`,
    "uriref/text": `lib.relativize(${BASE}, lib.resolve(${BASE}, "../c"))`,
  },
  "an IPv6 address": {
    ...twoPeers(`lib.normalize(${IPV6})`),
    "@hyperjump/uri": `lib.normalizeUri(${IPV6})`,
    uriref: `lib.UriReference.parse(${IPV6}).normalize()`,
  },
  "an IRI": {
    ...twoPeers(`lib.normalize(${IRI})`),
    "@hyperjump/uri": `lib.normalizeIri(${IRI})`,
    uriref: `lib.IriReference.parse(${IRI}).encode()`,
  },
  "an international host": {
    ...twoPeers(`lib.normalize(${IDN})`),
    uriref: `lib.IriReference.parse(${IDN}).encode()`,
  },
  "a validator": {
    ...twoPeers(`lib.parse(${WEB}).host === "example.com"`),
    "@hyperjump/uri": `lib.parseUri(${WEB}).host.toLowerCase() === "example.com"`,
    uriref: `new lib.UriValidator({ hosts: ["example.com"] }).test(${WEB})`,
  },
  "a template": {
    "url-template": 'lib.parseTemplate("/{a}{?b}").expand({ a: "x y", b: 1 })',
    "uriref/template": 'lib.UriTemplate.parse("/{a}{?b}").expand({ a: "x y", b: 1 })',
  },
};

/** A folder in which every package is installed alike, so that none is found sooner. */
function install() {
  const folder = mkdtempSync(join(tmpdir(), "uriref-start-"));
  const copy = (from, to) =>
    cpSync(new URL(from, import.meta.url), join(folder, "node_modules", to), { recursive: true });
  copy("node_modules", "");
  copy("../dist", "uriref/dist");
  copy("../package.json", "uriref/package.json");
  return folder;
}

const WAYS = {
  require: ["cjs", (name) => `require("${name}")`],
  import: ["mjs", (name) => `await import("${name}").then((all) => all.default ?? all)`],
};

/** The milliseconds that a new process takes to load a package, and then to use it. */
function timeOnce(folder, way, name, use) {
  const [extension, load] = WAYS[way];
  const file = join(folder, `program.${extension}`);
  writeFileSync(
    file,
    `const start = performance.now(); const lib = ${load(name)}; const loaded = performance.now();
    ${use}; const used = performance.now(); console.log(JSON.stringify([loaded - start, used - loaded]));`,
  );
  return JSON.parse(execFileSync(process.execPath, ["--no-warnings", file]));
}

function report(folder, way, label, sides) {
  const names = Object.keys(sides);
  // The packages take turns, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from({ length: ROUNDS }, () =>
    names.map((name) => timeOnce(folder, way, name, sides[name])),
  );
  const total = ([load, use]) => load + use;
  console.log(`\n${label}, by ${way}`);
  for (const [at, name] of names.entries()) {
    const times = [([load]) => load, ([, use]) => use, total].map((pick) =>
      median(rounds.map((round) => pick(round[at])))
        .toFixed(1)
        .padStart(7),
    );
    const ratio = median(rounds.map((round) => total(round[at]) / total(round[0])));
    const hasTarget = name.startsWith("uriref") && sides === Object.values(USES)[0];
    const met = (limit) => (ratio <= limit ? "met" : "missed");
    const verdict = hasTarget ? `  target of ${TARGET} ${met(TARGET)}, goal of 1 ${met(1)}` : "";
    console.log(`  ${name.padEnd(18)}${times.join("")}${ratio.toFixed(2).padStart(7)}×${verdict}`);
  }
}

console.log(
  `${runtime}. Median ms of ${ROUNDS} processes: load, first use, both, and the ratio to the first row.`,
);
const folder = install();
try {
  for (const [label, sides] of Object.entries(USES)) {
    for (const way of Object.keys(WAYS)) report(folder, way, label, sides);
  }
} finally {
  rmSync(folder, { recursive: true });
}
