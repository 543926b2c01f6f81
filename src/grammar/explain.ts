// Turning a fault into an error that names the character, the place and the mend.

import { type Grammar, URI } from "./abnf.js";
import { type Components, recompose } from "./components.js";
import { type UriErrorCode, UriSyntaxError } from "./errors.js";
import { quote, secretSpan } from "./quote.js";
import { findFault } from "./validate.js";

/**
 * Returns valid components, and throws for others. The error is about `text`: the components joined,
 * or else what they were made from, in which case `locate` maps an index to it.
 */
export function checkComponents(
  parts: Components,
  grammar: Grammar,
  text: string = recompose(parts),
  locate = (index: number): number => index,
): Components {
  const [component, offset = 0] = findFault(parts, grammar) ?? [];
  if (!component) return parts;
  // All before the fault is valid and has no space, so a space there marks the place.
  const marked = { ...parts, [component]: `${"_".repeat(offset)} ` };
  const index = locate(recompose(marked).indexOf(" "));
  const [character = ""] = text.slice(index, index + 2);
  const [start, end] = secretSpan(text);
  const isSecret = start <= index && index < end;

  let code: UriErrorCode = "invalid-character";
  let mend = "is not allowed";
  if (component === "port") {
    mend = "must be a digit";
  } else if (component === "scheme") {
    mend +=
      index || character.trim() ? ' (a path needs "./" before it)' : " (parseLenient trims it)";
  } else if (component === "host" && parts.host?.[0] === "[") {
    code = "invalid-ip-literal";
    mend += character === "%" ? " (no IPv6 zone identifier: RFC 9844)" : " (not an IPv6 address)";
  } else {
    if (character === "%") code = "invalid-escape";
    if (component !== "host") {
      mend = `must be ${isSecret || character > "~" ? "escaped" : encodeURIComponent(character)}`;
      // parseLenient refuses a backslash in the authority.
      if (component !== "userinfo" || character !== "\\") mend += " (parseLenient escapes it)";
    }
    if (grammar === URI && character > "\x9F") mend += " (IriReference takes non-ASCII)";
  }
  const name = isSecret ? "The character" : character === " " ? "A space" : quote(character);
  throw new UriSyntaxError(
    code,
    `${name} at index ${index} in the ${component} ${mend}: ${quote(text, index)}`,
    index,
    component,
  );
}
