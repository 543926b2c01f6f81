// The proxy variables, as curl reads them.

import { checkText, wrongType } from "../errors/arguments.js";
import type { ReferenceInput } from "../reference/input.js";
import type { UriReference } from "../reference/uri-reference.js";
import { type Address, addressOf } from "./address.js";
import { readNormalUri, readUri, withoutRootDot } from "./read.js";

type Environment = Readonly<Record<string, string | undefined>>;

const WEBSOCKET_FALLBACKS: ReadonlyMap<string, string> = new Map([
  ["ws", "http"],
  ["wss", "https"],
]);

/** The lower-case variable, or else the upper-case one. An empty one counts as unset. */
function variable(env: Environment, name: string): string | undefined {
  // Under CGI, a client can set HTTP_PROXY by sending a Proxy header.
  const value = env[name] || (name === "http_proxy" ? undefined : env[name.toUpperCase()]);
  return value ? checkText(value, `variable ${name}`).trim() : undefined;
}

function isInNetwork(address: Address, entry: string): boolean {
  const [, base = "", prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(entry) ?? [];
  const network = addressOf(base);
  const freeBits = BigInt(address.bits - Number(prefix ?? address.bits));
  return (
    network?.bits === address.bits &&
    freeBits >= 0n &&
    (network.value ^ address.value) >> freeBits === 0n
  );
}

function isExempt(uri: UriReference, noProxy: string): boolean {
  if (noProxy === "*") return true;
  const hostname = withoutRootDot(uri.hostname ?? "");
  const address = addressOf(hostname);
  const { effectivePort } = uri;
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      // An IPv6 address needs brackets only to have a port.
      const [, bracketed, plain, port] = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(entry) ?? [];
      if (port !== undefined && Number(port) !== effectivePort) return false;
      const host = bracketed ?? plain ?? entry;
      if (address) return isInNetwork(address, host);
      const name = withoutRootDot(host).replace(/^\./, "");
      return name !== "" && (hostname === name || hostname.endsWith(`.${name}`));
    });
}

/**
 * The proxy for a URI by `<scheme>_proxy`, `all_proxy` and `no_proxy`, or `undefined` for none.
 * @example findProxy("https://example.com/", process.env)
 */
export function findProxy(uri: ReferenceInput, env: Environment): UriReference | undefined {
  if (typeof env !== "object" || !env) throw wrongType("environment", "an object", env);
  const target = readNormalUri(uri);
  const { scheme, host } = target;
  if (!scheme || !host || isExempt(target, variable(env, "no_proxy") ?? "")) return undefined;
  const proxy = [scheme, WEBSOCKET_FALLBACKS.get(scheme) ?? scheme, "all"]
    .map((prefix) => variable(env, `${prefix}_proxy`))
    .find(Boolean);
  return proxy ? readUri(proxy.includes("://") ? proxy : `http://${proxy}`) : undefined;
}
