// The values of secret `name=value` pairs, in queries, connection strings and plain text.

import { nameTest } from "../checks/name-test.js";
import { secretValueStart } from "../errors/secret-names.js";
import { matchEnd, matchesAt } from "../grammar/characters.js";
import { authParamsEnd, credentialsStart } from "./authorization.js";
import { Brackets } from "./brackets.js";
import { AFTER_STRING, nextQuote, QUOTE } from "./quotes.js";
import { nextMatch, type Region } from "./region.js";

/** A test of a pair's name, as it is written. */
export type NameTest = (name: string) => boolean;

/** Captures the longest possible name before an "=". In `f(code=1)` that is `f(code`. */
const NAME = /(?<=([^\s?&;#=]{1,999}))/y;
const BEFORE_BARE_NAME = /^.*[,({<"'`]/;

/** The name of an HTML entity that may be part of a value, as in `a&quot;b`. Its "&", "#" and ";" are no separators. */
const ENTITY = "(?:#0?3[49]|#x2[27]|apos|gt|lt|quot)";
const SEMICOLON = `(?<!&(?:amp|${ENTITY}));`;

/** A pair's name and "=": `page=`, or in a connection string `User ID=`. */
const PAIR = "(?:[\\w.%[\\]-]{1,64}|[A-Z][a-z]{1,16}(?: [A-Za-z]{1,16}){1,3})=(?!=)";

/** The pattern source for a separator and the start of the next pair: `&page=`, `,ssl=` or `;Uid=`. */
export const NEXT_PAIR: string = `(?:&amp;|[&,]|${SEMICOLON})${PAIR}`;

/**
 * What ends any value: white space, an HTML end tag's `</`, a Markdown link's `](`, or the closing `",` of a
 * string whose opening was cut off, as in a truncated line of JSON.
 */
const END = `\\s|</|]\\(|(?:\\\\{0,7}"|&quot;)${AFTER_STRING}`;

/**
 * Global patterns for the end of a value. Which applies depends on the separator before the pair: `?a=1&` in a
 * query, `,a=1,` in a list, `;a=1;` in a connection string, and ` a=1, ` in plain text.
 */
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

/**
 * Finds the ";" that ends a field of a connection string, such as `Pwd=a b;`. It stops early at what shows that
 * the text is no such field: a line break, `</`, or a pair after a space, such as ` user=`.
 */
const FIELD_END = /* @__PURE__ */ RegExp(`${SEMICOLON}|[\\n\\r]|</|\\s[^\\s=;]*=`, "g");
/** The start of a connection string's next field, `;Uid=`, or its final ";". */
const NEXT_FIELD = /* @__PURE__ */ RegExp(`; ?(?:${PAIR}|</|$)`, "y");
/** `Server=s;`, `Data Source=s;` or `Driver={A B};`, at the start of a line that is a connection string. */
const FIRST_FIELD = /[ \t]*(?:data |initial |user )?[\w.]+=(?:[^\s;]*|{[^}\n]*});/iy;
const SPACE = /\s/g;

/** The `"` of `password="a b"`, or the "{" of `Pwd={a;b}`. */
const OPENING = /* @__PURE__ */ RegExp(`${QUOTE}|\\{`, "y");

/**
 * The shell's working directory, ` PWD=/home/ann`, which is no password. A connection string's `PWD` is told from
 * it by a ";" right before the field, or by another field after it: `PWD=/a;UID=b`.
 */
const WORKING_DIRECTORY = /* @__PURE__ */ RegExp(
  `(?<=(?<![\\w;?&]|\\S; )PWD=)/(?![^\\s;]{0,256}; ?${PAIR})`,
  "y",
);

/** The test for the built-in names, and for a caller's own. */
export function secretNameTest(names: readonly (string | RegExp)[]): NameTest {
  const isNamed = nameTest(
    names.map((name) => (typeof name === "string" ? name.toLowerCase() : name)),
  );
  const isListed = (name: string): boolean => isNamed(name) || isNamed(name.toLowerCase());
  const decode = (name: string): string => name.replace(/%[2-7][\da-f]/gi, decodeURIComponent);
  return (written) => {
    const name = written.includes("%") ? decode(written) : written;
    if (secretValueStart(`${name}=`) < Infinity) return true;
    if (names.length === 0) return false;
    return isListed(name) || isListed(decode(written.replace(BEFORE_BARE_NAME, "")));
  };
}

/**
 * The index of the quote or brace that closes a value, or else the end of the line. A doubled quote is part of the
 * value, and so is one before a word character: all of `a"b c` is the value in `password="a"b c"`.
 */
function quotedValueEnd(text: string, start: number, quote: string): number {
  let at = start;
  for (;;) {
    at = quote === "}" ? matchEnd(/[^}\n\r]*/y, text, at) : nextQuote(text, quote, at);
    if (!text.startsWith(quote, at)) return at;
    const after = at + quote.length;
    if (text.startsWith(quote, after)) at = after + quote.length;
    else if (/\w/.test(text.charAt(after))) at = after;
    else return at;
  }
}

/** Finds the secret pairs of one region, from left to right. */
export class Pairs {
  private brackets: Brackets | undefined;

  constructor(
    private readonly region: Region,
    private readonly isSecret: NameTest,
  ) {}

  /** Hides the value after an "=" if its name is secret. Returns the index at which to go on searching. */
  hideAt(equals: number): number {
    const { region } = this;
    const { text } = region;
    const name = nextMatch(text, NAME, equals)?.[1];
    if (
      name === undefined ||
      !this.isSecret(name) ||
      matchesAt(WORKING_DIRECTORY, text, equals + 1)
    )
      return equals + 1;

    const start = credentialsStart(text, equals + 1);
    const delimiter = delimiterBefore(text, equals - name.length, name);
    const opening = text.slice(start, Math.max(start, matchEnd(OPENING, text, start)));
    // In a query only `"` opens a quoted value: "'" is an ordinary character there, and "{" starts a template.
    const isQuoted = delimiter === "&" ? opening.endsWith('"') : opening !== "";
    if (isQuoted) {
      const closing = opening === "{" ? "}" : opening;
      const end = quotedValueEnd(text, start + opening.length, closing);
      region.hide(start + opening.length, end);
      return text.startsWith(closing, end) ? end + closing.length : end;
    }
    this.brackets ??= new Brackets(text);
    const end = this.brackets.withoutClosers(
      start,
      this.valueEnd(equals - name.length, start, delimiter),
    );
    const hiddenEnd = Math.max(end, authParamsEnd(text, equals + 1));
    region.hide(start, hiddenEnd);
    return hiddenEnd;
  }

  private valueEnd(nameStart: number, start: number, delimiter: string): number {
    const { region } = this;
    if (delimiter === "&") return region.next(QUERY_VALUE_END, start);
    if (delimiter === ",") return region.next(COMMA_VALUE_END, start);

    const end = region.next(delimiter === ";" ? SEMICOLON_VALUE_END : BARE_VALUE_END, start);
    const fieldEnd = region.next(FIELD_END, start);
    if (fieldEnd <= end) return end;
    if (region.text[fieldEnd] !== ";")
      return isLastField(region.text, nameStart, fieldEnd) ? fieldEnd : end;
    // In a connection string only ";" ends a value, so `;Pwd=a&b=c;` is hidden whole. A value with a space in it
    // is hidden whole only if the string goes on, as in `Pwd=a b;Uid=c`.
    const space = region.next(SPACE, start);
    if (fieldEnd < space) return delimiter === ";" ? fieldEnd : end;
    const isField = delimiter === ";" || end === space;
    return isField && matchesAt(NEXT_FIELD, region.text, fieldEnd) ? fieldEnd : end;
  }
}

/** Whether a field is the last of a connection string that fills its line or its quoted string: `Server=s;Pwd=a b`. */
function isLastField(text: string, start: number, end: number): boolean {
  if (!matchesAt(/(?<=\S; ?)/y, text, start) || !matchesAt(/$/my, text, end)) return false;
  return matchesAt(FIRST_FIELD, text, text.lastIndexOf("\n", start) + 1);
}

/** What separates this pair from those before it: "&" for any query, ";", ",", or else "". */
function delimiterBefore(text: string, start: number, name: string): string {
  if (name.includes(",") && !text.endsWith("?", start)) return ",";
  const before = text.charAt(start - 1);
  if (/[?&#]/.test(before) || text.endsWith("&amp;", start)) return "&";
  return before === ";" ? ";" : "";
}
