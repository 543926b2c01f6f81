// Real dependents of uri-js and fast-uri, with `uriref-compat` in their place.

import { copyFileSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { describeWithData, pathOf } from "../support/data.js";
import { installInto, outputOf, pack, root } from "./support.js";

let folder;

beforeAll(() => {
  const tarball = pack("run", "pack:compat", "--");
  // The manifest is the one that docs/migration.md opens with.
  const [, json] = /^```json\n(.*?)^```/ms.exec(readFileSync("docs/migration.md", "utf8"));
  const manifest = JSON.parse(
    json.replaceAll(`file:${basename(tarball)}`, `file:../${basename(tarball)}`),
  );
  const dependents = [
    "eslint@9",
    "ajv@8",
    "fastify@5",
    "json-schema-resolver@3",
    "ajv-formats-draft2019@1",
  ];
  folder = installInto("overridden", dependents, manifest);
});

// ajv-formats-draft2019 loads Node's own deprecated `punycode`.
const output = (program) =>
  outputOf(
    folder,
    "use.cjs",
    `(async () => { ${program} })().then((result) => console.log(JSON.stringify(result)));`,
    "--no-deprecation",
  );

/** What a program returns, once it is shown to have loaded our package for both, and neither of theirs. */
function resultOf(program) {
  const { result, loaded } = JSON.parse(
    output(`
      const result = await (async () => { ${program} })();
      const folders = Object.keys(require.cache).flatMap((file) => /.*node_modules.(?:uri-js|fast-uri|uriref-compat)(?=[/\\\\])/.exec(file) ?? []);
      return { result, loaded: [...new Set(folders.map((name) => require(name + "/package.json").name))] };`),
  );
  expect(loaded).toEqual(["uriref-compat"]);
  return result;
}

test("the package is ES2018 CommonJS for any engine, can be written to, and has no IDNA tables", () => {
  const found = resultOf(`
    const uri = require("fast-uri");
    const source = require("fs").readFileSync(require.resolve("fast-uri"), "utf8");
    require("acorn").parse(source, { ecmaVersion: 2018 });
    Object.assign(uri, { code: 1, equal: 2 });
    const { engines, dependencies } = require("fast-uri/package.json");
    const { parse } = await import("fast-uri");
    return { engines, dependencies: Object.keys(dependencies), tables: source.includes("tr46"),
      later: source.match(/\\.(?:at|flat|flatMap|fromEntries|hasOwn|matchAll|replaceAll|trimEnd|trimStart)\\(|globalThis/g), written: [uri.code, uri.equal],
      isOwnDefault: uri.default === uri && uri.fastUri === uri, host: parse("http://é.test").host };`);
  expect(found).toEqual({
    dependencies: ["punycode"],
    tables: false,
    later: null,
    written: [1, 2],
    isOwnDefault: true,
    host: "xn--9ca.test",
  });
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
    const program = `return require("./ref-outcomes.cjs")(${JSON.stringify(pathOf("suites/json-schema-ref"))});`;
    const plain = installInto("plain", ["ajv@8"]);
    for (const place of [folder, plain])
      copyFileSync(resolve("test/support/ref-outcomes.cjs"), join(place, "ref-outcomes.cjs"));
    const own = JSON.parse(
      outputOf(
        join(root, "plain"),
        "use.cjs",
        `console.log(JSON.stringify((() => { ${program} })()))`,
      ),
    );
    expect(own.filter(Boolean).length).toBeGreaterThanOrEqual(154);
    expect(resultOf(program)).toEqual(own);
  });
});
