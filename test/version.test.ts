import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PAGES } from "./support/doc-examples.js";

const MANIFESTS = [
  "package.json",
  "package-lock.json",
  "src/compat/package/package.json",
  "src/compat/package-uri-js/package.json",
];

/** Each version that the project states for itself. */
function versionsIn(root) {
  const read = (file) => readFileSync(join(root, file), "utf8");
  const inTarballs = PAGES.flatMap(
    (page) => read(page).match(/(?<=uriref\S*-)\d\S*?(?=\.tgz)/g) ?? [],
  );
  expect(inTarballs.length).toBeGreaterThan(5);
  return new Set([
    ...MANIFESTS.map((file) => JSON.parse(read(file)).version),
    JSON.parse(read("package-lock.json")).packages[""].version,
    ...inTarballs,
  ]);
}

test("the manifests, the lock file and the docs' tarballs have one version", () => {
  expect([...versionsIn(".")]).toHaveLength(1);
});

test("one command sets it in all of them", () => {
  const copy = mkdtempSync(join(tmpdir(), "uriref-version-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const file of [...MANIFESTS, ...PAGES]) cpSync(file, join(copy, file));
  execFileSync(process.execPath, [resolve(".ci/set-version.js"), "7.8.9-rc.1"], { cwd: copy });
  expect([...versionsIn(copy)]).toEqual(["7.8.9-rc.1"]);
});
