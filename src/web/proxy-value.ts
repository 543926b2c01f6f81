// The value of a proxy variable. A wrong guess would send traffic astray, so any doubt is an error.

import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import type { UriReference } from "../reference/uri-reference.js";
import { readAsClient } from "../safety/clients.js";
import { readUri } from "./read.js";

/** An "@" that is no user's: in a parameter, or in the path of a socket as curl writes it. */
const HARMLESS_AT = /^[^@]*\/\?[^@]*=|^[^:]*:\/\/localhost\//i;

function withScheme(value: string): string {
  // A "://" further on may be in a password, and so may a ":/" after a word that is no proxy's scheme.
  const [start, scheme] = /^([^:/]*):\/\/|^(?:https?|socks[45][ah]?):\//i.exec(value) ?? [];
  if (start === undefined) return `http://${value}`;
  return scheme === undefined ? `${start}/${value.slice(start.length)}` : value;
}

function readValue(value: string): UriReference {
  const text = withScheme(value);
  const client = readAsClient(text);
  const afterAuthority = client.href.indexOf("//") + "//".length + (client.authority ?? "").length;
  if (client.href.includes("@", afterAuthority) && !HARMLESS_AT.test(text)) {
    // The value is not quoted, as a token with no colon before it would be shown.
    throw new UriError(
      "malformed",
      'Its "@" comes after the host: escape the user and the password with percentEncode',
    );
  }
  const proxy = readUri(client.href);
  // In `http://http://proxy`, the first colon starts no port.
  if (proxy.host && !(proxy.port === "" && proxy.path.length > 1)) return proxy;
  throw new UriError("malformed", `${quote(value)} has no host: write scheme://host:port`);
}

/** The proxy that a variable names. An error names the variable. */
export function readProxy(name: string, value: string): UriReference {
  try {
    return readValue(value);
  } catch (error) {
    if (error instanceof UriError)
      error.message = `The variable ${name} is not a proxy. ${error.message}`;
    throw error;
  }
}
