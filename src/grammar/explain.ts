// Turning a fault into an error that names the character, the place and the mend.

import { type Grammar, URI } from "./abnf.js";
import { type UriErrorCode, UriSyntaxError } from "./errors.js";
import { characterAt, nameCharacter, quote, secretSpan } from "./quote.js";
import type { Fault } from "./validate.js";

function diagnose(fault: Fault, character: string, grammar: Grammar): [UriErrorCode, string] {
  const { component } = fault;
  const code = "invalid-character";
  if (fault.inLiteral) {
    return [
      "invalid-ip-literal",
      character === "%"
        ? "starts an IPv6 zone identifier, which a URI cannot hold (RFC 9844)"
        : "is not part of a valid [IPv6] or [IPvFuture] literal",
    ];
  }
  if (component === "port") return [code, "must be a digit"];
  if (component === "scheme") {
    return [code, 'is not allowed there (put "./" before a relative path with a colon)'];
  }
  if (character === "%") return ["invalid-escape", "must start an escape or be written %25"];
  if (/\p{Cs}/u.test(character)) return ["lone-surrogate", "is a lone surrogate"];
  const iriHint =
    grammar === URI && character >= "\xA0" ? "; IriReference takes non-ASCII text" : "";
  if (component === "host" || component === "authority")
    return [code, `is not allowed there${iriHint}`];
  const escaped = character ? `written ${encodeURIComponent(character)}` : "escaped";
  return [code, `must be ${escaped} (parseLenient escapes it${iriHint})`];
}

/** The error for a fault in `text`. If `isSecret`, none of the text is shown. */
export function explain(
  text: string,
  fault: Fault,
  grammar: Grammar,
  isSecret = false,
): UriSyntaxError {
  const { component, index } = fault;
  const [start, end] = isSecret ? [0, text.length] : secretSpan(text);
  const character = characterAt(text, index);
  // An IP literal's colons can look like a password's, but its "%" gives no secret away.
  const shown = index < start || index >= end || fault.inLiteral ? character : "";
  const [code] = diagnose(fault, character, grammar);
  const [, mend] = diagnose(fault, shown, grammar);
  return new UriSyntaxError(
    code,
    `${shown ? nameCharacter(shown) : "The character"} at index ${index} in the ${component} ${mend}` +
      (isSecret ? "" : `: ${quote(text, index)}`),
    index,
    component,
  );
}
