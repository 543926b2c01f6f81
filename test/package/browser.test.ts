// A bundle of the built package, in headless Chromium. CHROMIUM names the program, if not on PATH.

import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hostToAscii } from "../../src/index.js";
import { describeWithData, readLines } from "../support/data.js";
import { PLATFORM_IDNA_CASES } from "../support/platform-idna.js";

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("No Chromium on PATH: install it, or set CHROMIUM");
  return found;
}

let browser;

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    // Chromium cannot sandbox itself as root.
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
});

afterAll(() => browser?.close());

/** A page that has run the bundle of a program. */
async function pageWith(contents, conditions) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: resolve("test/support") },
    conditions,
    bundle: true,
    write: false,
    logLevel: "error",
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

test.each([[undefined], [["platform-idna"]]])(
  "the RFCs' examples and a call into each entry point, under the conditions %j",
  async (conditions) => {
    const page = await pageWith(readFileSync("test/support/smoke-entry.js"), conditions);
    expect(JSON.parse(await page.evaluate("report"))).toEqual({ ran: true, wrong: [] });
  },
);

test("the documented import map loads the modules as they are", async () => {
  const [, html] = /```html\n(.*?)```/s.exec(readFileSync("docs/bundling.md", "utf8"));
  const page = await browser.newPage();
  // Every request is answered from this folder, so none leaves the browser.
  await page.route("**", (route) => {
    const path = new URL(route.request().url()).pathname.replace("/node_modules/uriref/", "");
    return route.fulfill(
      path === "/" ? { contentType: "text/html; charset=utf-8", body: html } : { path },
    );
  });
  const logged = page.waitForEvent("console");
  await page.goto("http://localhost/");
  expect((await logged).text()).toBe("https://xn--bcher-kva.example/");
});

describe("platform-idna", () => {
  let page;
  beforeAll(async () => {
    const program = `import * as main from "uriref"; import * as web from "uriref/web"; import * as domain from "uriref/domain";
      globalThis.uriref = { ...main, ...web, ...domain };`;
    page = await pageWith(program, ["platform-idna"]);
  });

  test.each(PLATFORM_IDNA_CASES)("%s is %s", async (call, expected) => {
    const attempt = `(() => { try { return uriref.${call}; } catch (error) { return error.code; } })()`;
    expect(await page.evaluate(attempt)).toBe(expected);
  });

  describeWithData("the corpus", () => {
    test("each host converts as by tr46, in either case", async () => {
      const hosts = readLines("corpus/idn-hosts.txt").flatMap((host) => [host, host.toUpperCase()]);
      expect(await page.evaluate(`${JSON.stringify(hosts)}.map(uriref.hostToAscii)`)).toEqual(
        hosts.map(hostToAscii),
      );
    });
  });
});
