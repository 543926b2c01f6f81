// The package as users get it. These tests install from the npm registry.

import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { installInto, outputOf, pack, root, run, shell, tool } from "./support.js";

/** Runs a program as ESM and as CommonJS. In it, `load` imports or requires. */
function expectOutput(folder, program, expected) {
  for (const [file, load] of [
    ["use.mjs", "import"],
    ["use.cjs", "require"],
  ]) {
    const whole = `const load = (name) => ${load}(name); (async () => { ${program} })();`;
    expect(outputOf(folder, file, whole)).toBe(expected);
  }
}

const EVERY_ENTRY_BUT_DOMAIN = `
  const [all, core, ajv, schemes, web, template, text] = await Promise.all(
    ["", "/core", "/ajv", "/schemes", "/web", "/template", "/text"].map((entry) => load("uriref" + entry)));
  const references = [
    all.IriReference.parse("http://é.test/").encode(),
    core.UriReference.parse("b").resolveWith("x:/a"),
    schemes.fromFilePath("/a b"),
    web.guessUri("h.test"),
  ];
  let error;
  try { template.UriTemplate.parse("{"); } catch (thrown) { error = thrown; }
  console.log(references.join(" "), ajv.formats.uri("x:"), all.punycodeEncode("é"),
    references.every((reference) => reference instanceof all.UriReference), error instanceof core.UriError,
    text.resolve("x:/a", "é"), text.UriError === all.UriError);`;
const EXPECTED =
  "http://xn--9ca.test/ x:/b file:///a%20b https://h.test true 9ca true true x:/é true";

describe("the tarball", () => {
  let tarball;
  let withPeers;
  beforeAll(() => {
    [tarball] = pack("pack");
    withPeers = installInto("with-peers", [
      tarball,
      ...["tldts@7", "ajv@8", "@standard-schema/spec@1", "vue@3"],
      ...[
        "typescript-oldest@npm:typescript@5.0",
        "typescript-5@npm:typescript@5",
        "typescript-newest@npm:typescript@7",
      ],
    ]);
  });

  test("works by import and by require, with one set of classes, no warning and no tldts", () => {
    const folder = installInto("alone", [tarball]);
    expectOutput(folder, EVERY_ENTRY_BUT_DOMAIN, EXPECTED);
    expectOutput(folder, `try { await load("tldts"); } catch { console.log("absent"); }`, "absent");
  });

  test("loads no other package until a host needs one", () => {
    const folder = installInto("bare", [tarball]);
    for (const name of ["tr46", "punycode"])
      rmSync(join(folder, "node_modules", name), { recursive: true });
    expectOutput(
      folder,
      `for (const entry of ["core", "text", "ajv", "schemes", "template", "web", "compat"]) await load("uriref/" + entry);
       const { IriReference } = await load("uriref");
       console.log(IriReference.parse("http://h/é").encode().href);`,
      "http://h/%C3%A9",
    );
  });

  test("has the pages that its README links to", () => {
    const folder = join(withPeers, "node_modules/uriref");
    const targets = readFileSync(join(folder, "README.md"), "utf8").match(
      /(?<=\]\()[^)#:]+(?=[)#])/g,
    );
    expect(targets.filter((target) => !existsSync(join(folder, target)))).toEqual([]);
  });

  test("uriref/domain works once tldts is there", () => {
    expectOutput(
      withPeers,
      `console.log((await load("uriref/domain")).domainParts("a.b.co.uk").domain);`,
      "b.co.uk",
    );
  });

  // TypeScript 7 has no `node10`, so there the last of version 5 stands in.
  test.each([
    ["oldest", "commonjs", "node10", "ts"],
    ["5", "commonjs", "node10", "ts"],
    ...["oldest", "newest"].flatMap((version) => [
      [version, "nodenext", "nodenext", "mts"],
      [version, "nodenext", "nodenext", "cts"],
      [version, "esnext", "bundler", "ts"],
    ]),
  ])(
    "has types for the %s TypeScript under %s and %s, in a .%s file",
    (version, module, moduleResolution, extension) => {
      const compile = (name, options) => {
        copyFileSync(`test/package/consumer/${name}.ts`, join(withPeers, `${name}.${extension}`));
        const compilerOptions = {
          strict: true,
          declaration: true,
          outDir: "out",
          target: "es2022",
          types: [],
          esModuleInterop: true,
          module,
          moduleResolution,
          ...options,
        };
        writeFileSync(
          join(withPeers, "tsconfig.json"),
          JSON.stringify({ compilerOptions, files: [`${name}.${extension}`] }),
        );
        run(withPeers, process.execPath, `node_modules/typescript-${version}/bin/tsc`);
      };
      compile("main", { lib: ["es2022"] });
      compile("text", { lib: ["es2022"] });
      compile("subpaths", { lib: ["es2022"] });
      // Vue's own types need a later TypeScript than 5.0.
      if (version !== "oldest") compile("vue", { lib: ["es2022", "dom"], skipLibCheck: true });
    },
  );

  test("has its declarations once, for both import and require", () => {
    const program =
      'import { UriReference } from "uriref"; export const uri = UriReference.parse("");';
    for (const file of ["one.mts", "one.cts"]) writeFileSync(join(withPeers, file), program);
    const flags = ["--module", "nodenext", "--noEmit", "--listFiles", "one.mts", "one.cts"];
    const { stdout } = run(
      withPeers,
      process.execPath,
      "node_modules/typescript-5/bin/tsc",
      ...flags,
    );
    expect(stdout).toContain("uriref/dist/index.d.ts");
    expect(stdout.match(/uri-reference\.d\.ts/g)).toHaveLength(1);
  });

  test("passes publint and Are the Types Wrong", () => {
    run(".", tool("publint", "test/package"), "run", tarball, "--strict");
    run(".", tool("attw", "test/package"), tarball);
  });
});

test("the README's `npm ci` warns of no engine", () => {
  const folder = join(root, "clone");
  mkdirSync(folder);
  for (const file of ["package.json", "package-lock.json"]) copyFileSync(file, join(folder, file));
  const { stderr } = run(folder, "npm", "ci", "--dry-run", "--ignore-scripts", "--engine-strict");
  expect(stderr).not.toContain("EBADENGINE");
});

test.each([
  ["npm install git+", undefined],
  ["yarn add git+", "yarn@1"],
  ["pnpm add git+", "pnpm@12"],
])("the last commit installs by the README's `%s`", (start, manager) => {
  const name = `from-git-${start.split(" ")[0]}`;
  const tools = manager && join(installInto(`${name}-itself`, [manager]), "node_modules/.bin");
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, version: "1.0.0" }));
  const command = readFileSync("README.md", "utf8")
    .split("\n")
    .find((line) => line.startsWith(start));
  shell(folder, tools, command.replaceAll("<URL>", pathToFileURL(resolve("."))));
  expectOutput(folder, EVERY_ENTRY_BUT_DOMAIN, EXPECTED);
});
