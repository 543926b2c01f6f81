// What needs Fastify, on the built package.

import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Writable } from "node:stream";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { redact } from "../../src/index.js";
import { compileErrorsOf, examplesOf, PAGES, runExample } from "../support/doc-examples.js";

const requireInRoot = createRequire(resolve("package.json"));

const examples = PAGES.flatMap(examplesOf).filter((example) => example.needsFastify);

test.each(examples)("$name", (example) =>
  runExample(example, (name) => (name === "fastify" ? Fastify : requireInRoot(name))),
);

test("those examples compile under strict TypeScript", () => {
  expect(examples).not.toEqual([]);
  const paths = { fastify: [resolve("test/package/node_modules/fastify")] };
  expect(compileErrorsOf(examples, paths)).toEqual([]);
});

test("Fastify's log loses a token, and nothing else", async () => {
  let log = "";
  const stream = new Writable({
    write(chunk, _, done) {
      log += chunk;
      done();
    },
  });
  const app = Fastify({ logger: { stream } });
  app.get("/users/:id", () => {
    throw new Error("No ann@example.com in node_modules/@scope/a");
  });
  for (const url of ["/users/ann@example.com?token=Secret&a=1", "/@vite/client"])
    await app.inject(url);
  expect(log).toContain("Secret");
  expect(redact(log)).toBe(log.replaceAll("Secret", "***"));
});
