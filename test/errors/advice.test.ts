// Where a message advises a fix, following it works.

import fc from "fast-check";
import { expect, test } from "vitest";
import { oneOf, plainText, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";
import { api } from "../support/exports.js";

const { findProxy, percentEncode, toFilePath, UriReference, UriValidator } = api;
const { parse, parseLenient } = UriReference;

/** Checks each call whose message has the advice, and that enough of them had it. */
function follow(inputs, call, advice, check) {
  let advised = 0;
  fc.assert(
    fc.property(inputs, (input) => {
      if (unlessRefused(() => call(input) ?? true)) return;
      const found = advice.exec(thrownBy(() => call(input)).message);
      if (!found) return;
      advised++;
      check(input, found[1]);
    }),
  );
  expect(advised).toBeGreaterThan(20);
}

const after = (starts, rest) => fc.tuple(oneOf(...starts), rest).map((pieces) => pieces.join(""));
const sloppy = textOf([..."a/ |[é^#"], 4);

test("parseLenient", () => {
  follow(after(["http://h/", " a:b", "?"], sloppy), parse, /parseLenient/, (text) =>
    expect(parseLenient(text)).toBeInstanceOf(UriReference),
  );
});

test("parseLenient, before toFilePath", () => {
  const texts = after(["file:///C:/", "file:///C:\\", "file:///C|/"], textOf([..."a/\\ |[^"], 4));
  for (const windows of [false, true]) {
    follow(
      texts,
      (text) => toFilePath(text, { windows }),
      /parseLenient/,
      (text) => expect(toFilePath(parseLenient(text), { windows })).toMatch(/^\/?C[:|]/),
    );
  }
});

test('"./" before a path, and removing a stray character', () => {
  const texts = after(["1", "a_", "\u200B", "“", '"', "\x01"], after(["a:"], textOf([..."a:"])));
  follow(texts, parse, /"\.\/"/, (text) => expect(parse(`./${text}`).path).toBe(`./${text}`));
  follow(texts, parse, /remove it/, (text) => expect(parse(text.slice(1)).scheme).toBe("a"));
});

test("the spelling of a host in a policy", () => {
  const name = oneOf("a.test", "b.test", "x.a.test");
  const entry = fc.oneof(
    name.map((host) => `.${host}`),
    after(["", "*."], name).map((host) => `${host}.`),
    fc.tuple(after(["", "*.", "."], name), name).map((hosts) => hosts.join()),
  );
  const validate = ([listed, host]) => new UriValidator({ hosts: [listed] }).validate(`//${host}`);
  follow(fc.tuple(entry, name), validate, /so add "(.*)"/, ([, host], spelling) =>
    expect(validate([spelling, host]).host).toBe(host),
  );
});

test("the ASCII form of a host in a policy", () => {
  const host = after(["ü", "Ü", "例"], textOf([..."aß日"])).map((label) => `${label}.example`);
  const create = (name) => new UriValidator({ hosts: [name] });
  follow(host, create, /write "(.*)"/, (name, ascii) =>
    expect(create(ascii).test(`https://${api.hostToAscii(name)}/`)).toBe(true),
  );
});

test("escaping a proxy's password", () => {
  const password = fc.oneof(plainText, textOf([..."a1@#/?:"], 5));
  const proxyWith = (text) =>
    findProxy("http://h/", { http_proxy: `http://ann:${text}@proxy:3128` });
  follow(password, proxyWith, /percentEncode/, (text) =>
    expect(proxyWith(percentEncode(text)).decoded).toMatchObject({
      password: text,
      hostname: "proxy",
    }),
  );
});
