// Real dependents of uri-js and fast-uri, with the replacements in their place by the documented recipes.

import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { describeWithData, hasData, pathOf } from "../support/data.js";
import { breachesOf, hostileText } from "../support/host-law.js";
import { MANY } from "../support/runs.js";
import { installInto, outputOf, pack, registry, root, run, shell, tool } from "./support.js";

const STAND_INS = { "fast-uri": "uriref-compat", "uri-js": "uriref-compat-uri-js" };

/** What a program returns, and the package that it loaded under each of the two names. */
function outcomeIn(folder, program) {
  const whole = `(async () => {
    const result = await (async () => { ${program} })();
    const folders = Object.keys(require.cache).flatMap((file) => /.*node_modules.(?:uri-js|fast-uri|uriref-compat(?:-uri-js)?)(?=[/\\\\])/.exec(file) ?? []);
    const loaded = [...new Set(folders.map((name) => require(name + "/package.json").name))].sort();
    console.log(JSON.stringify({ result, loaded }));
  })();`;
  // ajv-formats-draft2019 loads Node's own deprecated `punycode`.
  return JSON.parse(outputOf(folder, "use.cjs", whole, "--no-deprecation"));
}

/** The commands under a heading of docs/migration.md. */
function commandsUnder(heading) {
  const [, section] = readFileSync("docs/migration.md", "utf8").split(`### ${heading}\n`);
  return /^```sh\n(.*?)^```/ms.exec(section)[1];
}

const passesCheck = (folder) =>
  shell(folder, "", `if ${commandsUnder("A check for CI").trim()}; then echo passed; fi`).endsWith(
    "passed\n",
  );

/** Runs those commands as printed, and gives the last one's lines. */
function followRecipe(heading, folder, tools = "") {
  const commands = commandsUnder(heading);
  for (const tarball of tarballs) copyFileSync(tarball, join(folder, basename(tarball)));
  shell(folder, tools, commands);
  return shell(folder, tools, commands.trim().split("\n").at(-1)).trim().split("\n");
}

const REF_OUTCOMES = `return require("./ref-outcomes.cjs")(${JSON.stringify(pathOf("suites/json-schema-ref"))});`;

/** Cases in which uri-js and fast-uri disagree, through programs that rely on uri-js. */
const THROUGH_URI_JS = `
  const found = ["ajv-6", "ajv-8.11"].flatMap((name) => [["c.json", "../c.json"], ["a%b", "a%b"]].map(([$id, $ref]) => {
    const Ajv = require(name);
    return new Ajv().addSchema({ $id, type: "integer" }).validate({ allOf: [{ $ref }] }, "1");
  }));
  require("fs").writeFileSync("c.json", '{ "at": "here" }');
  require("fs").writeFileSync("../c.json", '{ "at": "above" }');
  return [found, (await require("json-refs").resolveRefsAt("../c.json")).resolved];`;

let tarballs;
let folder;
let shown;
const withOriginals = {};

beforeAll(() => {
  tarballs = pack("run", "pack:compat", "--");
  folder = installInto("npm", [
    ...["eslint@9", "ajv@8", "fastify@5", "json-schema-resolver@3", "ajv-formats-draft2019@1"],
    ...["json-refs@3", "ajv-6@npm:ajv@6", "ajv-8.11@npm:ajv@8.11", "uri-js@4"],
  ]);
  shell(folder, "", "npm install --save-dev --prefer-offline --no-audit fast-uri@3");
  copyFileSync("test/support/ref-outcomes.cjs", join(folder, "ref-outcomes.cjs"));
  withOriginals.throughUriJs = outcomeIn(folder, THROUGH_URI_JS);
  if (hasData) withOriginals.refs = outcomeIn(folder, REF_OUTCOMES);
  withOriginals.passesCheck = passesCheck(folder);
  shown = followRecipe("npm", folder);
});

/** What a program returns, once it is shown to have loaded our packages, and neither of theirs. */
function resultOf(program) {
  const { result, loaded } = outcomeIn(folder, program);
  expect(loaded).not.toEqual([]);
  expect(loaded.filter((name) => !name.startsWith("uriref-compat"))).toEqual([]);
  return result;
}

describe("the recipe", () => {
  const BOTH_AJVS = `return ["ajv", "ajv-6"].map((name) => new (require(name))().validate({ $id: "a", allOf: [{ $ref: "#/definitions/n" }], definitions: { n: { type: "integer" } } }, 1));`;
  const expectLoaded = (project, loaded) =>
    expect(outcomeIn(project, BOTH_AJVS)).toEqual({ result: [true, true], loaded });

  function expectStandIns(project, installFromLockFile) {
    expectLoaded(project, Object.values(STAND_INS));
    rmSync(join(project, "node_modules"), { recursive: true });
    installFromLockFile();
    expectLoaded(project, Object.values(STAND_INS));
  }

  test("for npm works, and again from the lock file", () => {
    const lines = shown.filter((line) => /(?:uri-js|fast-uri)@/.test(line));
    expect(lines.length).toBeGreaterThan(4);
    expect(lines.filter((line) => !line.includes("@npm:uriref-compat"))).toEqual([]);
    expectStandIns(folder, () => shell(folder, "", "npm ci --prefer-offline --no-audit"));
  });

  test("has a check that fails with the originals, and passes without them", () => {
    expect([withOriginals.passesCheck, passesCheck(folder)]).toEqual([false, true]);
  });

  test("for npm works once a lock file of version 1 is upgraded", () => {
    const project = installInto("old-lock", ["--lockfile-version=1", "ajv@8", "ajv-6@npm:ajv@6"]);
    expect(passesCheck(project)).toBe(false);
    const [upgrade] = /npm install --lockfile-version[^`]*/.exec(readFileSync("docs/migration.md"));
    shell(project, "", upgrade);
    followRecipe("npm", project);
    expectLoaded(project, Object.values(STAND_INS));
    expect(passesCheck(project)).toBe(true);
  });

  test("has a check that sees the original that npm 10 leaves under a workspace", () => {
    const tools = join(installInto("npm-10", ["npm@10"]), "node_modules/.bin");
    const project = join(root, "workspaces");
    const member = join(project, "member");
    mkdirSync(member, { recursive: true });
    const dependencies = { ajv: "8", "fast-uri": "3" };
    writeFileSync(join(project, "package.json"), JSON.stringify({ workspaces: ["member"] }));
    writeFileSync(join(member, "package.json"), JSON.stringify({ name: "member", dependencies }));
    shell(project, tools, "npm install");
    for (const tarball of tarballs) copyFileSync(tarball, join(project, basename(tarball)));
    // The recipe's last command only reports.
    shell(project, tools, `${commandsUnder("npm").trim()} || true`);
    const { loaded } = outcomeIn(member, 'require("fast-uri");');
    expect([loaded, passesCheck(project)]).toEqual([["fast-uri"], false]);
  });

  test.each([
    ["pnpm", "pnpm@12", "pnpm install", "--frozen-lockfile"],
    ["Yarn", "yarn@1", "yarn install", "--frozen-lockfile"],
    ["Yarn", "@yarnpkg/cli-dist@4", "yarn install", "--immutable"],
  ])("for %s works with %s, and again from the lock file", (heading, manager, install, frozen) => {
    const name = manager.replace(/\W/g, "");
    const tools = join(installInto(`${name}-itself`, [manager]), "node_modules/.bin");
    const project = join(root, name);
    mkdirSync(project);
    const dependencies = { ajv: "8", "ajv-6": "npm:ajv@6", "uri-js": "4" };
    writeFileSync(join(project, "package.json"), JSON.stringify({ name, dependencies }));
    const isPlain = registry.startsWith("http:");
    writeFileSync(
      join(project, ".yarnrc.yml"),
      `nodeLinker: node-modules\nunsafeHttpWhitelist: ${JSON.stringify(isPlain ? [new URL(registry).hostname] : [])}\n`,
    );
    shell(project, tools, install);
    expectLoaded(project, Object.keys(STAND_INS));

    const lines = followRecipe(heading, project, tools);
    expect(lines.length).toBeGreaterThanOrEqual(2);
    expect(lines.filter((line) => !/uriref-compat.*\.tgz/.test(line))).toEqual([]);
    expectStandIns(project, () => shell(project, tools, `${install} ${frozen}`));
  });
});

test("CONTRIBUTING's trial of publishing builds all three packages, and lists their code", () => {
  const trials = readFileSync("docs/CONTRIBUTING.md", "utf8").match(/^npm publish .*--dry-run$/gm);
  const mains = trials.map((command) => {
    for (const name of ["package", "package-uri-js"])
      rmSync(`src/compat/${name}/dist`, { recursive: true, force: true });
    // npm refuses even a trial of a version that the registry has, unless it is forced.
    const listed = shell(".", "", `${command} --force 2>&1`);
    return /dist\/(?:index\.c?js|es5\/uri\.all\.js)/.exec(listed)?.[0];
  });
  expect(mains).toEqual(["dist/index.cjs", "dist/index.js", "dist/es5/uri.all.js"]);
});

test("both pass publint and Are the Types Wrong", () => {
  expect(tarballs).toHaveLength(2);
  for (const tarball of tarballs) {
    run(".", tool("publint", "test/package"), "run", tarball, "--strict");
    run(".", tool("attw", "test/package"), tarball);
  }
});

test.each([
  ["commonjs", "node10", "ts"],
  ["nodenext", "nodenext", "mts"],
])(
  "a strict user of Ajv 8, uri-js and fast-uri compiles under %s",
  (module, moduleResolution, extension) => {
    copyFileSync("test/package/consumer/compat.ts", join(folder, `compat.${extension}`));
    const compilerOptions = {
      strict: true,
      noEmit: true,
      esModuleInterop: true,
      types: [],
      target: "es2018",
      module,
      moduleResolution,
    };
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions, files: [`compat.${extension}`] }),
    );
    run(folder, tool("tsc"));
  },
);

test("uri-js's deep imports give the one module", () => {
  const same = resultOf(`
    return ["", ".js", ".min", ".min.js"].map((end) => require("uri-js/dist/es5/uri.all" + end) === require("uri-js"));`);
  expect(same).toEqual([true, true, true, true]);
});

test("json-refs, Ajv 6 and Ajv 8.11 find what they find with uri-js", () => {
  const { result, loaded } = withOriginals.throughUriJs;
  expect([result[0], loaded]).toEqual([[false, false, false, false], ["uri-js"]]);
  expect(resultOf(THROUGH_URI_JS)).toEqual(result);
});

test.each(Object.keys(STAND_INS))(
  "%s is ES2018 CommonJS for any engine, can be written to, and has no dependency and no IDNA tables",
  (name) => {
    const found = resultOf(`
    const uri = require("${name}");
    const source = require("fs").readFileSync(require.resolve("${name}"), "utf8");
    require("acorn").parse(source, { ecmaVersion: 2018 });
    Object.assign(uri, { code: 1, equal: 2 });
    const { engines, dependencies } = require("${name}/package.json");
    const { parse } = await import("${name}");
    return { engines, dependencies, tables: source.includes("tr46"),
      later: source.match(/\\.(?:at|flat|flatMap|fromEntries|hasOwn|matchAll|replaceAll|trimEnd|trimStart)\\(|globalThis/g), written: [uri.code, uri.equal],
      isOwnDefault: uri.default === uri && uri.fastUri === uri, host: parse("http://é.test").host };`);
    expect(found).toEqual({
      tables: false,
      later: null,
      written: [1, 2],
      isOwnDefault: true,
      host: "xn--9ca.test",
    });
  },
);

test.each(Object.keys(STAND_INS))("%s is under 110 kB, with the notice of punycode", (name) => {
  const installed = join(folder, "node_modules", name);
  const sizes = readdirSync(installed, { recursive: true })
    .map((file) => statSync(join(installed, file)))
    .map((stats) => (stats.isFile() ? stats.size : 0));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(110_000);
  const notice = readFileSync("node_modules/punycode/LICENSE-MIT.txt", "utf8").trim();
  expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain(notice);
});

test.each(Object.keys(STAND_INS))("%s runs punycode only when a host needs it", (name) => {
  const runs = resultOf(`
    const source = require("fs").readFileSync(require.resolve("${name}"), "utf8");
    const counted = source.replace(/(?<=punycode\\.js"\\(.*\\) {)/, "context.runs++;");
    const [copy, context] = [{}, { runs: 0 }];
    new Function("module", "context", counted)(copy, context);
    require("${name}");
    return ["http://h/é", "http://xn--9ca/"].map((text) => (copy.exports.normalize(text, { iri: true }), context.runs));`);
  expect(runs).toEqual([0, 1]);
});

test("the replacement for fast-uri is no more trusting than fast-uri", () => {
  const replacement = createRequire(join(folder, "package.json"))("fast-uri");
  expect(replacement.escapeComponent).toBeTypeOf("function");
  expect(fc.sample(hostileText, MANY).flatMap((text) => breachesOf(replacement, text))).toEqual([]);
});

test("ESLint 9, through Ajv 6, accepts a good rule configuration and refuses a bad one", () => {
  const [good, bad] = resultOf(`
    const lint = (option) => {
      try { return new (require("eslint").Linter)().verify("a == b", { rules: { eqeqeq: ["error", option], "func-names": ["error", "never"] } })[0].ruleId; }
      catch (error) { return error.message; }
    };
    return [lint("always"), lint("sometimes")];`);
  expect(good).toBe("eqeqeq");
  expect(bad).toMatch(/"sometimes" should be equal to one of the allowed values/);
});

test("Fastify 5 validates and serializes", () => {
  const replies = resultOf(`
    const app = require("fastify")();
    app.addSchema({ $id: "http://example.com/user.json", type: "object", required: ["id"], properties: { id: { $ref: "#/definitions/id" } }, definitions: { id: { type: "integer" } } });
    const user = { $ref: "http://example.com/user.json#" };
    app.post("/", { schema: { body: user, response: { 200: user } } }, async ({ body }) => ({ ...body, hidden: true }));
    const replies = await Promise.all([{ id: 1 }, { id: "x" }].map((payload) => app.inject({ method: "POST", url: "/", payload })));
    return replies.map((reply) => (reply.statusCode === 200 ? reply.body : reply.statusCode));`);
  expect(replies).toEqual(['{"id":1}', 400]);
});

test("json-schema-resolver resolves an external reference", () => {
  const resolved = resultOf(`
    const externalSchemas = [{ $id: "http://example.com/id.json", type: "integer" }];
    return require("json-schema-resolver")({ clone: true }).resolve({ $id: "http://example.com/user.json", properties: { id: { $ref: "id.json" } } }, { externalSchemas });`);
  expect(resolved.properties.id).toEqual({ $ref: "#/definitions/def-0" });
  expect(resolved.definitions["def-0"].type).toBe("integer");
});

test("ajv-formats-draft2019 takes a mailto: IRI", () => {
  const verdicts = resultOf(`
    const ajv = new (require("ajv"))();
    require("ajv-formats-draft2019")(ajv);
    return ["mailto:a@example.com", "https://bücher.example/é", "/relative"].map((text) => ajv.validate({ type: "string", format: "iri" }, text));`);
  expect(verdicts).toEqual([true, true, false]);
});

describeWithData("JSON Schema Test Suite", () => {
  test("Ajv 8 passes the cases that it passes by itself", () => {
    const { result, loaded } = withOriginals.refs;
    expect(loaded).toEqual(["fast-uri"]);
    expect(result.filter(Boolean).length).toBeGreaterThanOrEqual(154);
    expect(resultOf(REF_OUTCOMES)).toEqual(result);
  });
});
