// Folders in which packages are installed as users install them. It needs the npm registry.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll, expect } from "vitest";

export const root = mkdtempSync(join(tmpdir(), "uriref-package-"));
afterAll(() => rmSync(root, { recursive: true }));

/** What test/support/smoke.js reports when all is well. */
export const ALL_WELL = '{"ran":true,"wrong":[]}';

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return { stdout, stderr };
}

export const registry = spawnSync("npm", ["config", "get", "registry"]).stdout.toString().trim();

/** Runs commands as in a terminal: with none of the settings that `npm run` or CI pass on. */
export function shell(folder, tools, commands) {
  const setUp = `unset CI; export PATH="${tools ? tools + delimiter : ""}$PATH" YARN_NPM_REGISTRY_SERVER="${registry}" YARN_REGISTRY="${registry}"`;
  return run(folder, "bash", "-ec", `${setUp}\n${commands}`).stdout;
}

export const tool = (name, folder = ".") => resolve(folder, "node_modules/.bin", name);

/** Runs an npm command that makes tarballs, and gives their paths. */
export function pack(...args) {
  const { stdout } = run(".", "npm", "--silent", ...args, "--pack-destination", root);
  return stdout.match(/^\S+\.tgz$/gm).map((name) => join(root, name));
}

export function installInto(name, packages, manifest = {}) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  return folder;
}

/** What a program prints when it is saved in the folder and run. */
export function outputOf(folder, file, program, flag = "--pending-deprecation") {
  writeFileSync(join(folder, file), program);
  const { stdout, stderr } = run(folder, process.execPath, flag, file);
  expect(stderr).toBe("");
  return stdout.trim();
}
