// The built package under the resolution condition `platform-idna`.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { hostToAscii } from "../../src/index.js";
import { describeWithData, readLines } from "../support/data.js";
import { PLATFORM_IDNA_CASES } from "../support/platform-idna.js";

/** What an expression gives under `node -C platform-idna`. It has `uriref`, `attempt` and `input`. */
function underCondition(expression, input = null, load = "await import") {
  const program = `
    import { readFileSync } from "node:fs";
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const uriref = { ...${load}("uriref"), ...${load}("uriref/web"), ...${load}("uriref/domain") };
    const input = JSON.parse(readFileSync(0));
    const attempt = (call) => { try { return call(uriref); } catch (error) { return error.code; } };
    console.log(JSON.stringify(${expression}));`;
  const args = ["-C", "platform-idna", "--input-type=module", "-e", program];
  return JSON.parse(execFileSync(process.execPath, args, { input: JSON.stringify(input) }));
}

test.each(["await import", "require"])("hosts convert by %s, and tr46 is not loaded", (load) => {
  const calls = PLATFORM_IDNA_CASES.map(([call]) => `attempt((uriref) => uriref.${call})`);
  const hasTables = `Object.keys(require.cache).some((file) => /node_modules.tr46/.test(file))`;
  expect(underCondition(`[[${calls}], ${hasTables}]`, null, load)).toEqual([
    PLATFORM_IDNA_CASES.map(([, expected]) => expected),
    false,
  ]);
});

test("strict says why it throws", () => {
  const message = `(() => { try { uriref.hostToAscii("a", { strict: true }); } catch (error) { return error.message; } })()`;
  expect(underCondition(message)).toMatch(/strict.*URL.*platform-idna/);
});

test("a URL that converts nothing is named as the cause", () => {
  const message = `(() => {
    globalThis.URL = class { constructor(href) { this.href = href; } };
    try { uriref.hostToAscii("bücher.ｅxample"); } catch (error) { return error.message; } })()`;
  expect(underCondition(message)).toMatch(/URL converts no host/);
});

describeWithData("the corpus", () => {
  test("each host converts as by tr46, in either case, and back", () => {
    const hosts = readLines("corpus/idn-hosts.txt");
    const both = [...hosts, ...hosts.map((host) => host.toUpperCase())];
    expect(underCondition("input.map((host) => uriref.hostToAscii(host))", both)).toEqual(
      both.map((host) => hostToAscii(host)),
    );
    const encoded = hosts.map((host) => hostToAscii(host));
    expect(underCondition("input.map(uriref.hostToUnicode)", encoded)).toEqual(hosts);
  });
});
