import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as schemes from "../../src/schemes/index.js";
import { anyText, oneOf, plainText, textOf } from "../support/arbitraries.js";
import { thrownBy, unlessRefused } from "../support/errors.js";

const {
  buildData,
  buildLdap,
  parseData,
  parseFtp,
  parseLdap,
  parseMailto,
  parseUrn,
  toFilePath,
  urnEquivalent,
} = schemes;
const READERS = Object.entries({
  "data:": parseData,
  "ftp://h/": parseFtp,
  "ldap://h/": parseLdap,
  "mailto:": parseMailto,
  "urn:ab:": parseUrn,
  "file:///": toFilePath,
});

test.each(READERS)(
  "the reader of %s refuses other schemes, and throws only UriErrors",
  (start, read) => {
    for (const uri of ["http://h/", "/a"])
      expect(thrownBy(() => read(uri)).code).toBe("wrong-scheme");
    expect(thrownBy(() => read(`${start}a b`))).toMatchObject({
      code: "invalid-character",
      index: start.length + 1,
    });
    fc.assert(fc.property(anyText, (text) => void unlessRefused(() => read(start + text))));
  },
);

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

describe("RFC 2397", () => {
  const bytesOf = (text) => Uint8Array.from(Buffer.from(text, "latin1"));

  test.each([
    ["data:,A%20brief%20note", "text/plain", { charset: "US-ASCII" }, "A brief note"],
    [
      "data:application/vnd-xxx-query,select_vcount,fcol_from_fieldtable/local",
      "application/vnd-xxx-query",
      {},
      "select_vcount,fcol_from_fieldtable/local",
    ],
    [
      "data:text/plain;charset=iso-8859-7,%be%d3%be",
      "text/plain",
      { charset: "iso-8859-7" },
      "\xBE\xD3\xBE",
    ],
    ["DATA:;Charset=utf-8;BASE64,SG%6B%3D#f", "text/plain", { charset: "utf-8" }, "Hi"],
    ["data:Image/SVG+xml;utf8,a?b", "image/svg+xml", { utf8: "" }, "a?b"],
  ])("%s", (uri, mediaType, parameters, text) => {
    expect(parseData(uri)).toEqual({ mediaType, parameters, bytes: bytesOf(text) });
  });

  test("the image of section 4", () => {
    const base64 = [
      "R0lGODdhMAAwAPAAAAAAAP///ywAAAAAMAAw",
      "AAAC8IyPqcvt3wCcDkiLc7C0qwyGHhSWpjQu5yqmCYsapyuvUUlvONmOZtfzgFz",
      "ByTB10QgxOR0TqBQejhRNzOfkVJ+5YiUqrXF5Y5lKh/DeuNcP5yLWGsEbtLiOSp",
      "a/TPg7JpJHxyendzWTBfX0cxOnKPjgBzi4diinWGdkF8kjdfnycQZXZeYGejmJl",
      "ZeGl9i2icVqaNVailT6F5iJ90m6mvuTS4OK05M0vDk0Q4XUtwvKOzrcd3iq9uis",
      "F81M1OIcR7lEewwcLp7tuNNkM3uNna3F2JQFo97Vriy/Xl4/f1cf5VWzXyym7PH",
      "hhx4dbgYKAAA7",
    ].join("");
    const image = parseData(`data:image/gif;base64,${base64}`);
    expect(image.bytes).toEqual(Uint8Array.from(Buffer.from(base64, "base64")));
    expect(buildData(image).href).toBe(`data:image/gif;base64,${base64}`);
  });

  test("the Greek example of section 4 has a bad escape", () => {
    expect(thrownBy(() => parseData("data:text/plain;charset=iso-8859-7,%be%fg%be"))).toMatchObject(
      { code: "invalid-escape", index: 38 },
    );
  });

  test.each(["data:text/plain", "data:text,a", "data:;base64,a", "data:;a=1;A=2,", "data://h/a,b"])(
    "%s is refused",
    (uri) => {
      expect(thrownBy(() => parseData(uri)).code).toBe("malformed");
    },
  );

  test("parseData undoes buildData", () => {
    const token = textOf([..."a+#%&^"], 3, 1);
    const parameters = fc.dictionary(fc.oneof(token, oneOf("base64")), plainText, {
      maxKeys: 2,
      noNullPrototype: true,
    });
    const parts = fc.record({
      mediaType: token.map((name) => `${name}/${name}`),
      parameters,
      bytes: fc.uint8Array(),
    });
    fc.assert(
      fc.property(
        parts,
        fc.boolean(),
        (data, base64) => void expect(parseData(buildData(data, { base64 }))).toEqual(data),
      ),
    );
  });
});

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
      hostname: fc.oneof(oneOf(undefined, "::1"), filled),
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

describe("RFC 1738", () => {
  test.each([
    ["ftp://myname@host.dom/%2Fetc/motd", ["/etc", "motd"]],
    ["ftp://myname@host.dom/etc/motd", ["etc", "motd"]],
    ["ftp://myname@host.dom//etc/motd", ["", "etc", "motd"]],
    ["ftp://h", []],
    ["ftp://h/a?b%3Btype=a;TYPE=I", ["a?b;type=a"], "i"],
    ["ftp://h/a/;type=d", ["a", ""], "d"],
  ])("%s", (uri, segments, typecode) => expect(parseFtp(uri)).toEqual({ segments, typecode }));

  test.each(["ftp:a", "ftp://h/a;type=x", "ftp://h/a;type=a/b", "ftp://h/a%0D%0ADELE%20b"])(
    "%s is refused",
    (uri) => {
      expect(thrownBy(() => parseFtp(uri)).code).toBe("malformed");
    },
  );
});
