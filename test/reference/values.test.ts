// Objects are ordinary values: they can be compared, printed, cloned and proxied.

import assert from "node:assert";
import { inspect } from "node:util";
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
    expect(
      ["http://a", "http://x.b", "http://c", "http://a:1"].map((text) => validator.test(text)),
    ).toEqual([true, true, false, false]);
  });

  test("a template works", () => {
    const template = copy(UriTemplate.parse("/{a}"));
    expect([template.expand({ a: 1 }), template.match("/2")]).toEqual(["/1", { a: "2" }]);
  });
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

  test("are frozen", () => {
    expect(Object.isFrozen(paramsOf("?a=1"))).toBe(true);
    expect(() => Object.assign(paramsOf("?a=1"), { extra: 1 })).toThrow(TypeError);
  });
});
