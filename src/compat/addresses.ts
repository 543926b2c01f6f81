// IP addresses, as uri-js and fast-uri read and write them.

import { elideZeros } from "../codec/ipv6.js";
import { matchEnd } from "../grammar/characters.js";
import { URI } from "../grammar/grammars.js";
import { hostnameOf } from "../grammar/host.js";
import { IPV4_ADDRESS, parseIPv6 } from "../grammar/ip-address.js";
import { cut } from "../grammar/split.js";
import type { Rules } from "./rules.js";

/** An IPv6 address in its shortest form, and its zone. */
export interface Address {
  readonly address: string;
  readonly zone: string | undefined;
}

/** The host without the leading zeros of an IPv4 address, if it is one and the rules ask for that. */
export function withoutZeros(host: string, rules: Rules): string {
  if (!rules.dropsZerosInIPv4 || !/^\d{1,3}\.\d{1,3}\.\d{1,3}\.\d{1,3}$/.test(host)) return host;
  const plain = host.split(".").map(Number).join(".");
  return IPV4_ADDRESS.test(plain) ? plain : host;
}

/** The address as RFC 5952 writes it, except that the last 32 bits are dotted only if they were given so. */
function shorten(address: string, rules: Rules): string | undefined {
  const lastStart = address.lastIndexOf(":") + 1;
  const last = withoutZeros(address.slice(lastStart), rules);
  const fields = parseIPv6(address.slice(0, lastStart) + last)?.map((piece) => piece.toString(16));
  if (last.includes(".")) fields?.splice(-2, 2, last);
  return fields && elideZeros(fields.join(":"));
}

/**
 * The IPv6 address in a host that may have brackets. A zone follows `%25` (RFC 6874) or a bare "%",
 * and `knownZone` settles which.
 */
export function addressIn(host: string, rules: Rules, knownZone?: string): Address | undefined {
  const inner = host[0] === "[" && host.endsWith("]") ? hostnameOf(host) : host;
  const [written, zone] = cut(inner, "%");
  const address = shorten(written, rules);
  if (address === undefined || zone === "") return undefined;
  return { address, zone: zone === knownZone ? zone : zone?.replace(/^25(?=.)/, "") };
}

/** The address in a parsed host, which needs its brackets. RFC 6874: `ZoneID = 1*( unreserved / pct-encoded )`. */
export function literalIn(host: string, rules: Rules): Address | undefined {
  const found = host[0] === "[" ? addressIn(host, rules) : undefined;
  if (found?.zone === undefined || !rules.checksSyntax) return found;
  const isEmpty = cut(host, "%")[1] === "25]";
  return isEmpty || matchEnd(URI.sets.unreserved.illegal, found.zone) >= 0 ? undefined : found;
}
