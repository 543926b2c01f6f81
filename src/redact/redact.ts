// Masking the secrets in any text, for logs: first its regions are found, and then the secrets in each.

import { wrongType } from "../checks/arguments.js";
import { BOOLEAN, checkOptions, type OptionKinds } from "../checks/options.js";
import { secretValueStart } from "../errors/secret-names.js";
import { matchEnd } from "../grammar/characters.js";
import { BACKSLASH_ESCAPES, COLOUR_CODES, PERCENT_ESCAPES } from "./escapes.js";
import { type NameTest, Pairs, QUERY_VALUE_END, secretNameTest } from "./pairs.js";
import { Passwords } from "./passwords.js";
import { findClosingQuote, QUOTE } from "./quotes.js";
import { nextMatch, Region } from "./region.js";

/** Options of `redact`. */
export interface RedactOptions {
  /** More parameters whose values are secret: names in any letter case, or patterns. */
  params?: readonly (string | RegExp)[] | undefined;
  /** Mask the user too, for `https://TOKEN@host`. */
  user?: boolean | undefined;
}

interface Rules {
  isSecret: NameTest;
  hidesUser: boolean;
  /** A quick test. If it is false, the text has no secret and need not be searched. */
  mayHoldSecret(text: string): boolean;
}

const OPTIONS: OptionKinds<RedactOptions> = { params: ["Array"], user: BOOLEAN };

/** How many regions deep escapes are read. Each level holds a copy of its text. */
const MAX_DEPTH = 5;

/** A bound on the passes keeps the time linear. As a rule the first pass masks all, and the second confirms it. */
const MAX_PASSES = 4;

/** Whether the text may hold an "@" or an "=", plain or escaped (`%40`, `\u0040`). Every secret has one beside it. */
function hasAtOrEquals(text: string): boolean {
  return /[@=%]|\\u00(?:25|3d|40|5c)/i.test(text);
}

/**
 * What a password needs if the text has no secret name: an escape or a colour code that might hide it, `//user:`,
 * or a word with a colon and then an "@". The colon of JSON's `"key":"a@b"` does not count.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's sequences start with ESC.
const ESCAPE_OR_USERINFO = /[%\\\x1B]|\/\/[^\s/:]*:|@(?<=(?<!\w\w"):[^\s@]*@)/;

const DEFAULT_RULES: Rules = {
  isSecret: /* @__PURE__ */ secretNameTest([]),
  hidesUser: false,
  // Short cut: in text with no escapes, each secret has a userinfo or a built-in name in plain sight.
  mayHoldSecret: (text) =>
    hasAtOrEquals(text) && (ESCAPE_OR_USERINFO.test(text) || secretValueStart(text) < Infinity),
};

/** Where a password (":"), a value ("="), a user ("//"), an encoded value (`%3D`) or a quoted string may start. */
const LANDMARK = /* @__PURE__ */ RegExp(`[:=]|//|%(?:3[dD]|40|25)|${QUOTE}`, "g");

/** Where the encoded text around `index` starts: after a plain delimiter, as in `?to=%2Fa`, or else at `from`. */
function encodedStart(text: string, index: number, from: number): number {
  let start = index;
  while (start > from && !/[\s"#&,:;<=>?@]/.test(text.charAt(start - 1))) start--;
  return start;
}

function hideSecrets(region: Region, rules: Rules): void {
  const { text } = region;
  const search = (inner: Region): void => hideSecrets(inner, rules);
  const mayGoDeeper = region.depth < MAX_DEPTH;
  if (mayGoDeeper && matchEnd(COLOUR_CODES.pattern, text) >= 0) {
    region.searchInside(0, text.length, COLOUR_CODES, search);
    return;
  }
  const passwords = new Passwords(region, rules.hidesUser);
  const pairs = new Pairs(region, rules.isSecret);

  // A value and a password may overlap, so the search keeps a separate end offset for each kind of secret.
  let passwordEnd = 0;
  let valueEnd = 0;
  let encodedEnd = 0;
  for (let next = 0; ; ) {
    const found = nextMatch(text, LANDMARK, next);
    if (!found) return;
    const { 0: landmark, index } = found;
    next = index + landmark.length;

    if (landmark === ":") {
      if (index >= passwordEnd) passwordEnd = passwords.hideAt(index);
    } else if (landmark === "=") {
      if (index >= valueEnd) valueEnd = pairs.hideAt(index);
    } else if (landmark === "//") {
      if (rules.hidesUser) passwords.hideUserAt(index);
    } else if (landmark[0] === "%") {
      if (index < encodedEnd || !mayGoDeeper) continue;
      const start = encodedStart(text, index, encodedEnd);
      encodedEnd = region.next(QUERY_VALUE_END, index);
      region.searchInside(start, encodedEnd, PERCENT_ESCAPES, search);
    } else if (index >= passwordEnd && index >= valueEnd && mayGoDeeper) {
      const end = findClosingQuote(text, landmark, index);
      if (end < 0) continue;
      if (rules.mayHoldSecret(text.slice(next, end)))
        region.searchInside(next, end, BACKSLASH_ESCAPES, search);
      next = end + landmark.length;
    }
  }
}

/**
 * Masks passwords and the values of secret parameters with `***`, in any text: a URI, a line of a log, or JSON.
 * All other text keeps its bytes.
 * @example redact("mongodb://u:p@a:1,b:2/db?token=t") // "mongodb://u:***@a:1,b:2/db?token=***"
 */
export function redact(text: string, options?: RedactOptions): string {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  const { params, user = false } = checkOptions(options, OPTIONS);
  const rules =
    params || user
      ? { isSecret: secretNameTest(params ?? []), hidesUser: user, mayHoldSecret: hasAtOrEquals }
      : DEFAULT_RULES;
  let result = text;
  // Masking may remove a quote or a space, and so join two pieces into a new secret. The result is searched again.
  for (let pass = 0; pass < MAX_PASSES && rules.mayHoldSecret(result); pass++) {
    const region = new Region(result, 0);
    hideSecrets(region, rules);
    result = region.masked();
    if (result === region.text) break;
  }
  return result;
}
