// The colons of a URI that are far more likely to be something else than the start of a password.

/** The source of the schemes whose URIs are names or addresses, with an "@" of their own or another URI inside. */
export const NAMING_SCHEME = "(?:acct|jdbc|jsr|mailto|npm|pkg|sips?|tag|urn|xmpp)";

/** The source of a port, from its colon on. */
export const PORT: string =
  // After a name with a dot, which an IPv4 address has too, or after "localhost".
  "(?<=\\.[^\\s/:=@]*|(?<![^\\s/=@])localhost):\\d{1,5}/" +
  // Before a parameter; or, on the web, before a scope or a version as npm has them.
  "|:\\d+/[^\\s:@?]*\\?[^\\s:@]*=" +
  "|(?<=https?://[^/:]*):\\d+/[^\\s:@]*(?:(?<=/)@|@(?!(?:\\d+\\.){3})\\d+x?\\b)";

/** The source of a drive's colon in a `file:` URI. After two slashes, a drive may also be a user. */
export const DRIVE: string =
  "(?<=\\bfile):/[a-z]:[/\\\\]|(?<=\\bfile:/{3,5}[a-z]):[/\\\\]|(?<=\\bfile://[a-z]):[/\\\\][^\\s:@]*[/\\\\]@";

/** In one URI, each of these, and those of its scheme, its path and an IP literal. A log shows what follows. */
export const HARMLESS_COLON: RegExp = /* @__PURE__ */ RegExp(
  // That of a scheme, unless it follows "//" and a user.
  `(?<!//[^/:]*)(?::(?=//)|(?<=(?:^|[:=])${NAMING_SCHEME}):)` +
    // Those of a path, up to any other URI in it.
    "|(?<=(?:^|[^/:])/[^/:]*):.*?(?=//|$)" +
    // Those of an IP literal and its port.
    "|(?<=//\\[\\w*):[\\w:.]*](?::\\d+)?" +
    `|${DRIVE}|${PORT}`,
  "iy",
);
