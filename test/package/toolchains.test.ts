// The tarball under bundlers, dev servers and other runtimes. These tests install from the npm registry.

import {
  copyFileSync,
  cpSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { beforeAll, describe, expect, test } from "vitest";
import { ALL_WELL, installInto, outputOf, pack, root, run, tool } from "./support.js";

const BUNDLERS = ["webpack", "vite", "esbuild"];

/** For each entry point, some exports with a call of each and its result. */
const CALLS = {
  uriref: {
    IriReference: ['IriReference.fromUri("http://xn--9ca/%C3%A9").href', "http://é/é"],
    hostToAscii: ['hostToAscii("É.test")', "xn--9ca.test"],
  },
  "uriref/core": { join: ['join("x:/a/b", "../c").href', "x:/c"] },
  "uriref/ajv": { uriResolver: ['uriResolver.resolve("a/b", "c")', "a/c"] },
  "uriref/compat": { normalize: ['normalize("HTTP://é:80")', "http://xn--9ca/"] },
  "uriref/domain": { domainParts: ['domainParts("a.b.co.uk").domain', "b.co.uk"] },
  "uriref/schemes": { toFilePath: ['toFilePath("file:///a%20b")', "/a b"] },
  "uriref/template": { UriTemplate: ['UriTemplate.parse("{/a}").expand({ a: 1 })', "/1"] },
  "uriref/web": {
    pathParts: ['pathParts("/a b.c").filename', "a%20b.c"],
    guessUri: ['guessUri("É.test").href', "https://xn--9ca.test"],
  },
};

let project;

beforeAll(() => {
  project = installInto("toolchains", [
    ...pack("pack"),
    ...["tldts@7", "webpack@5", "vite@8", "esbuild@0.28", "jest@30", "jest-environment-jsdom@30"],
  ]);
  for (const file of ["rfc-examples.js", "smoke.js", "smoke-entry.js"])
    copyFileSync(`test/support/${file}`, join(project, file));
  copyFileSync("test/package/bundle-each.cjs", join(project, "bundle-each.cjs"));
});

/** The bundle of each of the programs. */
function bundleEach(programs, ...args) {
  const entries = join(project, "entries");
  rmSync(entries, { recursive: true, force: true });
  mkdirSync(entries);
  for (const [at, program] of programs.entries()) writeFileSync(join(entries, `${at}.js`), program);
  expect(run(project, process.execPath, "bundle-each.cjs", ...args).stderr).toBe("");
  return programs.map((_, at) => readFileSync(join(project, `bundles/${at}.js`), "utf8"));
}

describe.each(BUNDLERS)("%s", (bundler) => {
  test("bundles the whole library, which then needs ECMAScript alone", () => {
    const [bundle] = bundleEach(['import "../smoke-entry.js";'], bundler);
    expect(runInNewContext(`${bundle}; report`)).toBe(ALL_WELL);
  });

  // What is shaken out decides what the minifier inlines, so each export has a bundle of its own.
  test.each(Object.entries(CALLS))("bundles each export of %s alone", (entry, calls) => {
    const library = createRequire(join(project, "package.json"))(entry);
    const names = Object.keys(library);
    expect(names).toEqual(expect.arrayContaining(Object.keys(calls)));
    const bundles = bundleEach(
      names.map((name) => `import { ${name} as kept } from "${entry}"; globalThis.kept = kept;`),
      bundler,
    );
    for (const [at, name] of names.entries()) {
      const [call, expected] = calls[name] ?? ["typeof kept", typeof library[name]];
      const program = `${bundles[at]}; ${call.replace(name, "kept")}`;
      expect(runInNewContext(program, {}, `${name}.js`), name).toBe(expected);
    }
  });

  test("gives one copy to a program that both imports and requires", () => {
    writeFileSync(join(project, "requires.cjs"), 'exports.required = require("uriref");');
    const [bundle] = bundleEach(
      [
        `import { UriReference } from "uriref/core"; import { required } from "../requires.cjs";
         globalThis.isOne = required.UriReference === UriReference;`,
      ],
      bundler,
    );
    expect(runInNewContext(`${bundle}; isOne`)).toBe(true);
  });

  test("finds the tables under the condition development", () => {
    const program = `import { hostToAscii } from "uriref"; globalThis.hosts = ["É", "é"].map(hostToAscii).join();`;
    const [bundle] = bundleEach([program], bundler, "development");
    expect(runInNewContext(`${bundle}; hosts`)).toBe("xn--9ca,xn--9ca");
  });

  test("leaves the tables out under platform-idna", () => {
    const program = `import { IriReference } from "uriref"; globalThis.href = IriReference.parse("//É.test").encode().href;`;
    const [[withTables], [without]] = [[], ["platform-idna"]].map((conditions) =>
      bundleEach([program], bundler, ...conditions),
    );
    expect([withTables, without].map((bundle) => bundle.includes("checkBidi"))).toEqual([
      true,
      false,
    ]);
    expect(runInNewContext(`${without}; href`, { URL })).toBe("//xn--9ca.test");
  });
});

describe("Vite's dev server", () => {
  const APP = `
    import { createRequire } from "node:module";
    import { IriReference } from "uriref";
    const hasTables = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes("node_modules/tr46"));
    const before = hasTables();
    export default [before, IriReference.parse("//É.test").encode().href, hasTables()].join();`;

  function expectSsrWorks(folder, config) {
    writeFileSync(join(folder, "app.mjs"), APP);
    const program = `
      import { createServer } from "vite";
      const server = await createServer({ root: ${JSON.stringify(folder)}, logLevel: "error", server: { middlewareMode: true, ws: false }, ...${JSON.stringify(config)} });
      console.log((await server.ssrLoadModule("/app.mjs")).default);
      await server.close();`;
    expect(outputOf(project, "ssr.mjs", program, "--no-deprecation")).toBe(
      "false,//xn--9ca.test,true",
    );
  }

  test.each([[[]], [["uriref"]], [true]])(
    "runs it with noExternal: %j, and loads the tables only for a host",
    (noExternal) => expectSsrWorks(project, { ssr: { noExternal } }),
  );

  test("runs a linked copy", () => {
    const [app, copy] = ["app", "linked"].map((name) => join(root, name));
    cpSync(join(project, "node_modules/uriref"), copy, { recursive: true });
    symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
    mkdirSync(join(app, "node_modules"), { recursive: true });
    symlinkSync(copy, join(app, "node_modules/uriref"));
    expectSsrWorks(app, {});
  });
});

test("it works under Jest's jsdom environment", () => {
  // Jest loads the package itself; only the test's own modules are made CommonJS.
  const flags = ["--bundle", "--packages=external", "--format=cjs", "--outfile=smoke-entry.cjs"];
  run(project, tool("esbuild"), "smoke-entry.js", ...flags);
  const program = `test("smoke", () => { require("./smoke-entry.cjs"); expect([typeof document, report]).toEqual(["object", '${ALL_WELL}']); });`;
  writeFileSync(join(project, "smoke.test.js"), program);
  expect(run(project, tool("jest", project), "--env=jsdom", "smoke.test.js").stderr).toMatch(
    /1 passed/,
  );
});

test.each([
  ["deno@2", "run"],
  ["bun@1", "run"],
])("it works in %s", (runtime, command) => {
  const [name] = runtime.split("@");
  const program = tool(name, installInto(name, [runtime]));
  const flags = ["--bundle", "--packages=external", "--format=esm", "--outfile=smoke.mjs"];
  run(
    project,
    tool("esbuild"),
    "smoke-entry.js",
    "--footer:js=console.log(globalThis.report)",
    ...flags,
  );
  expect(run(project, program, command, "smoke.mjs").stdout.trim()).toBe(ALL_WELL);
});
