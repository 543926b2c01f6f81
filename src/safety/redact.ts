// Masking the secrets in any text, for logs: first its regions are found, and then the secrets in each.

import { wrongType } from "../errors/arguments.js";
import { BOOLEAN, checkOptions, type Shape } from "../errors/options.js";
import { ENCODED_SIGN, findEncoded, PERCENT_ESCAPES } from "./secrets/encoded.js";
import { type NameTest, Pairs, secretNameTest } from "./secrets/pairs.js";
import { Passwords } from "./secrets/passwords.js";
import { BACKSLASH_ESCAPES, findClosingMark, MARK } from "./secrets/quotes.js";
import { Region } from "./secrets/region.js";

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
}

const OPTIONS: Shape<RedactOptions> = { params: ["Array"], user: BOOLEAN };

const BUILT_IN_NAMES = /* @__PURE__ */ secretNameTest([]);

/** How many regions deep escapes are read. Each level holds a copy of its text. */
const MAX_DEPTH = 5;

/** The bound that keeps the time linear. One pass masks, and as a rule the second finds no more. */
const MAX_PASSES = 4;

/** Every secret has an "@" or an "=", written plainly or by an escape. */
const MAY_HOLD_SECRET = /[@=%]|\\u00(?:25|3d|40|5c)/i;

/** Where a password, a user, a value or an inner region may start. */
const LANDMARK = /* @__PURE__ */ RegExp(`[:=]|//|${ENCODED_SIGN}|${MARK}`, "g");

function hideSecrets(region: Region, rules: Rules): void {
  const { text } = region;
  if (!MAY_HOLD_SECRET.test(text)) return;
  const passwords = new Passwords(region, rules.hidesUser);
  const pairs = new Pairs(region, rules.isSecret);
  const search = (inner: Region): void => hideSecrets(inner, rules);
  const mayGoDeeper = region.depth < MAX_DEPTH;

  // A value and a password may overlap, so each kind of secret keeps its own place in the text.
  let passwordEnd = 0;
  let valueEnd = 0;
  let encodedEnd = 0;
  for (let next = 0; ; ) {
    LANDMARK.lastIndex = next;
    const found = LANDMARK.exec(text);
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
      const [start, end] = findEncoded(text, index, encodedEnd);
      region.searchInside(start, end, PERCENT_ESCAPES, search);
      encodedEnd = end;
    } else if (index >= passwordEnd && index >= valueEnd && mayGoDeeper) {
      const end = findClosingMark(text, landmark, index);
      if (end < 0) continue;
      if (MAY_HOLD_SECRET.test(text.slice(next, end)))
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
  const isSecret = params ? secretNameTest(params) : BUILT_IN_NAMES;
  let result = text;
  // A mask may take away a quotation mark or a space that kept two things apart, so the result is read again.
  for (let pass = 0; pass < MAX_PASSES && MAY_HOLD_SECRET.test(result); pass++) {
    const region = new Region(result, 0);
    hideSecrets(region, { isSecret, hidesUser: user });
    result = region.masked();
    if (result === region.text) break;
  }
  return result;
}
