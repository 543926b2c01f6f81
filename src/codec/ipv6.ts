// An IPv6 address as eight 16-bit pieces.

import { cut } from "../grammar/split.js";

/** The pieces of a valid `IPv6address`. */
export function parseIPv6(address: string): number[] {
  const pieces: number[] = [];
  let elisionAt = 0;
  for (const field of address.split(":")) {
    if (field === "") {
      elisionAt = pieces.length;
    } else if (field.includes(".")) {
      const [a, b, c, d] = field.split(".").map(Number) as [number, number, number, number];
      pieces.push(a * 256 + b, c * 256 + d);
    } else {
      pieces.push(parseInt(field, 16));
    }
  }
  // "::" stands for as many zeros as are missing.
  while (pieces.length < 8) pieces.splice(elisionAt, 0, 0);
  return pieces;
}

/** RFC 5952 section 4; and section 5 for IPv4-mapped addresses. */
export function formatIPv6(pieces: readonly number[]): string {
  const full = pieces.map((piece) => piece.toString(16)).join(":");
  if (full.startsWith("0:0:0:0:0:ffff:")) {
    const octets = pieces.slice(6).map((piece) => `${piece >> 8}.${piece & 255}`);
    return `::ffff:${octets.join(".")}`;
  }
  // Section 4.2: "::" replaces the first of the longest runs of two or more zeros.
  for (let zeros = 8; zeros >= 2; zeros--) {
    const [before, after] = cut(`:${full}:`, `:${"0:".repeat(zeros)}`);
    if (after !== undefined) return `${before.slice(1)}::${after.slice(0, -1)}`;
  }
  return full;
}
