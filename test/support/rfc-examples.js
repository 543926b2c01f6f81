// The RFCs' examples as plain data, for the tests in Node and in a browser.

/** RFC 3986 section 1.1.2: each URI with its scheme, authority, path and query. */
export const EXAMPLE_URIS = [
  ["ftp://ftp.is.co.za/rfc/rfc1808.txt", "ftp", "ftp.is.co.za", "/rfc/rfc1808.txt"],
  ["http://www.ietf.org/rfc/rfc2396.txt", "http", "www.ietf.org", "/rfc/rfc2396.txt"],
  [
    "ldap://[2001:db8::7]/c=GB?objectClass?one",
    "ldap",
    "[2001:db8::7]",
    "/c=GB",
    "objectClass?one",
  ],
  ["mailto:John.Doe@example.com", "mailto", undefined, "John.Doe@example.com"],
  [
    "news:comp.infosystems.www.servers.unix",
    "news",
    undefined,
    "comp.infosystems.www.servers.unix",
  ],
  ["tel:+1-816-555-1212", "tel", undefined, "+1-816-555-1212"],
  ["telnet://192.0.2.16:80/", "telnet", "192.0.2.16:80", "/"],
  [
    "urn:oasis:names:specification:docbook:dtd:xml:4.1.2",
    "urn",
    undefined,
    "oasis:names:specification:docbook:dtd:xml:4.1.2",
  ],
];

/** RFC 3986 section 5.4. */
export const BASE = "http://a/b/c/d;p?q";

/** RFC 3986 sections 5.4.1 and 5.4.2: each reference with its target. */
export const RESOLUTIONS = [
  ["g:h", "g:h"],
  ["g", "http://a/b/c/g"],
  ["./g", "http://a/b/c/g"],
  ["g/", "http://a/b/c/g/"],
  ["/g", "http://a/g"],
  ["//g", "http://g"],
  ["?y", "http://a/b/c/d;p?y"],
  ["g?y", "http://a/b/c/g?y"],
  ["#s", "http://a/b/c/d;p?q#s"],
  ["g#s", "http://a/b/c/g#s"],
  ["g?y#s", "http://a/b/c/g?y#s"],
  [";x", "http://a/b/c/;x"],
  ["g;x", "http://a/b/c/g;x"],
  ["g;x?y#s", "http://a/b/c/g;x?y#s"],
  ["", "http://a/b/c/d;p?q"],
  [".", "http://a/b/c/"],
  ["./", "http://a/b/c/"],
  ["..", "http://a/b/"],
  ["../", "http://a/b/"],
  ["../g", "http://a/b/g"],
  ["../..", "http://a/"],
  ["../../", "http://a/"],
  ["../../g", "http://a/g"],
  ["../../../g", "http://a/g"],
  ["../../../../g", "http://a/g"],
  ["/./g", "http://a/g"],
  ["/../g", "http://a/g"],
  ["g.", "http://a/b/c/g."],
  [".g", "http://a/b/c/.g"],
  ["g..", "http://a/b/c/g.."],
  ["..g", "http://a/b/c/..g"],
  ["./../g", "http://a/b/g"],
  ["./g/.", "http://a/b/c/g/"],
  ["g/./h", "http://a/b/c/g/h"],
  ["g/../h", "http://a/b/c/h"],
  ["g;x=1/./y", "http://a/b/c/g;x=1/y"],
  ["g;x=1/../y", "http://a/b/c/y"],
  ["g?y/./x", "http://a/b/c/g?y/./x"],
  ["g?y/../x", "http://a/b/c/g?y/../x"],
  ["g#s/./x", "http://a/b/c/g#s/./x"],
  ["g#s/../x", "http://a/b/c/g#s/../x"],
  ["http:g", "http:g"],
];

/** RFC 3986 section 6.2: each URI with its normal form. */
export const NORMAL_FORMS = [
  ["eXAMPLE://a/./b/../b/%63/%7bfoo%7d", "example://a/b/c/%7Bfoo%7D"],
  ["example://a/b/c/%7Bfoo%7D", "example://a/b/c/%7Bfoo%7D"],
  ["HTTP://www.EXAMPLE.com/", "http://www.example.com/"],
  ["http://example.com", "http://example.com/"],
  ["http://example.com/", "http://example.com/"],
  ["http://example.com:/", "http://example.com/"],
  ["http://example.com:80/", "http://example.com/"],
  ["http://example.com/?", "http://example.com/?"],
  ["http://example.com/#", "http://example.com/#"],
];

/** RFC 3987 section 3.1: each IRI with its URI. */
export const IRI_TO_URI = [
  ["http://résumé.example.org", "http://xn--rsum-bpad.example.org"],
  [
    "http://validator.w3.org/check?uri=http%3A%2F%2Frésumé.example.org",
    "http://validator.w3.org/check?uri=http%3A%2F%2Fr%C3%A9sum%C3%A9.example.org",
  ],
  ["http://www.example.org/red%09rosé#red", "http://www.example.org/red%09ros%C3%A9#red"],
  [
    "http://example.com/\u{10300}\u{10301}\u{10302}",
    "http://example.com/%F0%90%8C%80%F0%90%8C%81%F0%90%8C%82",
  ],
];

/** RFC 3987 section 3.2: each URI with its IRI. */
export const URI_TO_IRI = [
  ["http://www.example.org/r%E9sum%E9.html", "http://www.example.org/r%E9sum%E9.html"],
  ["http://www.example.org/D%C3%BCrst", "http://www.example.org/Dürst"],
  ["http://www.example.org/D%FCrst", "http://www.example.org/D%FCrst"],
  ["http://xn--99zt52a.example.org/%e2%80%ae", "http://納豆.example.org/%E2%80%AE"],
];

/** RFC 3492 section 7.1, (A) to (S). Sample (I) is without the optional case mark of appendix A. */
export const PUNYCODE = [
  ["ليهمابتكلموشعربي؟", "egbpdaj6bu4bxfgehfvwxn"],
  ["他们为什么不说中文", "ihqwcrb4cv8a8dqg056pqjye"],
  ["他們爲什麽不說中文", "ihqwctvzc91f659drss3x8bo0yb"],
  ["Pročprostěnemluvíčesky", "Proprostnemluvesky-uyb24dma41a"],
  ["למההםפשוטלאמדבריםעברית", "4dbcagdahymbxekheh6e0a7fei0b"],
  ["यहलोगहिन्दीक्योंनहींबोलसकतेहैं", "i1baa7eci9glrd9b2ae1bj0hfcgg6iyaf8o0a1dig0cd"],
  ["なぜみんな日本語を話してくれないのか", "n8jok5ay5dzabd5bym9f0cm5685rrjetr6pdxa"],
  [
    "세계의모든사람들이한국어를이해한다면얼마나좋을까",
    "989aomsvi5e83db1d2a355cv1e0vak1dwrv93d5xbh15a0dt30a5jpsd879ccm6fea98c",
  ],
  ["почемужеонинеговорятпорусски", "b1abfaaepdrnnbgefbadotcwatmq2g4l"],
  ["PorquénopuedensimplementehablarenEspañol", "PorqunopuedensimplementehablarenEspaol-fmd56a"],
  ["TạisaohọkhôngthểchỉnóitiếngViệt", "TisaohkhngthchnitingVit-kjcr8268qyxafd2f1b9g"],
  ["3年B組金八先生", "3B-ww4c5e180e575a65lsy2b"],
  ["安室奈美恵-with-SUPER-MONKEYS", "-with-SUPER-MONKEYS-pc58ag80a8qai00g7n9n"],
  ["Hello-Another-Way-それぞれの場所", "Hello-Another-Way--fc4qua05auwb3674vfr0b"],
  ["ひとつ屋根の下2", "2-u9tlzr9756bt3uc0v"],
  ["MajiでKoiする5秒前", "MajiKoi5-783gue6qz075azm5e"],
  ["パフィーdeルンバ", "de-jg4avhby1noc0d"],
  ["そのスピードで", "d9juau41awczczp"],
  ["-> $1.00 <-", "-> $1.00 <--"],
];
