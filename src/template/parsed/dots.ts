// Dot segments, which a template may have in its literals but no value may bring.

/** Matches each "." or ".." that fills a segment of a URI, even as `%2E`. In `urn:..`, the dots are data. */
export const DOT_SEGMENT: RegExp = /(?<=^|\/|^file:)(?:\.|%2e){1,2}(?![^/?#])/gi;

/** Whether plain text has a "." or ".." segment, as `a/../b` does. Windows and `URL` also split at a backslash. */
export function hasDotSegment(value: string): boolean {
  return /(?:^|[/\\])\.\.?(?![^/\\])/.test(value);
}

/** How many dot segments a text has. */
export function countDotSegments(text: string): number {
  let count = 0;
  for (DOT_SEGMENT.lastIndex = 0; DOT_SEGMENT.test(text); ) count++;
  return count;
}
