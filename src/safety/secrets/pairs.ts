// The values of secret `name=value` pairs, in queries, connection strings and plain text.

import { nameTest } from "../../errors/name-test.js";
import { matchEnd, matchesAt } from "../../grammar/characters.js";
import { Brackets } from "./brackets.js";
import { Lookahead } from "./lookahead.js";
import { AFTER_STRING, MARK, nextMark } from "./quotes.js";
import type { Region } from "./region.js";

/** A test of a pair's name, as it is written. */
export type NameTest = (name: string) => boolean;

/** The end of a secret parameter's name. The short ones must be whole words: `bypass` is none. */
const SECRET_NAME =
  /(?:pass(?:word|wd|phrase)|secret|token|signature|credentials?|sess(?:ion)?_?id|(?:api|access|account|private|secret).?key|(?<![a-z])(?:auth|authorization|jwt|pass|pwd|sig))]?$/i;

/** All that could be a name before an "=". Outside a query, the name is what follows its last punctuation. */
const NAME = /(?<=([^\s?&;#=]{1,999}))/y;
const BEFORE_BARE_NAME = /^.*[,({<"'`]/;

/** What HTML writes for a character in a value. Its "&", "#" and ";" end nothing. */
const ENTITY = "(?:#0?3[49]|#x2[27]|apos|gt|lt|quot)";
const SEMICOLON = `(?<!&(?:amp|${ENTITY}));`;

/** A pair's name and "=". Connection strings have names of several words, such as `User ID`. */
const PAIR = "(?:[\\w.%[\\]-]{1,64}|[A-Z][a-z]{1,16}(?: [A-Za-z]{1,16}){1,3})=(?!=)";

/** The source of a delimiter that a further pair follows. */
export const NEXT_PAIR: string = `(?:&amp;|[&,]|${SEMICOLON})${PAIR}`;

/** White space, a closing tag, a Markdown link, or the end of a string whose start is not in the text. */
const END = `\\s|</|]\\(|(?:\\\\{0,7}"|&quot;)${AFTER_STRING}`;

/** Global. What ends the value of a query's parameter. */
export const QUERY_VALUE_END: RegExp = /* @__PURE__ */ RegExp(
  `${END}|&(?!${ENTITY};)|(?<!&)#`,
  "g",
);
const COMMA_VALUE_END = /* @__PURE__ */ RegExp(`${END}|,|&(?:amp;)?${PAIR}`, "g");
const SEMICOLON_VALUE_END = /* @__PURE__ */ RegExp(`${END}|${SEMICOLON}|[?&]${PAIR}`, "g");
const BARE_VALUE_END = /* @__PURE__ */ RegExp(
  `${END}|${NEXT_PAIR}|(?:,|${SEMICOLON})(?=\\s|</|$)`,
  "g",
);

/** The ";" that ends a field of a connection string, or a sign that the text is not one. */
const FIELD_END = /* @__PURE__ */ RegExp(`${SEMICOLON}|[\\n\\r]|</|\\s[^\\s=;]*=`, "g");
const NEXT_FIELD = /* @__PURE__ */ RegExp(`; ?(?:${PAIR}|</|$)`, "y");
const SPACE = /\s/g;

const OPENING = /* @__PURE__ */ RegExp(`${MARK}|\\{`, "y");

/** The test for the built-in names, and for a caller's own. */
export function secretNameTest(names: readonly (string | RegExp)[]): NameTest {
  const isNamed = nameTest(
    names.map((name) => (typeof name === "string" ? name.toLowerCase() : name)),
  );
  const isListed = (name: string): boolean => isNamed(name) || isNamed(name.toLowerCase());
  const decode = (name: string): string => name.replace(/%[2-7][\da-f]/gi, decodeURIComponent);
  return (written) => {
    const name = written.includes("%") ? decode(written) : written;
    if (SECRET_NAME.test(name)) return true;
    if (names.length === 0) return false;
    return isListed(name) || isListed(decode(written.replace(BEFORE_BARE_NAME, "")));
  };
}

/** Where a quoted or braced value is closed, or else its line's end. A doubled mark is part of the value. */
function quotedValueEnd(text: string, start: number, mark: string): number {
  let at = start;
  for (;;) {
    at = mark === "}" ? matchEnd(/[^}\n\r]*/y, text, at) : nextMark(text, mark, at);
    if (!text.startsWith(mark, at)) return at;
    const after = at + mark.length;
    if (text.startsWith(mark, after)) at = after + mark.length;
    else if (/\w/.test(text.charAt(after))) at = after;
    else return at;
  }
}

/** Finds the secret pairs of one region, from left to right. */
export class Pairs {
  private readonly ahead: Lookahead;
  private brackets: Brackets | undefined;

  constructor(
    private readonly region: Region,
    private readonly isSecret: NameTest,
  ) {
    this.ahead = new Lookahead(region.text);
  }

  /** Hides the value after an "=" if its name is secret. Returns where the text goes on. */
  hideAt(equals: number): number {
    const { region } = this;
    const { text } = region;
    const start = equals + 1;
    NAME.lastIndex = equals;
    const name = NAME.exec(text)?.[1];
    if (name === undefined || !this.isSecret(name)) return start;

    const delimiter = delimiterBefore(text, equals - name.length, name);
    const opening = text.slice(start, Math.max(start, matchEnd(OPENING, text, start)));
    // "'" is an ordinary character in a query, and "{" is that of a template.
    const isQuoted = delimiter === "&" ? opening.endsWith('"') : opening !== "";
    if (isQuoted) {
      const closing = opening === "{" ? "}" : opening;
      const end = quotedValueEnd(text, start + opening.length, closing);
      region.hide(start + opening.length, end);
      return text.startsWith(closing, end) ? end + closing.length : end;
    }
    this.brackets ??= new Brackets(text);
    const end = this.brackets.withoutClosers(start, this.valueEnd(start, delimiter));
    region.hide(start, end);
    return end;
  }

  private valueEnd(start: number, delimiter: string): number {
    const { region, ahead } = this;
    if (delimiter === "&") return ahead.next(QUERY_VALUE_END, start);
    if (delimiter === ",") return ahead.next(COMMA_VALUE_END, start);

    const end = ahead.next(delimiter === ";" ? SEMICOLON_VALUE_END : BARE_VALUE_END, start);
    const fieldEnd = ahead.next(FIELD_END, start);
    if (fieldEnd <= end || region.text[fieldEnd] !== ";") return end;
    // A field of a connection string may hold any other delimiter, and spaces too if the string goes on.
    const space = ahead.next(SPACE, start);
    if (fieldEnd < space) return delimiter === ";" ? fieldEnd : end;
    const isField = delimiter === ";" || end === space;
    return isField && matchesAt(NEXT_FIELD, region.text, fieldEnd) ? fieldEnd : end;
  }
}

/** What parts this pair from those before it: "&" for any query, ";", ",", or else "". */
function delimiterBefore(text: string, start: number, name: string): string {
  if (name.includes(",") && !text.endsWith("?", start)) return ",";
  const before = text.charAt(start - 1);
  if (/[?&#]/.test(before) || text.endsWith("&amp;", start)) return "&";
  return before === ";" ? ";" : "";
}
