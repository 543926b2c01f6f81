import { expect, test } from "vitest";
import { domainParts } from "../../src/domain/index.js";
import { IriReference } from "../../src/index.js";
import { describeWithData, readLines } from "../support/data.js";

test("takes a host or a reference", () => {
  const host = "WW2.foo.example.co.uk";
  for (const input of [
    host,
    `${host}.:80`,
    `https://u@${host}/a.b`,
    new URL(`http://${host}`),
    IriReference.parse("//ww2。foo.%65xample.co.uk"),
  ]) {
    expect(domainParts(input)).toEqual({
      publicSuffix: "co.uk",
      domain: "example.co.uk",
      domainLabel: "example",
      subdomain: "ww2.foo",
      isKnownSuffix: true,
    });
  }
});

test("a suffix alone has no domain, and an unlisted one says so", () => {
  expect(domainParts("co.uk")).toEqual({ publicSuffix: "co.uk", isKnownSuffix: true });
  expect(domainParts("a.internal")).toEqual({
    publicSuffix: "internal",
    domain: "a.internal",
    domainLabel: "a",
    isKnownSuffix: false,
  });
});

test("private suffixes count unless they are turned off", () => {
  expect(domainParts("a.github.io").domain).toBe("a.github.io");
  expect(domainParts("a.github.io", { privateSuffixes: false }).domain).toBe("github.io");
});

test.each([
  "1.2.3.4",
  "0x7f.1",
  "::1",
  "[::1]:80",
  "http://[::1]/",
  "",
  "a..com",
  "mailto:a@b.com",
  "/a.com",
])("%j has no parts", (input) => {
  expect(domainParts(input)).toBeUndefined();
});

test("a URL gives its own host, even where its text is no valid reference", () => {
  expect(domainParts(new URL("https://www.example.com/?page[n]=2")).domain).toBe("example.com");
});

describeWithData("the Public Suffix List's tests", () => {
  test("all pass", () => {
    const cases = readLines("suites/public-suffix/tests.txt")
      .filter((line) => !line.startsWith("//"))
      .map((line) => line.split(" "));
    expect(cases).toHaveLength(78);
    // The suite's null input is a TypeError here, as any wrong type is.
    expect(() => domainParts(null)).toThrow(TypeError);
    expect(
      cases.filter(
        ([host, domain]) => host !== "null" && (domainParts(host)?.domain ?? "null") !== domain,
      ),
    ).toEqual([]);
  });
});

test.each([
  ["a.victim.ｇithub.io", "victim.github.io"],
  ["a.victim.git\u00ADhub.io", "victim.github.io"],
  ["www.BÜCHER.example", "bücher.example"],
  ["ü.xn--bcher-kva.example", "xn--bcher-kva.example"],
  ["１２７.０.０.１", undefined],
  ["evil.test／.github.io", undefined],
])("by UTS 46, the domain of %s is %s", (host, domain) => {
  expect(domainParts(host)?.domain).toBe(domain);
});

test.each(["公司.香港", "xn--55qx5d.xn--j6w193g", "公司.xn--j6w193g", "xn--55qx5d.香港"])(
  "%s is one public suffix",
  (suffix) => {
    expect(domainParts(`www.a.${suffix}`)).toEqual({
      publicSuffix: suffix,
      domain: `a.${suffix}`,
      domainLabel: "a",
      subdomain: "www",
      isKnownSuffix: true,
    });
    expect(domainParts(suffix).domain).toBeUndefined();
  },
);

test("a label that is not valid is never read as another name", () => {
  expect(domainParts("https://ｘn--example-.com/").domain).toBe("xn--example-.com");
  expect(domainParts("https://⒈example.com/").domain).toBe("⒈example.com");
  expect(domainParts("https://ｘn--a-.Ｅxample.com/").domain).toBe("example.com");
});
