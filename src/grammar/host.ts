// RFC 3986 section 3.2.2: the kinds of host.

import { IPV4_ADDRESS, parseIPv6 } from "./ip-address.js";

/** Which rule of the grammar a host matches. */
export type HostKind = "reg-name" | "ipv4" | "ipv6" | "ipvfuture";

/** A valid host without its brackets. */
export function hostnameOf(host: string): string {
  return host[0] === "[" ? host.slice(1, -1) : host;
}

/** The host for a hostname: an IPv6 address gets brackets. */
export function hostOf(hostname: string): string {
  return parseIPv6(hostname) ? `[${hostname}]` : hostname;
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
