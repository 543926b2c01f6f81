import { describe, expect, test } from "vitest";
import { parseUrn, urnEquivalent } from "../../src/schemes/index.js";
import { thrownBy } from "../support/errors.js";

describe("RFC 8141", () => {
  test.each([
    [
      "urn:example:foo-bar-baz-qux?+CCResolve:cc=uk",
      { nss: "foo-bar-baz-qux", rComponent: "CCResolve:cc=uk" },
    ],
    [
      "urn:example:weather?=op=map&lat=39.56&lon=-104.85&datetime=1969-07-21T02:56:15Z",
      { nss: "weather", qComponent: "op=map&lat=39.56&lon=-104.85&datetime=1969-07-21T02:56:15Z" },
    ],
    ["urn:example:foo-bar-baz-qux#somepart", { nss: "foo-bar-baz-qux", fComponent: "somepart" }],
    ["urn:example:apple:pear:plum:cherry", { nss: "apple:pear:plum:cherry" }],
    [
      "URN:EXAMPLE:%D0%B0/b?+r?x?=q?+y#",
      { nss: "а/b", rComponent: "r?x", qComponent: "q?+y", fComponent: "" },
    ],
  ])("%s", (uri, parts) => expect(parseUrn(uri)).toEqual({ nid: "example", ...parts }));

  test("3.2: URNs are equivalent within these groups, and not across them", () => {
    const groups = [
      [
        "urn:example:a123,z456",
        "URN:example:a123,z456",
        "urn:EXAMPLE:a123,z456",
        "urn:example:a123,z456?+abc",
        "urn:example:a123,z456?=xyz",
        "urn:example:a123,z456#789",
      ],
      ["urn:example:a123,z456/foo"],
      ["urn:example:a123,z456/bar"],
      ["urn:example:a123,z456/baz"],
      ["urn:example:a123%2Cz456", "URN:EXAMPLE:a123%2cz456"],
      ["urn:example:A123,z456"],
      ["urn:example:a123,Z456"],
      ["urn:example:%D0%B0123,z456"],
      ["urn:example:%61123,z456"],
    ];
    for (const group of groups) {
      for (const urn of group)
        expect(groups.flat().filter((other) => urnEquivalent(urn, other))).toEqual(group);
    }
  });

  test.each([
    "urn:a:b",
    "urn:ab-:c",
    `urn:${"a".repeat(33)}:b`,
    "urn:ab",
    "urn:ab:",
    "urn:ab:/c",
    "urn:ab:c?d",
    "urn:ab:c?",
    "urn:ab:c?+",
    "urn:ab:c?=",
    "urn://ab:1/c",
  ])("%s is refused", (uri) => expect(thrownBy(() => parseUrn(uri)).code).toBe("malformed"));
});

test("RFC 8141 section 3.1: different escapes are different names", () => {
  expect(urnEquivalent("urn:example:a%2C", "urn:example:a%2F")).toBe(false);
});
