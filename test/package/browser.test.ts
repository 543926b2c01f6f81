// A bundle of the built package, in headless Chromium. CHROMIUM names the program, if not on PATH.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("No Chromium on PATH: install it, or set CHROMIUM");
  return found;
}

let browser;
let page;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: ["test/support/smoke-entry.js"],
    bundle: true,
    write: false,
    logLevel: "error",
  });
  browser = await chromium.launch({
    executablePath: findChromium(),
    // Chromium cannot sandbox itself as root.
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
  page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
});

afterAll(() => browser?.close());

test("the RFCs' examples and a call into each entry point", async () => {
  expect(JSON.parse(await page.evaluate("report"))).toEqual({ ran: true, wrong: [] });
});
