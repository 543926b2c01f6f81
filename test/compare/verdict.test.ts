// The comparison's own rules, on builds of one function, with the correction that CONTRIBUTING prints.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkEntry, loadCorrections } from "./correction.js";
import { gapsIn } from "./coverage.js";
import { judge } from "./verdict.js";
import { certainTexts } from "./words.js";

async function tableOf(code) {
  const folder = mkdtempSync(join(tmpdir(), "uriref-corrections-"));
  writeFileSync(join(folder, "entry.mjs"), code);
  return loadCorrections(folder).finally(() => rmSync(folder, { recursive: true }));
}

const [, EXAMPLE] = /^```js\n(.*?)^```/ms.exec(readFileSync("docs/CONTRIBUTING.md", "utf8"));
const [entry] = await tableOf(EXAMPLE);

const buildOf = (call, options = [], names = entry.names) => ({
  names,
  call: (_, args) => call(...args),
  optionsOf: () => options,
});
const asGiven = buildOf((text) => text);

async function verdictOn(text, today, correction = entry) {
  const setting = { release: asGiven, today: buildOf(today), corrections: [correction] };
  const { verdict, reason } = await judge(setting, entry.names[0], [text]);
  return `${verdict}: ${reason}`;
}

describe("a correction", () => {
  const HEX = "http://0x7f000001/";
  const mended = () => "http://127.0.0.1/";

  test("passes the right result, and no other", async () => {
    expect(await verdictOn(HEX, mended)).toMatch(/^corrected: .*\(URL\)/);
    expect(await verdictOn(HEX, () => `${mended()}x`)).toMatch(/^FAILS: The result is not/);
    expect(await verdictOn(HEX, (text) => text)).toMatch(/^FAILS: The result is not/);
  });

  test("excuses no call that it does not pick", async () => {
    expect(await verdictOn("http://h/", mended)).toMatch(/^FAILS: No correction/);
  });

  test.each([
    [true, /^FAILS: URL finds no fault in the old/],
    [false, /^FAILS: URL finds fault with the correction/],
  ])("fails if its witness always answers %s", async (answer, verdict) => {
    const witness = { program: "URL", accepts: async () => answer };
    expect(await verdictOn(HEX, mended, { ...entry, witness })).toMatch(verdict);
  });

  test.each([
    [{ covers: () => true }, /must have just these/],
    [{ right: undefined }, /must have just these/],
    [{ witness: { rfc: 3986 } }, /needs a witness/],
    [{ witness: { program: "fast-uri", seen: "It differs." } }, /must ask fast-uri/],
  ])("is refused with %j", (change, message) => {
    expect(() => checkEntry({ ...entry, ...change })).toThrow(message);
  });

  test.each(["uriref/text", "../../../src/index.js"])("may not import %s", async (source) => {
    await expect(tableOf(`import * as today from "${source}";`)).rejects.toThrow(/today's build/);
  });
});

test("a gate may take a new option, but not a text that it refused", async () => {
  const refuse = () => {
    throw new TypeError();
  };
  const setting = {
    release: buildOf(refuse, ["old"], ["isUri"]),
    today: buildOf(() => true, ["old", "added"], ["isUri"]),
    corrections: [],
  };
  const verdictWith = async (options) => (await judge(setting, "isUri", ["a", options])).verdict;
  expect(await verdictWith({ added: 1 })).toBe("gained");
  expect(await verdictWith({ old: 1 })).toBe("FAILS");
});

test("an export or an option with no call is a gap", () => {
  const today = buildOf(() => 1, ["a", "b"], ["called", "added"]);
  expect(gapsIn(today, today.names, new Map([["called", new Set(["a"])]]))).toEqual([
    "called has no call with b",
    "added has no call",
  ]);
});

test("a word of one build alone is tried, whichever build has it", () => {
  const texts = certainTexts(["both", "gone"], ["both", "added"]);
  expect(["both", "gone", "added"].map((word) => texts.includes(word))).toEqual([
    false,
    true,
    true,
  ]);
  expect(texts).toContain("https://h/?both=1&gone=1&added=1");
});
