// `npm run set-version -- 1.2.3`: sets the version in the three manifests, the lock file and the docs.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const FOLDERS = [".", "src/compat/package", "src/compat/package-uri-js"];
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];
const VERSION = "\\d+\\.\\d+\\.\\d+(?:-[\\w.-]+?)?";

const [version = ""] = process.argv.slice(2);
if (!RegExp(`^${VERSION}$`).test(version)) {
  console.error("Give the version in full, as in: npm run set-version -- 1.2.3");
  process.exit(2);
}

for (const cwd of FOLDERS) {
  const command = `npm version ${version} --no-git-tag-version --allow-same-version`;
  const { status } = spawnSync(command, { cwd, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(1);
}

const inTarballName = RegExp(`(?<=uriref[a-z-]*-)${VERSION}(?=\\.tgz)`, "g");
for (const page of PAGES.filter((path) => path.endsWith(".md")))
  writeFileSync(page, readFileSync(page, "utf8").replace(inTarballName, version));
