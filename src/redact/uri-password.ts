// Masks the password of one URI, for `redacted()`.

import { maskPassword } from "../errors/password.js";
import { DRIVE_COLON } from "../grammar/drive.js";
import { NAMING_SCHEME, PORT } from "./colons.js";

/** Matches at a colon of a URI that starts no password. The match takes in any further colons that can be skipped. */
const HARMLESS_COLON = /* @__PURE__ */ (() =>
  RegExp(
    // `arn:aws:iam::1:user/a@b`; `x://` and `mailto:`, unless the scheme follows "//" as a user does.
    `(?<=^arn):.*|(?<!//[^/:]*)(?::(?=//)|(?<=(?:^|[:=])${NAMING_SCHEME}):)` +
      // `/at/12:30/a@b`: in a path, up to any other URI in it.
      "|(?<=(?:^|[^/:])/[^/:]*):.*?(?=//|$)" +
      // `//[::1]:80`, and the tag or port in `//registry:5000/app@sha256:0a`.
      `|(?<=//\\[\\w*):[\\w:.]*](?::\\d+)?|:[^@]{0,255}@sha\\d{3}:|${DRIVE_COLON}|${PORT}`,
    "iy",
  ))();

/** A URI, which is known to be all of the text, with its password masked. */
export function maskPasswordOfUri(uri: string): string {
  return maskPassword(uri, HARMLESS_COLON);
}
