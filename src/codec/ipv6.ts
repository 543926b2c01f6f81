// RFC 5952, the one way to write an IPv6 address.

import { cut } from "../grammar/split.js";

/** Writes eight 16-bit pieces by section 4; and by section 5 for IPv4-mapped addresses. */
export function formatIPv6(pieces: readonly number[]): string {
  const full = pieces.map((piece) => piece.toString(16)).join(":");
  if (full.startsWith("0:0:0:0:0:ffff:")) {
    const octets = pieces.slice(6).map((piece) => `${piece >> 8}.${piece & 255}`);
    return `::ffff:${octets.join(".")}`;
  }
  return elideZeros(full);
}

/** Section 4.2: "::" replaces the first of the longest runs of two or more zeros. */
export function elideZeros(full: string): string {
  for (let zeros = 8; zeros >= 2; zeros--) {
    const [before, after] = cut(`:${full}:`, `:${"0:".repeat(zeros)}`);
    if (after !== undefined) return `${before.slice(1)}::${after.slice(0, -1)}`;
  }
  return full;
}
