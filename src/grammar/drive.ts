// The drive letter of Windows, in a path and in a `file:` URI (RFC 8089 appendix E.2).

import { matchEnd, matchesAt } from "./characters.js";

/** `C:`; or as URIs also have it, `C|`, `C%3A` or `C%7C`. */
const DRIVE = /[a-z](?:[:|]|%3a|%7c)/iy;

/**
 * The pattern source for the colon of a drive, which starts no password: `file:/C:/`, `file:///C:/`. In
 * `file://C:/` the letter could also be a user, so that form counts only if the "@" follows a slash, as in
 * `file://C:/a/@scope`.
 */
export const DRIVE_COLON: string =
  "(?<=\\bfile):/[a-z]:[/\\\\]|(?<=\\bfile:/{3,5}[a-z]):[/\\\\]|(?<=\\bfile://[a-z]):[/\\\\][^\\s:@]*[/\\\\]@";

/** Where a drive in any spelling ends, or -1 if there is none at `start`. */
export function driveEnd(text: string, start: number): number {
  return matchEnd(DRIVE, text, start);
}

/** Whether a drive stands at `start` as a path has it: `C:`. */
export function startsWithDrive(path: string, start = 0): boolean {
  return path[start + 1] === ":" && driveEnd(path, start) >= 0;
}

/** Whether `C:\` or `C:/` stands at `start`. In lower case, `x:/` is more likely a scheme or a user. */
export function startsWindowsPath(text: string, start = 0): boolean {
  const isCapital = text.charAt(start) <= "Z";
  return (
    startsWithDrive(text, start) && matchesAt(isCapital ? /\\|\/(?!\/)/y : /\\/y, text, start + 2)
  );
}

/** The drive that starts the path of a `file:` URI, as written and with any "/" before it. */
export function driveOf(path: string): string | undefined {
  const end = driveEnd(path, path[0] === "/" ? 1 : 0);
  return end >= 0 && matchesAt(/\/|%5c|$/iy, path, end) ? path.slice(0, end) : undefined;
}
