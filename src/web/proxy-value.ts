// The value of a proxy variable. A wrong guess would send traffic astray, so any doubt is an error.
// No message quotes it: in `host:8080:ann:pw` or `token@host`, no rule could find the secret.

import { readAsClient } from "../clients/read-as-client.js";
import { UriError, UriSyntaxError } from "../errors/classes.js";
import type { UriReference } from "../reference/uri-reference.js";
import { readUri } from "./read.js";

/** An "@" that ends no userinfo: one in a parameter, or in a socket's path, as in curl's `socks5://localhost/a@b`. */
const HARMLESS_AT = /^[^@]*\/\?[^@]*=|^[^:]*:\/\/localhost\//i;

function withScheme(value: string): string {
  // Only a leading "://" ends a scheme, since a later one may be in a password. A single slash, as in `http:/h`,
  // is mended only after a proxy's scheme, since `ann:/pw@h` is a user and a password.
  const [start, scheme] = /^([^:/]*):\/\/|^(?:https?|socks[45][ah]?):\//i.exec(value) ?? [];
  if (start === undefined) return `http://${value}`;
  return scheme === undefined ? `${start}/${value.slice(start.length)}` : value;
}

/** Whether what reads as the host is a scheme, as in `http://http://proxy`, `http//proxy` and `http/proxy`. */
function isSchemeForHost({ host = "", port, path }: UriReference): boolean {
  if (port || !/[^/]/.test(path)) return false;
  return port === "" || path.startsWith("//") || /^(?:https?|socks[45][ah]?)$/i.test(host);
}

/** The proxy that a variable names. An error names the variable. */
export function readProxy(name: string, value: string): UriReference {
  const messageFor = (problem: string): string => `The variable ${name} is not a proxy. ${problem}`;
  const form = "write scheme://host:port, with any user:password@ before the host";
  const text = withScheme(value);
  const client = readAsClient(text);
  const afterAuthority = client.href.indexOf("//") + "//".length + (client.authority ?? "").length;
  if (client.href.includes("@", afterAuthority) && !HARMLESS_AT.test(text)) {
    const fix = "escape the user and the password with percentEncode";
    throw new UriError("malformed", messageFor(`Its "@" comes after the host: ${fix}`));
  }
  let proxy: UriReference;
  try {
    proxy = readUri(client.href);
  } catch (error) {
    // The error is replaced and is not given as a cause, since its message and stack quote the value.
    if (error instanceof UriSyntaxError) {
      const message = messageFor(`Its ${error.component ?? "text"} is not valid: ${form}`);
      throw new UriSyntaxError(error.code, message, error.index, error.component);
    }
    if (!(error instanceof UriError) || error.code === "too-long") throw error;
    throw new UriError(error.code, messageFor(`Its host is not valid: ${form}`));
  }
  if (proxy.host && !isSchemeForHost(proxy)) return proxy;
  throw new UriError("malformed", messageFor(`It has no host: ${form}`));
}
