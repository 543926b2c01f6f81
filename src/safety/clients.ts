// Where clients read a reference otherwise than RFC 3986 does. To a platform `URL`, a web scheme
// always has a host, however many slashes stand before it. RFC 9110 section 4.2 too calls an http
// URI with no host invalid.

import { isWebScheme } from "../algorithm/schemes.js";
import { UriError } from "../errors/classes.js";
import type { Components } from "../grammar/components.js";
import { IPV4_ADDRESS } from "../grammar/ip-address.js";

/** Matches the start of a text after which clients still wait for a host; in `file:`, for a server. */
const BEFORE_HOST = /^(?:(?:https?|wss?|ftp):|\/\/|file:\/\/[^/]*\/\/)\/*$/i;

/** Whether a platform `URL` has rules of its own for a scheme. With none, a web page's applies. */
export function isSpecialScheme(scheme: string | undefined): boolean {
  return scheme === undefined || scheme === "file" || isWebScheme(scheme);
}

/** Refuses to write a path after `start` if clients would take it for the host. */
export function checkHostIsSettled(start: string, path: string): void {
  if (BEFORE_HOST.test(start) && /[^/]/.test(path)) {
    throw new UriError("ambiguous-path", "The path needs a host before it");
  }
}

/** Whether clients look for the host in what RFC 3986 reads as the path. */
export function lacksHost({ scheme, host }: Readonly<Components>): boolean {
  // With no scheme, it is resolved against a web page.
  return scheme === undefined ? host === "" : !host && isWebScheme(scheme);
}

/** Whether a normal `file:` URI names a server in its path, as `file:////server/share` does. */
export function hasServerInPath({ scheme, path }: Readonly<Components>): boolean {
  return scheme === "file" && /^(?:\/\.)?\/\//.test(path);
}

/** Whether a host's last label is a number, which makes it an IPv4 address in some spelling. */
export function endsInNumber(host: string): boolean {
  return /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/.test(host);
}

/** Whether clients would rewrite the host of a normal reference, as they do `010.1` and `a%2Fb`. */
export function hasDisguisedHost({ scheme, host }: Readonly<Components>): boolean {
  if (!host || !isSpecialScheme(scheme)) return false;
  return host.includes("%") || (endsInNumber(host) && !IPV4_ADDRESS.test(host));
}
