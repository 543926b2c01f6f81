// Turning a fault into an error that names the character, the place and the fix.

import { type UriErrorCode, UriSyntaxError } from "../errors/classes.js";
import { mayBeSecret } from "../errors/password.js";
import { quote } from "../errors/quote.js";
import { adviceOnShape } from "./advice.js";
import { delimit } from "./components.js";
import type { Grammar } from "./grammars.js";
import type { Fault } from "./validate.js";

/** What escapes a character for the call that failed. */
export type Escaper =
  "parseLenient" | "percentEncode" | 'percentEncode with component: "path" and keepEscapes';

/** What is wrong with a character that no escape can stand for, and how to fix it. */
function adviceFor(character: string, fault: Fault, escaper: Escaper): string | undefined {
  if (fault.isInIPLiteral) {
    return character === "%"
      ? "a URI has no IPv6 zone, by RFC 9844"
      : "this is not an IPv6 address";
  }
  if (fault.component !== "scheme") return undefined;
  if (escaper !== "parseLenient") return 'drop any ":"';
  if (fault.index === 0 && !character.trim()) return "parseLenient removes it";
  const isStray =
    fault.index === 0 && /^[^!-~]|["'<`]/.test(character) && !/\p{L}/u.test(character);
  return isStray ? "remove it" : 'if this is a path, put "./" before it';
}

/** The error for a fault in `text`. `fix` is advice on the whole, which goes before any on the one character. */
export function explain(
  text: string,
  fault: Fault,
  grammar: Grammar,
  escaper: Escaper,
  fix: string | undefined = escaper === "parseLenient" ? adviceOnShape(text, fault) : undefined,
): UriSyntaxError {
  const { component, index, isInIPLiteral } = fault;
  const [character = ""] = text.slice(index, index + 2);
  const isSecret = mayBeSecret(text, index, index + 1);

  let code: UriErrorCode = isInIPLiteral ? "invalid-ip-literal" : "invalid-character";
  const needsIri = !grammar.isIri && character > "\x9F";
  let problem = "is not allowed";
  let advice = adviceFor(character, fault, escaper);
  if (component === "port") {
    problem = "must be a digit";
  } else if (component !== "scheme" && !isInIPLiteral) {
    if (character === "%") code = "invalid-escape";
    if (component === "host") {
      if (needsIri) advice = "use IriReference for an international host";
    } else {
      problem = `must be ${isSecret || character > "~" ? "escaped" : encodeURIComponent(character)}`;
      // parseLenient refuses a backslash in the authority, where parsers disagree on the host.
      if (component !== "userinfo" || character !== "\\") advice = `use ${escaper}`;
      if (needsIri) advice += ", or IriReference to keep it";
    }
  }

  if (fix) [problem, advice] = ["is not allowed", fix];

  let subject = character === " " ? "A space" : quote(character);
  if (isSecret) subject = "The character";
  const message = `${subject} at index ${index} in the ${component} ${problem}${delimit(" (", advice, ")")}: ${quote(text, index)}`;
  return new UriSyntaxError(code, message, index, component);
}
