// RFC 3986 section 3.2.2: IP addresses.

import { USERINFO } from "./abnf.js";
import { Char, hexValue } from "./characters.js";

const DEC_OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

/** `IPv4address = dec-octet "." dec-octet "." dec-octet "." dec-octet` */
export const IPV4_ADDRESS: RegExp = /* @__PURE__ */ (() =>
  RegExp(`^${DEC_OCTET}\\.${DEC_OCTET}\\.${DEC_OCTET}\\.${DEC_OCTET}$`))();

/** `IPvFuture = "v" 1*HEXDIG "." 1*( unreserved / sub-delims / ":" )` */
const IPV_FUTURE = /* @__PURE__ */ (() => RegExp(`^[Vv][\\dA-Fa-f]+\\.[${USERINFO}]+$`))();

/** How many 16-bit pieces an IPv6 address has. */
const PIECES = 8;

/** Expands "::" to the missing zeros, of which there must be at least one. `elision` is its index in `pieces`. */
function fillElision(pieces: number[], elision: number | undefined): number[] | undefined {
  if (elision === undefined) return pieces.length === PIECES ? pieces : undefined;
  const missing = PIECES - pieces.length;
  if (missing < 1) return undefined;
  const filled = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let at = 0; at < pieces.length; at++) {
    filled[at < elision ? at : at + missing] = pieces[at] as number;
  }
  return filled;
}

/** The eight pieces of an `IPv6address`, or `undefined` for any other text. */
export function parseIPv6(text: string): number[] | undefined {
  const pieces: number[] = [];
  let elision = text.startsWith("::") ? 0 : undefined;
  let at = elision === undefined ? 0 : "::".length;
  while (at < text.length && pieces.length < PIECES) {
    // h16 = 1*4HEXDIG
    const start = at;
    let piece = 0;
    for (; at < text.length && at < start + 4; at++) {
      const digit = hexValue(text.charCodeAt(at));
      if (digit < 0) break;
      piece = piece * 16 + digit;
    }
    if (at === start) return undefined;
    if (at === text.length) {
      pieces.push(piece);
    } else if (text.charCodeAt(at) === Char.Colon) {
      pieces.push(piece);
      if (++at === text.length) return undefined;
      if (elision === undefined && text.charCodeAt(at) === Char.Colon) {
        elision = pieces.length;
        at++;
      }
    } else {
      // ls32 = ( h16 ":" h16 ) / IPv4address
      const ipv4 = text.slice(start);
      if (!IPV4_ADDRESS.test(ipv4)) return undefined;
      const [a, b, c, d] = ipv4.split(".").map(Number) as [number, number, number, number];
      pieces.push(a * 256 + b, c * 256 + d);
      at = text.length;
    }
  }
  return at === text.length ? fillElision(pieces, elision) : undefined;
}

/** `IP-literal = "[" ( IPv6address / IPvFuture ) "]"` */
export function isIPLiteral(host: string): boolean {
  if (host[0] !== "[" || !host.endsWith("]")) return false;
  const address = host.slice(1, -1);
  return parseIPv6(address) !== undefined || IPV_FUTURE.test(address);
}
