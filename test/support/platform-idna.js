// Calls for the condition `platform-idna`, each with its result by UTS 46, or its error's code.

export const PLATFORM_IDNA_CASES = [
  ['hostToAscii("Ｂücher.example")', "xn--bcher-kva.example"],
  ['hostToAscii("Ｆaß.de.")', "xn--fa-hia.de."],
  ['hostToUnicode("xn--bcher-kva.xn--a")', "bücher.xn--a"],
  [
    'IriReference.parse("x://Ｂücher.example:1/é").encode().href',
    "x://xn--bcher-kva.example:1/%C3%A9",
  ],
  ['guessUri("💩.la").href', "https://xn--ls8h.la"],
  ['isLoopback("http://ｌocalhost/")', true],
  ['domainParts("me.ｇithub.io").domain', "me.github.io"],
  ['domainParts("a／b.com") ?? "none"', "none"],
  ['domainParts("ｘn--example-.com").domain', "xn--example-.com"],
  ['domainParts("⒈example.com").domain', "⒈example.com"],
  // `URL` would take these for IPv4 addresses, or refuse them as bad ones.
  ['hostToAscii("０x7f.１")', "0x7f.1"],
  ['hostToAscii("１２３")', "123"],
  ['hostToAscii("é.１")', "xn--9ca.1"],
  // And in these it would find a userinfo, a port, a path or an escape, or drop a character.
  ...[..."@/?#\\\t\n ／＠：％", ":80", "%41"].map((text) => [
    `hostToAscii(${JSON.stringify(`É${text}41`)})`,
    "idna",
  ]),
  ['hostToAscii("é..ａ")', "idna"],
  ['hostToAscii("a", { strict: true })', "idna"],
];
