// The colons that start no password, although an "@" follows them. An error's message masks all that might be a
// password. A log must stay useful, so it keeps what is far more likely to be a port or the name of a package.

/** The pattern source for the schemes of addresses, which may have a password: `sip:ann:pw@h`. */
export const ADDRESS_SCHEME = "acct|mailto|sips?|xmpp";

/** The pattern source for those schemes, and for the schemes of names: `npm:a@1`. */
export const NAMING_SCHEME: string = `(?:${ADDRESS_SCHEME}|arn|jdbc|jsr|npm|pkg|tag|urn)`;

/** The pattern source for a colon that starts a port and not a password, although an "@" follows. */
export const PORT: string =
  // `api.test:81/a@b` and `localhost:3000?to=a@b`: after a name with a dot, or "localhost".
  "(?<=\\.[^\\s/:=@]*|(?<![^\\s/=@])localhost):\\d{1,5}(?:/|\\?[^\\s:@]*=)" +
  // `db:5432/main?user=a@b`: before a parameter.
  "|:\\d+/[^\\s:@?]*\\?[^\\s:@]*=" +
  // `http://api:81/@scope`, `/react@18` and `?to=a@b`: on the web, before a scope, a version or a parameter.
  "|(?<=https?://[^/:]*):\\d+(?:/[^\\s:@]*(?:(?<=/)@|@(?!(?:\\d+\\.){3})\\d+x?\\b)|\\?[^\\s:@]*=)";
