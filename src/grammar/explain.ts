// Turning a fault into an error that names the character, the place and the mend.

import { type UriErrorCode, UriSyntaxError } from "../errors/classes.js";
import { mayBePassword } from "../errors/password.js";
import { quote } from "../errors/quote.js";
import type { Grammar } from "./grammars.js";
import type { Fault } from "./validate.js";

/** What escapes a character for the call that failed. */
export type Escaper = "parseLenient" | "percentEncode" | "appendSegments";

/** What the character must be, and how to get there. */
function mendFor(character: string, shown: string, fault: Fault, escaper: Escaper): string {
  const { component } = fault;
  if (component === "port") return "must be a digit";
  if (component === "scheme") {
    if (escaper !== "parseLenient") return 'is not allowed (drop any ":" or "//")';
    const isPadding = fault.index === 0 && character.trim() === "";
    return `is not allowed (${isPadding ? "parseLenient trims it" : 'a path needs "./" before it'})`;
  }
  if (fault.isInIPLiteral) {
    const reason = character === "%" ? "no IPv6 zone identifier: RFC 9844" : "not an IPv6 address";
    return `is not allowed (${reason})`;
  }
  if (component === "host") return "is not allowed";
  // parseLenient refuses a backslash in the authority, where parsers disagree on the host.
  if (component === "userinfo" && character === "\\") return `must be ${shown}`;
  return `must be ${shown} (${escaper} mends it)`;
}

/** The error for a fault in `text`. */
export function explain(
  text: string,
  fault: Fault,
  grammar: Grammar,
  escaper: Escaper,
): UriSyntaxError {
  const { component, index } = fault;
  const [character = ""] = text.slice(index, index + 2);
  const isSecret = mayBePassword(text, index, index + 1);
  const takesEscapes = component !== "scheme" && component !== "port" && !fault.isInIPLiteral;

  let code: UriErrorCode = "invalid-character";
  if (fault.isInIPLiteral) code = "invalid-ip-literal";
  else if (takesEscapes && character === "%") code = "invalid-escape";

  let subject = character === " " ? "A space" : quote(character);
  if (isSecret) subject = "The character";
  const escaped = isSecret || character > "~" ? "escaped" : encodeURIComponent(character);
  let mend = mendFor(character, escaped, fault, escaper);
  if (takesEscapes && !grammar.isIri && character > "\x9F")
    mend += " (IriReference takes non-ASCII)";

  const message = `${subject} at index ${index} in the ${component} ${mend}: ${quote(text, index)}`;
  return new UriSyntaxError(code, message, index, component);
}
