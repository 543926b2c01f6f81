import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildLdap, parseLdap } from "../../src/schemes/index.js";
import { oneOf, plainText } from "../support/arbitraries.js";
import { thrownBy } from "../support/errors.js";

describe("RFC 4516", () => {
  const DEFAULTS = {
    scheme: "ldap",
    port: 389,
    dn: "",
    attributes: [],
    scope: "base",
    filter: "(objectClass=*)",
    extensions: [],
  };
  const michigan = { hostname: "ldap1.example.net", dn: "o=University of Michigan,c=US" };
  const bindname = { type: "e-bindname", value: "cn=Manager,dc=example,dc=com" };

  test.each([
    ["ldap:///o=University%20of%20Michigan,c=US", { dn: michigan.dn }],
    ["ldap://ldap1.example.net/o=University%20of%20Michigan,c=US", michigan],
    [
      "ldap://ldap1.example.net/o=University%20of%20Michigan,c=US?postalAddress",
      { ...michigan, attributes: ["postalAddress"] },
    ],
    [
      "ldap://ldap1.example.net:6666/o=University%20of%20Michigan,c=US??sub?(cn=Babs%20Jensen)",
      { ...michigan, port: 6666, scope: "sub", filter: "(cn=Babs Jensen)" },
    ],
    [
      "LDAP://ldap1.example.com/c=GB?objectClass?ONE",
      { hostname: "ldap1.example.com", dn: "c=GB", attributes: ["objectClass"], scope: "one" },
    ],
    [
      "ldap://ldap2.example.com/o=Question%3f,c=US?mail",
      { hostname: "ldap2.example.com", dn: "o=Question?,c=US", attributes: ["mail"] },
    ],
    [
      "ldap://ldap3.example.com/o=Babsco,c=US???(four-octet=%5c00%5c00%5c00%5c04)",
      {
        hostname: "ldap3.example.com",
        dn: "o=Babsco,c=US",
        filter: "(four-octet=\\00\\00\\00\\04)",
      },
    ],
    [
      "ldap://ldap.example.com/o=An%20Example%5C2C%20Inc.,c=US",
      { hostname: "ldap.example.com", dn: "o=An Example\\2C Inc.,c=US" },
    ],
    ["ldap://ldap.example.net", { hostname: "ldap.example.net" }],
    ["ldap://ldap.example.net/", { hostname: "ldap.example.net" }],
    ["ldap://ldap.example.net/?", { hostname: "ldap.example.net" }],
    [
      "ldap:///??sub??e-bindname=cn=Manager%2cdc=example%2cdc=com",
      { scope: "sub", extensions: [{ ...bindname, critical: false }] },
    ],
    [
      "ldap:///??sub??!e-bindname=cn=Manager%2cdc=example%2cdc=com",
      { scope: "sub", extensions: [{ ...bindname, critical: true }] },
    ],
  ])("%s", (uri, parts) => {
    expect(parseLdap(uri)).toEqual({ ...DEFAULTS, ...parts });
    if (!/ONE$|\?$/.test(uri))
      expect(buildLdap(parts).equivalent(uri.replace(/net$/, "net/"))).toBe(true);
  });

  test.each([
    "ldap:c=GB",
    "ldap:///??deep",
    "ldap:///?????",
    "ldap:///?a,,b",
    "ldap:///????!",
    "ldap://u@h/",
    "ldap:///#f",
  ])("%s is refused", (uri) => {
    expect(thrownBy(() => parseLdap(uri)).code).toBe("malformed");
  });

  test("parseLdap undoes buildLdap", () => {
    const filled = plainText.filter(Boolean);
    const extension = fc.record({
      type: oneOf("x-a", "1.2"),
      value: fc.option(plainText, { nil: undefined }),
      critical: fc.boolean(),
    });
    const parts = fc.record({
      scheme: oneOf("ldap", "ldaps"),
      hostname: fc.oneof(
        oneOf(undefined, "::1"),
        filled.filter((name) => !name.includes(":")),
      ),
      port: oneOf(389, 636, 0),
      dn: plainText.filter((dn) => !/^\.\.?$/.test(dn)),
      attributes: fc.array(filled, { maxLength: 2 }),
      scope: oneOf("base", "one", "sub"),
      filter: filled,
      extensions: fc.array(extension, { maxLength: 2 }),
    });
    fc.assert(fc.property(parts, (ldap) => void expect(parseLdap(buildLdap(ldap))).toEqual(ldap)));
  });
});
