// What comes along when a URI is copied from a page, a chat or a document.

import { withoutTabsAndLineBreaks } from "../clients/read-as-client.js";

/** White space, controls, and the marks of direction, joining and line breaking, which have no width. */
const PADDING = /[\s\0- \x7F-\x9F\xAD\u061C\u180E\u200B-\u200F\u202A-\u202E\u2060-\u2069]/;

/** RFC 3986 appendix C: quotation marks and angle brackets delimit a URI in text. Each is an opener and a closer. */
const WRAPPERS = ["<>", '""', "''", "``", "“”", "‘’", "„“", "””", "«»", "»«", "「」"];

/** The text without its padding and wrappers, and without tabs and line breaks. */
export function unwrap(text: string): string {
  let start = 0;
  let end = text.length;
  for (;;) {
    while (start < end && PADDING.test(text.charAt(start))) start++;
    while (start < end && PADDING.test(text.charAt(end - 1))) end--;
    if (end - start < 2 || !WRAPPERS.includes(text.charAt(start) + text.charAt(end - 1))) break;
    start += /^<URL:/i.test(text.slice(start, start + 5)) ? "<URL:".length : 1;
    end--;
  }
  return withoutTabsAndLineBreaks(text.slice(start, end));
}
