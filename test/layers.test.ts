import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const LAYERS = [
  "errors",
  "checks",
  "grammar",
  "codec",
  "algorithm",
  "clients",
  "redact",
  "lenient",
  "edit",
  "reference",
];
const PACKAGES = {
  "domain/index.ts": ["tldts"],
};

const files = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\/.*\.ts$/.test(path) && !path.includes("/dist/"));

const sourcesOf = (file) =>
  Array.from(readFileSync(`src/${file}`, "utf8").matchAll(/ from "(.*)";/g), (match) => match[1]);

function mayImport(file, source) {
  if (source[0] !== ".") return PACKAGES[file]?.includes(source);
  const [folder] = file.split("/");
  const [target] = posix.join(posix.dirname(file), source).split("/");
  if (LAYERS.includes(folder)) return LAYERS.slice(0, LAYERS.indexOf(folder) + 1).includes(target);
  return (
    [...LAYERS, folder].includes(target) || (target === "index.js" && file === `${folder}/index.ts`)
  );
}

test("each file imports only from its own folder, the layers before it, and its own packages", () => {
  expect(files).toContain("web/extract/find.ts");
  const strays = files.flatMap((file) =>
    sourcesOf(file)
      .filter((source) => !mayImport(file, source))
      .map((source) => `${file}: ${source}`),
  );
  expect(strays).toEqual([]);
});

test("no file imports itself through others, not even for a type", () => {
  const importsOf = new Map(
    files.map((file) => [
      file,
      sourcesOf(file).map((source) => posix.join(posix.dirname(file), source.replace(/js$/, "ts"))),
    ]),
  );
  const inCircles = files.filter((file) => {
    const reached = new Set(importsOf.get(file));
    for (const one of reached) for (const next of importsOf.get(one) ?? []) reached.add(next);
    return reached.has(file);
  });
  expect(importsOf.get("text/index.ts")).toContain("text/resolve.ts");
  expect(inCircles).toEqual([]);
});
