// A bundle of the built package, in headless Chromium. CHROMIUM names the program, if not on PATH.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as examples from "../support/rfc-examples.js";

const ENTRIES = ["", "/ajv", "/schemes", "/web", "/domain", "/template"];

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
    stdin: {
      contents: ENTRIES.map((entry) => `export * from "uriref${entry}";`).join(""),
      resolveDir: process.cwd(),
    },
    bundle: true,
    globalName: "uriref",
    write: false,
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

test.each([
  ["EXAMPLE_URIS", "(text) => uriref.UriReference.parse(text).scheme"],
  ["RESOLUTIONS", `(text) => uriref.UriReference.parse(text).resolveWith("${examples.BASE}").href`],
  ["NORMAL_FORMS", "(text) => uriref.UriReference.parse(text).normalize().href"],
  ["IRI_TO_URI", "(text) => uriref.IriReference.parse(text).encode().href"],
  ["URI_TO_IRI", "(text) => uriref.IriReference.fromUri(text).href"],
  ["PUNYCODE", "(text) => uriref.punycodeEncode(text)"],
])("the RFCs' %s", async (name, convert) => {
  const cases = { ...examples }[name];
  const results = await page.evaluate(
    `${JSON.stringify(cases.map(([input]) => input))}.map(${convert})`,
  );
  expect(results).toEqual(cases.map(([, expected]) => expected));
});

test.each([
  ['uriref.percentDecode("%80", { encoding: "windows-1252" })', "€"],
  ['uriref.uriResolver.resolve("a/b", "c")', "a/c"],
  ['uriref.parseData("data:;base64,SGk=").bytes.join()', "72,105"],
  ['uriref.cleanUri("💩.la/?utm_source=x")', "https://xn--ls8h.la/"],
  ['uriref.domainParts("a.b.co.uk").domain', "b.co.uk"],
  ['uriref.UriTemplate.parse("{/a}").match("/b").a', "b"],
])("%s", async (expression, expected) => {
  expect(await page.evaluate(expression)).toBe(expected);
});
