// The names of parameters whose values are secret.

/** How such a name ends: `db_password`, `X-Amz-Signature`, `session-id`, `password_confirmation`. */
const ENDING =
  "pass(?:word|wd|phrase)(?:.?confirm(?:ation)?)?|secret|token|signature|credentials?|sess(?:ion)?[_-]?id|(?:api|access|account|private|secret).?key";

/** Short names, which count only as whole words: `db_pass` is secret, and `bypass` is not. */
const WORD = "(?:(?<![a-z])|(?<=%..))(?:auth|authorization|jwt|pass|pwd|sig)";

/** The "=" or `%3D` after a name, which may end in a bracket: `user[password]=`. */
function signAfter(name: string, flags: string): RegExp {
  return RegExp(`(?:=|%3[dD])(?<=(?:${name})(?:]|%5[dD])?(?:=|%3.))`, flags);
}

/** In `dbPass` and `proxyAuthorization`, a capital starts the word. `useAuth` is left out, as it is a switch. */
const SECRET_SIGNS = /* @__PURE__ */ (() => [
  signAfter(`${ENDING}|${WORD}`, "gi"),
  signAfter("[A-Za-z](?:Authorization|Jwt|Pass|Pwd)", "g"),
])();

/** Where the first value of a secret parameter starts, or `Infinity` if there is none. */
export function secretValueStart(text: string): number {
  let start = Infinity;
  for (const sign of SECRET_SIGNS) {
    sign.lastIndex = 0;
    if (sign.test(text)) start = Math.min(start, sign.lastIndex);
  }
  return start;
}
