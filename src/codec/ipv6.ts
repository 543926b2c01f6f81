// An IPv6 address as eight 16-bit pieces.

/** The pieces of a valid `IPv6address`. */
export function parseIPv6(address: string): number[] {
  const pieces: number[] = [];
  let elisionAt = 0;
  for (const field of address.split(":")) {
    if (field === "") {
      elisionAt = pieces.length;
    } else if (field.includes(".")) {
      const [a = 0, b = 0, c = 0, d = 0] = field.split(".").map(Number);
      pieces.push(a * 256 + b, c * 256 + d);
    } else {
      pieces.push(parseInt(field, 16));
    }
  }
  // "::" stands for as many zeros as are missing.
  const after = pieces.splice(elisionAt);
  while (pieces.length + after.length < 8) pieces.push(0);
  pieces.push(...after);
  return pieces;
}

/** RFC 5952 section 4; and section 5 for IPv4-mapped addresses. */
export function formatIPv6(pieces: readonly number[]): string {
  // Section 4.2: "::" replaces the first of the longest runs of two or more zeros.
  let start = 8;
  let end = 8;
  for (let at = 0, zeros = 0; at < 8; at++) {
    zeros = pieces[at] === 0 ? zeros + 1 : 0;
    if (zeros >= 2 && zeros > end - start) {
      end = at + 1;
      start = end - zeros;
    }
  }
  if (start === 0 && end === 5 && pieces[5] === 0xffff) {
    const [high = 0, low = 0] = pieces.slice(6);
    return `::ffff:${high >> 8}.${high & 255}.${low >> 8}.${low & 255}`;
  }
  let text = "";
  for (let at = 0; at < 8; at++) {
    if (at === start) text += "::";
    if (at >= start && at < end) continue;
    text += (at === 0 || at === end ? "" : ":") + pieces[at]?.toString(16);
  }
  return text;
}
