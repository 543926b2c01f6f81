import fc from "fast-check";
import { expect, test } from "vitest";
import { buildMailto, parseMailto } from "../../src/schemes/index.js";
import { plainText, textOf } from "../support/arbitraries.js";
import { thrownBy } from "../support/errors.js";

const BLANK = { to: [], cc: [], bcc: [], subject: undefined, body: undefined, headers: {} };
const both = ["addr1@an.example", "addr2@an.example"];

test.each([
  ["mailto:addr1@an.example,addr2@an.example", { to: both }],
  ["mailto:?to=addr1@an.example,addr2@an.example", { to: both }],
  ["mailto:addr1@an.example?to=addr2@an.example", { to: both }],
  ["mailto:chris@example.com", { to: ["chris@example.com"] }],
  [
    "mailto:infobot@example.com?subject=current-issue",
    { to: ["infobot@example.com"], subject: "current-issue" },
  ],
  [
    "mailto:infobot@example.com?body=send%20current-issue",
    { to: ["infobot@example.com"], body: "send current-issue" },
  ],
  [
    "mailto:infobot@example.com?body=send%20current-issue%0D%0Asend%20index",
    { to: ["infobot@example.com"], body: "send current-issue\r\nsend index" },
  ],
  [
    "mailto:list@example.org?In-Reply-To=%3C3469A91.D10AF4C@example.com%3E",
    { to: ["list@example.org"], headers: { "in-reply-to": "<3469A91.D10AF4C@example.com>" } },
  ],
  [
    "mailto:majordomo@example.com?body=subscribe%20bamboo-l",
    { to: ["majordomo@example.com"], body: "subscribe bamboo-l" },
  ],
  [
    "mailto:joe@example.com?cc=bob@example.com&body=hello",
    { to: ["joe@example.com"], cc: ["bob@example.com"], body: "hello" },
  ],
  ["mailto:gorby%25kremvax@example.com", { to: ["gorby%kremvax@example.com"] }],
  [
    "mailto:unlikely%3Faddress@example.com?blat=foop",
    { to: ["unlikely?address@example.com"], headers: { blat: "foop" } },
  ],
  ["mailto:Mike%26family@example.org", { to: ["Mike&family@example.org"] }],
  ["mailto:%22not%40me%22@example.org", { to: ['"not@me"@example.org'] }],
  ["mailto:%22oh%5C%5Cno%22@example.org", { to: ['"oh\\\\no"@example.org'] }],
  [
    "mailto:%22%5C%5C%5C%22it's%5C%20ugly%5C%5C%5C%22%22@example.org",
    { to: [String.raw`"\\\"it's\ ugly\\\""@example.org`] },
  ],
  ["mailto:user@example.org?subject=caf%C3%A9", { to: ["user@example.org"], subject: "café" }],
  [
    "mailto:user@example.org?subject=%3D%3Futf-8%3FQ%3Fcaf%3DC3%3DA9%3F%3D",
    { to: ["user@example.org"], subject: "=?utf-8?Q?caf=C3=A9?=" },
  ],
  [
    "mailto:user@example.org?subject=%3D%3Fiso-8859-1%3FQ%3Fcaf%3DE9%3F%3D",
    { to: ["user@example.org"], subject: "=?iso-8859-1?Q?caf=E9?=" },
  ],
  [
    "mailto:user@example.org?subject=caf%C3%A9&body=caf%C3%A9",
    { to: ["user@example.org"], subject: "café", body: "café" },
  ],
  [
    "mailto:user@%E7%B4%8D%E8%B1%86.example.org?subject=Test&body=NATTO",
    { to: ["user@納豆.example.org"], subject: "Test", body: "NATTO" },
  ],
])("RFC 6068: %s", (uri, parts) => {
  expect(parseMailto(uri)).toStrictEqual({ ...BLANK, ...parts });
  // The writer puts all of "to" in the path, and a name's case is not kept.
  if (!/\?(?:to|In-Reply-To)=/.test(uri)) expect(buildMailto(parts).href).toBe(uri);
});

test("a plus is a plus, names have no case, and a quoted comma does not split", () => {
  expect(parseMailto("MAILTO:a+b@h%2C%20%22c,d%22@h?SUBJECT=1+1?&__proto__=x")).toEqual({
    ...BLANK,
    to: ["a+b@h", '"c,d"@h'],
    subject: "1+1?",
    headers: JSON.parse('{"__proto__":"x"}'),
  });
});

test.each([
  "mailto:joe@example.com?cc=bob@example.com?body=hello",
  "mailto:a@h%0Abcc:b@h",
  "mailto:?subject=a%0D%0Ab",
  "mailto:?x%0A=b",
  "mailto:?subject=a&Subject=b",
  "mailto:%22a@h",
  "mailto://a@h",
])("%s is refused", (uri) => expect(thrownBy(() => parseMailto(uri)).code).toBe("malformed"));

test.each([
  { to: ["a@h,b@h"] },
  { cc: ["a@h\n"] },
  { to: [""] },
  { subject: "a\rb" },
  { headers: { x: "a\n" } },
  { headers: { "a:": "" } },
  { headers: { BCC: "a@h" } },
  { headers: { x: "", X: "" } },
])("%j is not written", (parts) =>
  expect(thrownBy(() => buildMailto(parts)).code).toBe("malformed"),
);

test("a body's line breaks are CRLF", () => {
  expect(buildMailto({ body: "a\nb\r\n" }).href).toBe("mailto:?body=a%0D%0Ab%0D%0A");
});

test("parseMailto undoes buildMailto", () => {
  const line = plainText.filter((text) => !/[\r\n]/.test(text));
  const addresses = fc.array(
    textOf([..."a+?&=%#/é@", '"a, b"'], 4, 1).map((local) => `${local}@h`),
    { maxLength: 2 },
  );
  const headers = fc.dictionary(textOf([..."x-&=?%"], 3, 1), line, {
    maxKeys: 2,
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(
      fc.record({
        to: addresses,
        cc: addresses,
        bcc: addresses,
        subject: line,
        body: line,
        headers,
      }),
      (parts) => {
        expect(parseMailto(buildMailto(parts))).toEqual(parts);
      },
    ),
  );
});

test.each(["Bcc%3A%20x", "a%20b", "", "%C3%A9"])("%j is not the name of a header", (name) => {
  expect(thrownBy(() => parseMailto(`mailto:a@b?${name}=1`)).code).toBe("malformed");
});

test.each(["a@b\\,c@d", 'a@b\\",c@d"', '(")a@b,c@d(")', "a@b;c@d"])(
  "some readers take %s for two addresses",
  (address) => {
    expect(thrownBy(() => buildMailto({ to: [address] })).code).toBe("malformed");
  },
);
