// RFC 3986 section 3.2.2: the kinds of host.

import { SUB_DELIMS, UNRESERVED } from "./abnf.js";

/** Which rule of the grammar a host matches. */
export type HostKind = "reg-name" | "ipv4" | "ipv6" | "ipvfuture";

const IPV4_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const H16 = /^[\da-f]{1,4}$/i;
const IPVFUTURE_LITERAL = new RegExp(`^\\[v[\\da-f]+\\.[${UNRESERVED + SUB_DELIMS}:]+\\]$`, "i");
const LONGEST_IPV6 = 45;

/** Whether the value is an `IPv4address`: four decimal numbers to 255, with no leading zeros. */
export function isIPv4(text: unknown): boolean {
  return typeof text === "string" && IPV4_ADDRESS.test(text);
}

/** Whether the value is an `IPv6address`, with no brackets and no zone. */
export function isIPv6(text: unknown): boolean {
  return typeof text === "string" && parseIPv6(text) !== undefined;
}

/** The eight 16-bit pieces of an `IPv6address`, or `undefined` for any other text. */
export function parseIPv6(text: string): number[] | undefined {
  if (text.length > LONGEST_IPV6) return undefined;
  const [head = [], tail, extra] = text
    .replace(/[^:]+$/, (last) => (isIPv4(last) ? ipv4AsPieces(last) : last))
    .split("::")
    .map((half) => (half ? half.split(":") : []));
  const elided = 8 - head.length - (tail?.length ?? 0);
  if (extra || (tail ? elided < 1 : elided !== 0)) return undefined;
  const pieces: string[] = head.concat(Array(elided).fill("0"), tail ?? []);
  return pieces.every((piece) => H16.test(piece))
    ? pieces.map((piece) => Number.parseInt(piece, 16))
    : undefined;
}

function ipv4AsPieces(address: string): string {
  const value = address.split(".").reduce((sum, octet) => sum * 256 + Number(octet), 0);
  return `${(value >>> 16).toString(16)}:${(value & 0xffff).toString(16)}`;
}

/** `IP-literal = "[" ( IPv6address / IPvFuture ) "]"` */
export function isIPLiteral(host: string): boolean {
  return IPVFUTURE_LITERAL.test(host) || isIPv6(/^\[(.*)\]$/.exec(host)?.[1]);
}

/** A valid host without its brackets. */
export function hostnameOf(host: string): string {
  return host[0] === "[" ? host.slice(1, -1) : host;
}

/** The kind of a valid host. */
export function hostKindOf(host: string): HostKind {
  if (host[0] === "[") return /^.v/i.test(host) ? "ipvfuture" : "ipv6";
  return isIPv4(host) ? "ipv4" : "reg-name";
}
