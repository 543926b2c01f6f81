// Objects are ordinary values: they can be compared, printed, cloned and proxied.

import assert from "node:assert";
import { inspect } from "node:util";
import cloneDeep from "clone-deep";
import { klona } from "klona";
import { klona as klonaFull } from "klona/full";
import lodash from "lodash";
import { describe, expect, test } from "vitest";
import { reactive } from "vue";
import { IriReference, UriReference, UriValidator } from "../../src/index.js";
import { UriTemplate } from "../../src/template/index.js";

const { parse } = UriReference;

describe.each([
  ["cloned", (value) => lodash.cloneDeep({ value }).value],
  ["behind a Proxy", (value) => new Proxy(value, {})],
  ["made reactive", (value) => reactive({ value }).value],
  ["cloned and made reactive", (value) => reactive(lodash.cloneDeep({ value })).value],
])("%s", (_, copy) => {
  test.each([UriReference, IriReference])("a $name works", (Reference) => {
    const ref = copy(Reference.parse("HTTP://u@h:1/a/b?q=1#f"));
    expect([ref.host, ref.port, ref.params.get("q")]).toEqual(["h", "1", "1"]);
    expect(ref.resolve("c").normalize().href).toBe("http://u@h:1/a/c");
    expect(Reference.parse("../c").resolveWith(ref).href).toBe("HTTP://u@h:1/c");
    expect(ref.withParams({ q: 2 }).query).toBe("q=2");
  });

  test("params work", () => {
    const params = copy(parse("?a=1&b=%20&a=2").params);
    expect([params.get("b"), params.has("c"), params.getAll("a"), params.size]).toEqual([
      " ",
      false,
      ["1", "2"],
      3,
    ]);
    expect([...params]).toHaveLength(3);
  });

  test("a validator works", () => {
    const validator = copy(new UriValidator({ hosts: ["a", "*.b"], ports: [80] }));
    expect(["http://a", "http://x.b", "http://c", "http://a:1"].map(validator.test)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("a template works", () => {
    const { expand, match, route } = copy(UriTemplate.parse("/{a}"));
    expect([expand({ a: 1 }), ["/2"].map(match), route("/3")]).toEqual([
      "/1",
      [{ a: "2" }],
      { a: "3" },
    ]);
  });
});

describe.each([
  ["klona", klona],
  ["clone-deep", (value) => cloneDeep(value, true)],
])("%s, which calls the constructor with no argument", (_, copy) => {
  test("keeps a validator's rules", () => {
    const validator = copy(new UriValidator({ hosts: ["a"], forbid: ["query"] }));
    expect(["//a", "//b", "//a?"].map(validator.test)).toEqual([true, false, false]);
  });

  test("throws for a reference or a template", () => {
    expect(() => copy(parse("a"))).toThrow(TypeError);
    expect(() => copy(UriTemplate.parse("a"))).toThrow(TypeError);
  });
});

test("klona/full copies a reference, and structuredClone only its data", () => {
  expect(klonaFull(parse("//h")).host).toBe("h");
  const copy = structuredClone(parse("//h"));
  expect([copy.href, copy.host]).toEqual(["//h", undefined]);
  expect(structuredClone(new UriValidator({ hosts: [] })).test).toBeUndefined();
});

test("a validator's methods can still be overridden, borrowed and stubbed", () => {
  class Logging extends UriValidator {
    check(reference) {
      return [...super.check(reference), "logged"];
    }
  }
  expect(new Logging().test("a")).toBe(false);
  const validator = new UriValidator({ hosts: [] });
  expect(UriValidator.prototype.test.call(validator, "//h")).toBe(false);
  validator.test = () => "stub";
  expect([validator.test("//h"), new UriValidator().test("//h")]).toEqual(["stub", true]);
});

test("references with one text are deeply equal, whatever was read and however they were made", () => {
  const read = parse("http://h/a?b=1");
  expect(read.host).toBe("h");
  for (const other of [
    parse("a?b=1").resolveWith("http://h/"),
    parse("HTTP://H/a?b=1").normalize(),
    parse("http://h/a").withParams({ b: 1 }),
    UriReference.build({ scheme: "http", hostname: "h", segments: ["a"], params: { b: 1 } }),
    lodash.cloneDeep(read),
  ]) {
    assert.deepStrictEqual(other, read);
    expect(other).toStrictEqual(read);
    expect(lodash.isEqual(other, read)).toBe(true);
  }
});

describe("params", () => {
  const paramsOf = (text) => parse(text).params;

  test("are deeply equal for equal pairs, however those are spelt", () => {
    assert.deepStrictEqual(paramsOf("?a=b+c&d"), paramsOf("x:/?%61=b%20c&&d=#f"));
    expect(paramsOf("?a=b+c&d")).toStrictEqual(paramsOf("?%61=b%20c&d="));
    expect(lodash.isEqual(paramsOf("?a=1"), paramsOf("?a=%31"))).toBe(true);
    assert.notDeepStrictEqual(paramsOf("?a=1"), paramsOf("?a=2"));
    expect(lodash.isEqual(paramsOf("?a=1"), paramsOf("?a=2"))).toBe(false);
  });

  test("print as their pairs", () => {
    expect(inspect(paramsOf("?a=1&b"))).toBe("[ [ 'a', '1' ], [ 'b', '' ] ]");
    expect(inspect(paramsOf("?a=1"), { showProxy: true })).toContain("[ 'a', '1' ]");
    expect(JSON.stringify(paramsOf("?a=1&b"))).toBe('[["a","1"],["b",""]]');
  });

  test("have methods that work detached", () => {
    const { get, has, getAll, size } = paramsOf("?a=1");
    expect([get("a"), has("a"), getAll("a"), size]).toEqual(["1", true, ["1"], 1]);
  });

  test("iterate as URLSearchParams does", () => {
    const visited = (params) => {
      const calls = [];
      params.forEach(function (value, name, owner) {
        this.push([value, name, owner === params]);
      }, calls);
      return [[...params.keys()], [...params.values()], [...params.entries()], calls];
    };
    const query = "?a=1&b=x+y&a=2&c";
    expect(visited(paramsOf(query))).toEqual(visited(new URLSearchParams(query)));
    const { keys } = paramsOf(query);
    expect(keys().next().value).toBe("a");
  });

  test("cannot be broken before their first use", () => {
    for (const tamper of [
      (params) => Reflect.deleteProperty(params, "source"),
      (params) => Reflect.set(params, "source", 1),
      (params) => Reflect.defineProperty(params, "source", { value: 1 }),
      (params) => Reflect.setPrototypeOf(params, null),
    ]) {
      const params = paramsOf("?a=1");
      tamper(params);
      expect([params.get("a"), params.size]).toEqual(["1", 1]);
    }
  });

  test("are frozen", () => {
    expect(Object.isFrozen(paramsOf("?a=1"))).toBe(true);
    expect(() => Object.assign(paramsOf("?a=1"), { extra: 1 })).toThrow(TypeError);
  });
});
