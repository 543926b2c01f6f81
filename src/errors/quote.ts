// Showing input in a message: short, printable, and never with a secret.

import { maskSecrets } from "./password.js";

const WINDOW = 80;

/** As a literal, this would have the engine look its properties up at load, which takes a millisecond. */
const UNSEEN = "(?! )[\\p{C}\\p{Z}\\p{DI}]";

let unseen: RegExp | undefined;

/** The text around `index`, in quotation marks. An invisible character shows as its code point. */
export function quote(text: string, index = 0): string {
  const masked = maskSecrets(text);
  const start = Math.max(0, Math.min(index + WINDOW / 2, masked.length) - WINDOW);
  unseen ??= RegExp(UNSEEN, "gu");
  const shown = masked
    .slice(start, start + WINDOW)
    .replace(
      unseen,
      (found) => `<U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`,
    );
  return `"${start ? "…" : ""}${shown}${masked[start + WINDOW] ? "…" : ""}"`;
}

/** A part that was cut from `whole`, and perhaps decoded. Alone, it might not look like the password that it is. */
export function quotePart(part: string, whole: string): string {
  const masked = maskSecrets(whole);
  return masked === whole || masked.includes(part) ? quote(part) : `A part of ${quote(whole)}`;
}
