// Turning a fault into an error that names the character, the place and the mend.

import { type UriErrorCode, UriSyntaxError } from "../errors/classes.js";
import { mayBePassword } from "../errors/password.js";
import { quote } from "../errors/quote.js";
import { delimit } from "./components.js";
import type { Grammar } from "./grammars.js";
import type { Fault } from "./validate.js";

/** What escapes a character for the call that failed. */
export type Escaper = "parseLenient" | "percentEncode" | "appendSegments";

/** How to mend a character that no escape can stand for, if there is anything to say. */
function adviceFor(character: string, fault: Fault, escaper: Escaper): string | undefined {
  if (fault.isInIPLiteral) return character === "%" ? "no IPv6 zone: RFC 9844" : "no IPv6 address";
  if (fault.component !== "scheme") return undefined;
  if (escaper !== "parseLenient") return 'drop any ":"';
  return fault.index === 0 && !character.trim()
    ? "parseLenient mends it"
    : 'the path needs "./" before it';
}

/** The error for a fault in `text`. */
export function explain(
  text: string,
  fault: Fault,
  grammar: Grammar,
  escaper: Escaper,
): UriSyntaxError {
  const { component, index, isInIPLiteral } = fault;
  const [character = ""] = text.slice(index, index + 2);
  const isSecret = mayBePassword(text, index, index + 1);

  let code: UriErrorCode = isInIPLiteral ? "invalid-ip-literal" : "invalid-character";
  let mend = `is not allowed${delimit(" (", adviceFor(character, fault, escaper), ")")}`;
  if (component === "port") {
    mend = "must be a digit";
  } else if (component !== "scheme" && !isInIPLiteral) {
    if (character === "%") code = "invalid-escape";
    if (component !== "host") {
      mend = `must be ${isSecret || character > "~" ? "escaped" : encodeURIComponent(character)}`;
      // parseLenient refuses a backslash in the authority, where parsers disagree on the host.
      if (component !== "userinfo" || character !== "\\") mend += ` (${escaper} mends it)`;
    }
    if (!grammar.isIri && character > "\x9F") mend += " (IriReference takes non-ASCII)";
  }

  let subject = character === " " ? "A space" : quote(character);
  if (isSecret) subject = "The character";
  const message = `${subject} at index ${index} in the ${component} ${mend}: ${quote(text, index)}`;
  return new UriSyntaxError(code, message, index, component);
}
