import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const LAYERS = ["errors", "grammar", "codec", "algorithm", "reference"];
const PACKAGES = {
  "domain/index.ts": ["tldts"],
};

const files = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /^[^/]+\/[^/]+\.ts$/.test(path));

test("each file imports only from its own folder, the layers above it, and its own packages", () => {
  expect(files.length).toBeGreaterThan(40);
  const strays = files.flatMap((file) => {
    const layer = LAYERS.indexOf(file.split("/")[0]);
    const allowed = [
      "./",
      ...(layer < 0 ? LAYERS : LAYERS.slice(0, layer)).map((name) => `../${name}/`),
      ...(layer < 0 && file.endsWith("/index.ts") ? ["../index.js"] : []),
      ...(PACKAGES[file] ?? []),
    ];
    return Array.from(
      readFileSync(`src/${file}`, "utf8").matchAll(/ from "(.*)";/g),
      (match) => match[1],
    )
      .filter((source) => !allowed.some((start) => source.startsWith(start)))
      .map((source) => `${file}: ${source}`);
  });
  expect(strays).toEqual([]);
});
