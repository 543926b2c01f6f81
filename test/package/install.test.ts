// The package as users get it. These tests install from the npm registry.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = mkdtempSync(join(tmpdir(), "uriref-package-"));
afterAll(() => rmSync(root, { recursive: true }));

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return { stdout, stderr };
}

const tool = (name) => resolve("node_modules/.bin", name);

function installInto(name, ...packages) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  return folder;
}

/** Runs a program as ESM and as CommonJS. In it, `load` imports or requires. */
function expectOutput(folder, program, expected) {
  for (const [file, load] of [
    ["use.mjs", "import"],
    ["use.cjs", "require"],
  ]) {
    writeFileSync(
      join(folder, file),
      `const load = (name) => ${load}(name); (async () => { ${program} })();`,
    );
    expect(run(folder, process.execPath, "--pending-deprecation", file)).toEqual({
      stdout: `${expected}\n`,
      stderr: "",
    });
  }
}

const EVERY_ENTRY_BUT_DOMAIN = `
  const [all, core, ajv, schemes, web, template] = await Promise.all(
    ["", "/core", "/ajv", "/schemes", "/web", "/template"].map((entry) => load("uriref" + entry)));
  const references = [
    all.IriReference.parse("http://é.test/").encode(),
    core.UriReference.parse("b").resolveWith("x:/a"),
    schemes.fromFilePath("/a b"),
    web.guessUri("h.test"),
  ];
  let error;
  try { template.UriTemplate.parse("{"); } catch (thrown) { error = thrown; }
  console.log(references.join(" "), ajv.formats.uri("x:"), all.punycodeEncode("é"),
    references.every((reference) => reference instanceof all.UriReference), error instanceof core.UriError);`;
const EXPECTED = "http://xn--9ca.test/ x:/b file:///a%20b https://h.test true 9ca true true";

const CONSUMER = `
  import { IriReference, join, type Components, UriReference } from "uriref";
  import { UriReference as FromCore } from "uriref/core";
  import { formats } from "uriref/ajv";
  import { domainParts } from "uriref/domain";
  import { fromFilePath } from "uriref/schemes";
  import { UriTemplate } from "uriref/template";
  import { guessUri } from "uriref/web";
  import type { Options } from "ajv";
  import { uriResolver } from "uriref/ajv";

  export const references: FromCore[] = [IriReference.parse("é").encode(), fromFilePath("/"), guessUri("a.b"), join("a:", "b")];
  export const iri: IriReference = join(IriReference.parse("a:"), "b").withParams({ a: [1] });
  export const parts: Components = UriReference.parse("a").components;
  export const domain: string | undefined = domainParts(iri)?.domain;
  export const options: Options = { formats, uriResolver };
  // @ts-expect-error
  export const uri: UriReference = iri;
  // @ts-expect-error
  new UriReference("a");
  // @ts-expect-error
  UriTemplate.parse("{id}").expand({ di: 1 });`;

describe("the tarball", () => {
  let tarball;
  let withPeers;
  beforeAll(() => {
    tarball = join(
      root,
      run(".", "npm", "pack", "--silent", "--pack-destination", root).stdout.trim(),
    );
    withPeers = installInto("with-peers", tarball, "tldts@7", "ajv@8");
  });

  test("works by import and by require, with one set of classes, no warning and no tldts", () => {
    const folder = installInto("alone", tarball);
    expectOutput(folder, EVERY_ENTRY_BUT_DOMAIN, EXPECTED);
    expectOutput(folder, `try { await load("tldts"); } catch { console.log("absent"); }`, "absent");
  });

  test("core, ajv, schemes and template load no other package", () => {
    const folder = installInto("bare", tarball);
    for (const name of ["tr46", "punycode"])
      rmSync(join(folder, "node_modules", name), { recursive: true });
    expectOutput(
      folder,
      `for (const entry of ["core", "ajv", "schemes", "template"]) await load("uriref/" + entry); console.log("loaded");`,
      "loaded",
    );
  });

  test("uriref/domain works once tldts is there", () => {
    expectOutput(
      withPeers,
      `console.log((await load("uriref/domain")).domainParts("a.b.co.uk").domain);`,
      "b.co.uk",
    );
  });

  test("a reference of one format is an argument in the other", () => {
    const program = `import { createRequire } from "node:module"; import { join } from "uriref";
      console.log(join(createRequire(import.meta.url)("uriref").UriReference.parse("x:/a"), "b").href);`;
    writeFileSync(join(withPeers, "both.mjs"), program);
    expect(run(withPeers, process.execPath, "both.mjs").stdout).toBe("x:/b\n");
  });

  test.each([
    ["nodenext", "nodenext", "consumer.mts"],
    ["nodenext", "nodenext", "consumer.cts"],
    ["esnext", "bundler", "consumer.ts"],
  ])("has types under %s and %s, for %s", (module, resolution, file) => {
    writeFileSync(join(withPeers, file), CONSUMER);
    run(
      withPeers,
      tool("tsc"),
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
      file,
    );
  });

  test("passes publint and Are the Types Wrong", () => {
    run(".", tool("publint"), "run", tarball, "--strict");
    run(".", tool("attw"), tarball, "--profile", "node16");
  });
});

test("the last commit installs from git", () => {
  expectOutput(
    installInto("from-git", `git+${pathToFileURL(resolve("."))}`),
    EVERY_ENTRY_BUT_DOMAIN,
    EXPECTED,
  );
});
