// Masking the secrets in any text, for logs.

import { grow } from "../codec/rewrite.js";
import { wrongType } from "../errors/arguments.js";
import { nameTest } from "../errors/name-test.js";
import { BOOLEAN, checkOptions, type Shape } from "../errors/options.js";
import { findPassword, HARMLESS_COLON, MASK } from "../errors/password.js";
import { lastSlashBefore, matchEnd } from "../grammar/characters.js";

/** Options of `redact`. */
export interface RedactOptions {
  /** More parameters whose values are secret: names in any letter case, or patterns. */
  params?: readonly (string | RegExp)[] | undefined;
  /** Mask the user too, for `https://TOKEN@host`. */
  user?: boolean | undefined;
}

type Span = [start: number, end: number];

const OPTIONS: Shape<RedactOptions> = { params: ["Array"], user: BOOLEAN };

/** The end of a secret parameter's name. The short ones must be whole words: `bypass` is none. */
const SECRET_NAME =
  /(?:pass(?:word|wd|phrase)|secret|token|signature|credentials?|sess(?:ion)?_?id|(?:api|access|account|private|secret).?key|(?<![a-z])(?:auth|authorization|jwt|pass|pwd|sig))]?$/i;

/** A word that opens a password: it has `//user:`, unless that is a web host and its port. */
const OPENS_PASSWORD = /\/\/[^/:]*:(?!(?<=https?:\/\/[^/:]*:)\d+(?![^/?#]))/i;

/** Where the word from `start` to `end` ends, if it goes on as a password with spaces in it. */
function pieceEnd(text: string, start: number, end: number): number {
  const word = text.slice(start, end);
  const isBareUser = start === 0 && /^[a-z][^:]*:[^/]/i.test(word);
  if (!isBareUser && !OPENS_PASSWORD.test(word)) return end;
  return matchEnd(/.*?(?=\s\S*:\/\/|$)/my, text, end);
}

/** The user before a password, or else before the last "@" of an authority. */
function findUser(piece: string, password: Span | undefined): Span | undefined {
  if (password) {
    const colon = password[0] - 1;
    return [lastSlashBefore(piece, colon) + 1, colon];
  }
  const match = /(?<=\/\/)[^/?#]+(?=@)/.exec(piece);
  return match ? [match.index, match.index + match[0].length] : undefined;
}

/**
 * Masks passwords and the values of secret parameters with `***`, in any string, valid or not.
 * @example redact("mongodb://u:p@a:1,b:2/db?token=t") // "mongodb://u:***@a:1,b:2/db?token=***"
 */
export function redact(text: string, options?: RedactOptions): string {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  const { params = [], user } = checkOptions(options, OPTIONS);
  const isNamed = nameTest(
    params.map((name) => (typeof name === "string" ? name.toLowerCase() : name)),
  );
  const isSecret = (name: string): boolean =>
    SECRET_NAME.test(name) || isNamed(name) || isNamed(name.toLowerCase());

  // Spans come by their starts, and may overlap.
  let result = "";
  let done = 0;
  const mask = (start: number, end: number): void => {
    if (start >= done) result = grow(result, text.slice(done, start) + MASK);
    done = Math.max(done, end);
  };

  const names = /(?<![^?&;#\s])[^?&;#\s=]{1,999}=/g;
  let name = names.exec(text);
  const maskParametersBefore = (limit: number): void => {
    for (; name && names.lastIndex <= limit; name = names.exec(text)) {
      const start = names.lastIndex;
      if (!isSecret(name[0].slice(0, -1).replace(/%[2-7][\da-f]/gi, decodeURIComponent))) continue;
      // JDBC and its kin part their parameters by ";".
      const value = text[name.index - 1] === ";" ? /[^;&#\s"]*/y : /[^&#\s"]*/y;
      names.lastIndex = matchEnd(value, text, start);
      if (start < names.lastIndex) mask(start, names.lastIndex);
    }
  };

  const words = /\S+/g;
  const lastAt = text.lastIndexOf("@");
  for (let word = words.exec(text); word && word.index <= lastAt; word = words.exec(text)) {
    const { index } = word;
    words.lastIndex = pieceEnd(text, index, words.lastIndex);
    const piece = text.slice(index, words.lastIndex);
    const password = findPassword(piece, HARMLESS_COLON);
    for (const span of [user && findUser(piece, password), password]) {
      if (!span) continue;
      maskParametersBefore(index + span[0]);
      mask(index + span[0], index + span[1]);
    }
  }
  maskParametersBefore(text.length);
  return result + text.slice(done);
}
