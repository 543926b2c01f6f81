// The values of secret `name=value` pairs, in queries, connection strings and plain text.

import { nameTest } from "../checks/name-test.js";
import { secretValueStart } from "../errors/secret-names.js";
import { matchEnd, matchesAt } from "../grammar/characters.js";
import { Brackets } from "./brackets.js";
import { AFTER_STRING, MARK, nextMark } from "./quotes.js";
import { nextMatch, type Region } from "./region.js";

/** A test of a pair's name, as it is written. */
export type NameTest = (name: string) => boolean;

/** All that could be a name before an "=". Outside a query, `f(code` has the name `code`. */
const NAME = /(?<=([^\s?&;#=]{1,999}))/y;
const BEFORE_BARE_NAME = /^.*[,({<"'`]/;

/** What HTML writes for a character in a value, as in `a&quot;b`. Its "&", "#" and ";" end nothing. */
const ENTITY = "(?:#0?3[49]|#x2[27]|apos|gt|lt|quot)";
const SEMICOLON = `(?<!&(?:amp|${ENTITY}));`;

/** A pair's name and "=": `page=`, or in a connection string `User ID=`. */
const PAIR = "(?:[\\w.%[\\]-]{1,64}|[A-Z][a-z]{1,16}(?: [A-Za-z]{1,16}){1,3})=(?!=)";

/** The source of a delimiter that a further pair follows: `&page=`, `,ssl=` or `;Uid=`. */
export const NEXT_PAIR: string = `(?:&amp;|[&,]|${SEMICOLON})${PAIR}`;

/** White space, `</`, a Markdown link's `](`, or the `",` of a string whose start is not in the text. */
const END = `\\s|</|]\\(|(?:\\\\{0,7}"|&quot;)${AFTER_STRING}`;

/** Global. What ends a value after each delimiter: `?a=1&`, `,a=1,`, `;a=1;`, and ` a=1, `. */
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

/** The ";" that ends a field of a connection string; or its line's end, or a sign such as ` user=` that it is none. */
const FIELD_END = /* @__PURE__ */ RegExp(`${SEMICOLON}|[\\n\\r]|</|\\s[^\\s=;]*=`, "g");
/** `;Uid=`, or a last ";". */
const NEXT_FIELD = /* @__PURE__ */ RegExp(`; ?(?:${PAIR}|</|$)`, "y");
/** `Server=s;`, `Data Source=s;` or `Driver={A B};`, at the start of a line that is a connection string. */
const FIRST_FIELD = /[ \t]*(?:data |initial |user )?[\w.]+=(?:[^\s;]*|{[^}\n]*});/iy;
const SPACE = /\s/g;

/** The `"` of `password="a b"`, or the "{" of `Pwd={a;b}`. */
const OPENING = /* @__PURE__ */ RegExp(`${MARK}|\\{`, "y");

/** The word before the secret in `token=Bearer abc` and `Authorization=[Basic abc]` (RFC 9110 section 11.4). */
const AUTH_SCHEME = /\[?bearer +|(?<=authorization=)\[?(?:basic|token|negotiate|ntlm|apikey) +/iy;

/** The shell's ` PWD=/home/ann`. A connection string has a ";" right before or after the field: `PWD=/a;UID=b`. */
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
  private brackets: Brackets | undefined;

  constructor(
    private readonly region: Region,
    private readonly isSecret: NameTest,
  ) {}

  /** Hides the value after an "=" if its name is secret. Returns where the text goes on. */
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

    const start = Math.max(equals + 1, matchEnd(AUTH_SCHEME, text, equals + 1));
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
    const end = this.brackets.withoutClosers(
      start,
      this.valueEnd(equals - name.length, start, delimiter),
    );
    region.hide(start, end);
    return end;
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
    // A field of a connection string may hold any other delimiter, and spaces too if the string goes on.
    const space = region.next(SPACE, start);
    if (fieldEnd < space) return delimiter === ";" ? fieldEnd : end;
    const isField = delimiter === ";" || end === space;
    return isField && matchesAt(NEXT_FIELD, region.text, fieldEnd) ? fieldEnd : end;
  }
}

/** Whether a field ends a line, or a quoted string, that is a connection string and nothing else. */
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
