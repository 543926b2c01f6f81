// Showing input in a message: short, printable, and never with a password.

const WINDOW = 80;

/** What stands in for a password. */
export const MASK = "***";

/**
 * The span that could be a password under any reading: from the first colon that does not end a
 * `scheme:/` to the last "@". A "/" or "#" in a password spoils the split, so this does not use it.
 */
export function secretSpan(text: string): [start: number, end: number] {
  const start = text.indexOf(":", /^[^:/]*:[/\\]|^mailto:/.exec(text)?.[0].length) + 1;
  return [start, start && text.lastIndexOf("@")];
}

/** The text around `index`, in quotation marks. An invisible character shows as its code point. */
export function quote(text: string, index = 0): string {
  const [from, to] = secretSpan(text);
  const masked = from < to ? text.slice(0, from) + MASK + text.slice(to) : text;
  const start = Math.max(0, Math.min(index + WINDOW / 2, masked.length) - WINDOW);
  const shown = masked
    .slice(start, start + WINDOW)
    .replace(
      /(?! )[\p{C}\p{Z}\p{DI}]/gu,
      (unseen) => `<U+${unseen.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`,
    );
  return `"${start ? "…" : ""}${shown}${masked[start + WINDOW] ? "…" : ""}"`;
}
