// The one rule for where a password is. A "/", "?", "#" or "@" in a password spoils the split, so the
// rule does not use it: a password runs from the first colon that could start one to the last "@".

import { secretValueStart } from "./secret-names.js";

/** What stands in for a secret. */
export const MASK = "***";

/** The colon of a scheme with an authority, which starts no password under any reading. */
const SCHEME_COLON: RegExp = /(?<=^[^:/]*):[/\\]{2}|(?<=^mailto):/y;

/** The span of the password, if there may be one. `harmless` is sticky, and matches from a colon on. */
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
  // Each is found in the whole text, since either may hold the other's delimiter.
  const [start, end] = findPassword(text, SCHEME_COLON) ?? [valueStart, valueStart];
  const between = end < valueStart ? text.slice(end, valueStart) + MASK : "";
  return text.slice(0, Math.min(start, valueStart)) + MASK + between;
}

/** Whether `maskSecrets` hides any of the text from `start` to `end`. */
export function mayBeSecret(text: string, start: number, end: number): boolean {
  const span = findPassword(text, SCHEME_COLON);
  return (span !== undefined && span[0] < end && start < span[1]) || secretValueStart(text) < end;
}
