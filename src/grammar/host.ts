// RFC 3986 section 3.2.2: the kinds of host.

import { ipLiteral, ipv4Address, ipv6Address } from "./abnf.js";

/** Which rule of the grammar a host matches. */
export type HostKind = "reg-name" | "ipv4" | "ipv6" | "ipvfuture";

function whole(rule: () => string): RegExp {
  return RegExp(`^${rule()}$`);
}

/** Matches an `IPv4address`. */
export const IPV4_ADDRESS: RegExp = /* @__PURE__ */ whole(ipv4Address);
/** Matches an `IPv6address`. */
export const IPV6_ADDRESS: RegExp = /* @__PURE__ */ whole(ipv6Address);
const IP_LITERAL = /* @__PURE__ */ whole(ipLiteral);

/** Whether a host is an `IP-literal`. */
export function isIPLiteral(host: string): boolean {
  return IP_LITERAL.test(host);
}

/** A valid host without its brackets. */
export function hostnameOf(host: string): string {
  return host[0] === "[" ? host.slice(1, -1) : host;
}

/** The host for a hostname: an IPv6 address gets brackets. */
export function hostOf(hostname: string): string {
  return IPV6_ADDRESS.test(hostname) ? `[${hostname}]` : hostname;
}

/** The kind of a valid host. */
export function hostKindOf(host: string): HostKind {
  if (host[0] !== "[") return IPV4_ADDRESS.test(host) ? "ipv4" : "reg-name";
  return /^.v/i.test(host) ? "ipvfuture" : "ipv6";
}

/** Whether a name is labels of letters, digits, "-" and "_", none of them empty. */
export function isPlainName(name: string): boolean {
  return /^[\w.-]+$/.test(name) && !/^\.|\.\.|\.$/.test(name);
}
