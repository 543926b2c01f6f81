// Masks secrets in error messages and in a single URI. `redact` has its own rules, for running text.
// A raw "/", "?", "#" or "@" in a password makes RFC 3986 split the text in the wrong way, as in `x://ann:a#b@h`.
// So the text is not parsed: a password runs from the first colon that could start one to the last "@".

import { secretValueStart } from "./secret-names.js";

/** What stands in for a secret. */
export const MASK = "***";

/** The colon of a scheme with an authority, which starts no password under any reading. */
const SCHEME_COLON: RegExp = /(?<=^[^:/]*):[/\\]{2}|(?<=^mailto):/y;

/** The span of what may be a password. `harmless` is a sticky pattern for the colons that start none. */
function findPassword(text: string, harmless: RegExp): [start: number, end: number] | undefined {
  const end = text.lastIndexOf("@");
  for (let colon = text.indexOf(":"); colon >= 0 && colon < end; ) {
    harmless.lastIndex = colon;
    if (!harmless.test(text)) return [colon + 1, end];
    colon = text.indexOf(":", harmless.lastIndex);
  }
  return undefined;
}

/** The text with what `findPassword` finds masked. */
export function maskPassword(text: string, harmless: RegExp): string {
  const span = findPassword(text, harmless);
  return span ? text.slice(0, span[0]) + MASK + text.slice(span[1]) : text;
}

/** The text as a message may show it: without a password, nor anything from a secret parameter's value on. */
export function maskSecrets(text: string): string {
  const valueStart = secretValueStart(text);
  if (valueStart >= text.length) return maskPassword(text, SCHEME_COLON);
  // The password and the value are each sought in the whole text, since they may overlap: `x://u:a&token=b@h`.
  const [start, end] = findPassword(text, SCHEME_COLON) ?? [valueStart, valueStart];
  const between = end < valueStart ? text.slice(end, valueStart) + MASK : "";
  return text.slice(0, Math.min(start, valueStart)) + MASK + between;
}

/** Whether `maskSecrets` hides any of the text from `start` to `end`. */
export function mayBeSecret(text: string, start: number, end: number): boolean {
  const span = findPassword(text, SCHEME_COLON);
  return (span !== undefined && span[0] < end && start < span[1]) || secretValueStart(text) < end;
}
