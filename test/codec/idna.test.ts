// The short cut past tr46, held equal to it.

import tr46 from "tr46";
import { expect, test } from "vitest";
import { STABLE_NAME } from "../../src/codec/idna.js";
import { hostToAscii } from "../../src/index.js";
import { unlessRefused } from "../support/errors.js";
import { HAS_MORE_RUNS, IS_QUICK } from "../support/runs.js";

const stable = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
  (character) => character !== "." && STABLE_NAME.test(character),
);

const OPTIONS = { checkBidi: true, checkJoiners: true, verifyDNSLength: true };
const differing = (hosts) =>
  hosts.filter(
    (host) => unlessRefused(() => hostToAscii(host)) !== (tr46.toASCII(host, OPTIONS) ?? undefined),
  );

test.skipIf(IS_QUICK)("each stable character converts as by tr46, alone and beside others", () => {
  expect(stable.length).toBeGreaterThan(30_000);
  expect(differing(stable.flatMap((one) => [one, `a${one}`, `${one}${one}.${one}`]))).toEqual([]);
});

test.skipIf(IS_QUICK)("pairs of them convert as by tr46", () => {
  // All of the alphabets, and every 500th of the Han characters and Hangul syllables.
  const some = stable.filter((character, at) => character < "\u4E00" || at % 500 === 0);
  const step = HAS_MORE_RUNS ? 1 : 7;
  const pairs = some.flatMap((first, at) =>
    some.filter((_, other) => (at + other) % step === 0).map((second) => first + second),
  );
  expect(differing(pairs)).toEqual([]);
});

test("no stable character composes with the one before it", () => {
  // Whatever composes stands after the first place in some character's decomposition.
  const composing = new Set();
  for (let code = 0; code < 0x20000; code++) {
    for (const part of [...String.fromCodePoint(code).normalize("NFD")].slice(1))
      composing.add(part);
  }
  expect(stable.filter((character) => composing.has([...character.normalize("NFD")][0]))).toEqual(
    [],
  );
});

test("a stable name is still held to the lengths of DNS and to its own xn-- labels", () => {
  const hosts = [
    "é".repeat(60),
    "é..a",
    ".é",
    `${"é.".repeat(40)}a`,
    "xn--a.é",
    "é.xn--9ca",
    "א.1",
  ];
  expect(differing(hosts)).toEqual([]);
});
