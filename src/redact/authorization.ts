// The value of an `Authorization` field: a scheme, which is no secret, and then credentials (RFC 9110 section 11.4).

import { matchEnd } from "../grammar/characters.js";

/** The schemes whose credentials are one token: those of IANA's registry, and some others in common use. */
const WITH_TOKEN = "basic|dpop|gnap|negotiate|apikey|bot|ntlm|token";

/** The schemes of that registry whose credentials may be a list, as in `Digest username="a", response="b"`. */
const WITH_PARAMS = "concealed|digest|hoba|mutual|oauth|privatetoken|scram-sha-(?:1|256)|vapid";

/** `auth-param`. A value with no quotation marks also ends where the surrounding text may go on. */
const AUTH_PARAM = '[\\w*-]{1,64}=(?:"[^"\\n\\r]*"|[^\\s",;&=)\\]}][^\\s",;&)\\]}]*)';

/** `Bearer` is known after any secret name, as in `token=Bearer abc`. Java prints a list: `Authorization=[Basic abc]`. */
const SCHEME = /* @__PURE__ */ (() =>
  RegExp(`\\[?bearer +|(?<=authorization=)\\[?(?:${WITH_TOKEN}|${WITH_PARAMS}) +`, "iy"))();

const SCHEME_AND_PARAMS = /* @__PURE__ */ (() =>
  RegExp(
    `(?<=authorization=)\\[?(?:${WITH_PARAMS}) +${AUTH_PARAM}(?:, ?${AUTH_PARAM}){0,31}`,
    "iy",
  ))();

/** Where the secret of a value starts: after its scheme, if it has one. */
export function credentialsStart(text: string, valueStart: number): number {
  return Math.max(valueStart, matchEnd(SCHEME, text, valueStart));
}

/** Where a value that is a scheme with a list of parameters ends, or -1 for any other value. */
export function authParamsEnd(text: string, valueStart: number): number {
  return matchEnd(SCHEME_AND_PARAMS, text, valueStart);
}
