// Showing input in a message: short, printable, and never with a password.

const WINDOW = 80;

/** What stands in for a password. */
export const MASK = "***";

/**
 * The span that could be a password under any reading: from the first colon that does not end a
 * `scheme:/` to the last "@". A "/" or "#" in a password spoils the split, so this does not use it.
 */
export function secretSpan(text: string): [start: number, end: number] {
  const start = text.indexOf(":", /^(?:[^:/]*:[/\\]|mailto:)/i.exec(text)?.[0].length) + 1;
  const end = text.lastIndexOf("@");
  return start > 0 && start < end ? [start, end] : [0, 0];
}

function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The text around `index` in quotation marks. */
export function quote(text: string, index = 0): string {
  const [start, end] = secretSpan(text);
  const masked = end ? text.slice(0, start) + MASK + text.slice(end) : text;
  const place = index < end ? Math.min(index, start) : index + masked.length - text.length;
  const from = Math.max(0, Math.min(place - WINDOW / 2, masked.length - WINDOW));
  const shown = masked
    .slice(from, from + WINDOW)
    .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `<${codePointOf(character)}>`);
  return `"${from ? "…" : ""}${shown}${from + WINDOW < masked.length ? "…" : ""}"`;
}

/** The code point that starts at `index`, or `""` past the end. */
export function characterAt(text: string, index: number): string {
  return [...text.slice(index, index + 2)][0] ?? "";
}

/** A character's name at the start of a sentence: itself, or its code point if it is invisible. */
export function nameCharacter(character: string): string {
  if (character === " ") return "A space";
  return /[\p{C}\p{Z}\p{M}\p{DI}]/u.test(character) ? codePointOf(character) : `"${character}"`;
}
