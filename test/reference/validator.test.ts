import { createEnv } from "@t3-oss/env-core";
import { expect, test } from "vitest";
import { IriReference, UriPolicyError, UriReference, UriValidator } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";

const problems = (policy, text) =>
  new UriValidator(policy).check(text).map(({ code, component }) => `${code} ${component}`);

test("check gives every problem", () => {
  const policy = {
    schemes: ["https"],
    hosts: ["a"],
    ports: [443],
    require: ["path"],
    forbid: ["password"],
  };
  expect(problems(policy, "ftp://u:p@b")).toEqual([
    "not-allowed scheme",
    "not-allowed host",
    "not-allowed port",
    "missing path",
    "forbidden password",
  ]);
  expect(problems(policy, "HTTPS://u@%41:0443/x")).toEqual([]);
});

test("the lists are normalized too", () => {
  const validator = new UriValidator({
    schemes: ["HTTP"],
    hosts: ["Example.COM", "0::1", "[::2]"],
  });
  expect(
    ["http://example.com", "http://[::1]", "http://[0::2]"].every((text) => validator.test(text)),
  ).toBe(true);
});

test.each([
  ["a.example.com", true],
  ["a.B.example.com", true],
  ["example.com", false],
  [".example.com", false],
  ["a..example.com", false],
  ["badexample.com", false],
  ["a.example.com.evil", false],
  ["a.example.com@evil", false],
  ["evil%2F.example.com", false],
  ["*.example.com", false],
])("*.example.com takes %s: %s", (host, expected) => {
  expect(new UriValidator({ hosts: ["*.example.com"] }).test(`https://${host}/`)).toBe(expected);
});

test("it fails closed", () => {
  expect(problems({}, "http://h/a b")).toEqual(["syntax path"]);
  expect(problems({}, IriReference.parse("//é"))).toEqual(["syntax host"]);
  expect(problems({ schemes: ["a"], hosts: ["h"], ports: [1], require: ["host"] }, "/x")).toEqual([
    "missing scheme",
    "missing host",
    "missing port",
  ]);
  expect(problems({ hosts: [] }, "//h")).toEqual(["not-allowed host"]);
  expect(problems({ require: ["host"] }, "http:///x")).toEqual(["missing host"]);
  expect(problems({ forbid: ["fragment", "path"] }, "#")).toEqual(["forbidden fragment"]);
});

test.each([
  { host: ["h"] },
  { hosts: "h" },
  { hosts: null },
  { hosts: ["a*.b"] },
  { hosts: ["*"] },
  { ports: ["80"] },
  { schemes: [undefined] },
  { forbid: ["pasword"] },
  null,
])("the policy %j is a TypeError", (policy) =>
  expect(() => new UriValidator(policy)).toThrow(TypeError),
);

test("a later change to the policy's lists has no effect", () => {
  const hosts = ["a"];
  const validator = new UriValidator({ hosts });
  hosts.push("b");
  expect(validator.test("//b")).toBe(false);
});

test("validate gives the reference, or throws with the problems", () => {
  const validator = new UriValidator({ schemes: ["https"] });
  expect(validator.validate("HTTPS://h")).toStrictEqual(UriReference.parse("HTTPS://h"));
  const error = thrownBy(() => validator.validate("http://h"));
  expect(error).toBeInstanceOf(UriPolicyError);
  expect(error).toMatchObject({
    code: "policy",
    message: 'The scheme "http" is not allowed',
    problems: validator.check("http://h"),
  });
});

test("an environment library takes a validator as a Standard Schema", () => {
  const load = (HOOK) =>
    createEnv({
      server: { HOOK: new UriValidator({ schemes: ["https"] }) },
      runtimeEnv: { HOOK },
      onValidationError(issues) {
        throw new Error(issues.map(({ path, message }) => `${path}: ${message}`).join());
      },
    });
  expect(load("https://h/a").HOOK).toStrictEqual(UriReference.parse("https://h/a"));
  expect(() => load("http://h/a")).toThrow('HOOK: The scheme "http" is not allowed');
  expect(() => load(undefined)).toThrow("HOOK: The URI must be a string, not undefined");
});

test.each(["host", "authority"])("to forbid the %s is to forbid a server in the path", (name) => {
  expect(problems({ forbid: [name] }, "file:/.//server/share")).toEqual(["not-allowed host"]);
});
