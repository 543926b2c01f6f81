// Putting a reference together from encoded parts.

import type { Grammar } from "../grammar/abnf.js";
import {
  COMPONENT_NAMES,
  type Components,
  copyComponents,
  looksLikeScheme,
} from "../grammar/components.js";
import { UriError } from "../grammar/errors.js";
import { explain } from "../grammar/explain.js";
import { checkKeys, checkText } from "../grammar/guards.js";
import { isIPv6 } from "../grammar/host.js";
import { quote } from "../grammar/quote.js";
import { splitAuthority, splitUserinfo } from "../grammar/split.js";
import { findComponentFault, findFault, type LeafName } from "../grammar/validate.js";

/** Encoded text for `from` and `copyWith`. A key that is set to `undefined` removes. */
export interface EncodedParts {
  scheme?: string | undefined;
  authority?: string | undefined;
  userinfo?: string | undefined;
  user?: string | undefined;
  password?: string | undefined;
  host?: string | undefined;
  /** The host, where an IPv6 address needs no brackets. */
  hostname?: string | undefined;
  port?: string | number | undefined;
  path?: string | undefined;
  query?: string | undefined;
  fragment?: string | undefined;
}

type PartName = keyof EncodedParts;

const PART_NAMES: readonly string[] = [...COMPONENT_NAMES, "hostname"];

/** Each key, and the keys whose text it holds. */
const OVERLAPS: readonly PartName[][] = [
  ["authority", "userinfo", "user", "password", "host", "hostname", "port"],
  ["userinfo", "user", "password"],
  ["host", "hostname"],
];

/** The empty reference. */
export const EMPTY: Components = copyComponents({ path: "" } as Components);

/** Returns a valid component. Throws for any other. */
export function checkComponent(name: LeafName, text: unknown, grammar: Grammar): string {
  const component = checkText(text, name);
  const fault = findComponentFault(name, component, grammar);
  if (fault) throw explain(component, fault, grammar, /^(?:user|password)/.test(name));
  return component;
}

function checkAuthority(authority: string | undefined, grammar: Grammar): Partial<Components> {
  const parts = splitAuthority(
    authority === undefined ? authority : checkText(authority, "authority"),
  );
  const fault = findFault({ ...EMPTY, ...parts }, grammar);
  if (fault) throw explain(`//${authority}`, fault, grammar);
  return parts;
}

function conflict(message: string): UriError {
  return new UriError("conflicting-parts", message);
}

/** Refuses components that, once joined, would split differently (sections 3.3 and 4.2). */
function checkWhole({ scheme, userinfo, host, port, path }: Components): void {
  let mend: string | undefined;
  if (host !== undefined) {
    if (path && path[0] !== "/") mend = 'must start with "/" after an authority';
  } else if ((userinfo ?? port) !== undefined) {
    throw conflict("A userinfo or port needs a host");
  } else if (path.startsWith("//")) {
    mend = 'would read as an authority: put "/." before it';
  } else if (scheme === undefined && looksLikeScheme(path)) {
    mend = 'would read as a scheme: put "./" before it';
  }
  if (mend) throw new UriError("ambiguous-path", `The path ${quote(path)} ${mend}`);
}

/** `base` with some parts replaced, valid one by one and as a whole. */
export function compose(base: Components, parts: EncodedParts, grammar: Grammar): Components {
  checkKeys(parts, PART_NAMES, "part");
  for (const [outer = "", ...inner] of OVERLAPS) {
    const overlap = outer in parts && inner.find((name) => name in parts);
    if (overlap) throw conflict(`The parts ${outer} and ${overlap} overlap: give one`);
  }
  const check = (name: LeafName, text: unknown): string | undefined =>
    text === undefined ? text : checkComponent(name, text, grammar);

  const result = copyComponents(base);
  for (const name of ["scheme", "userinfo", "host", "query", "fragment"] as const) {
    if (name in parts) result[name] = check(name, parts[name]);
  }
  const { hostname, port } = parts;
  if ("authority" in parts) Object.assign(result, checkAuthority(parts.authority, grammar));
  if ("hostname" in parts)
    result.host = check("host", isIPv6(hostname) ? `[${hostname}]` : hostname);
  if ("port" in parts) result.port = check("port", typeof port === "number" ? `${port}` : port);
  if ("path" in parts) result.path = check("path", parts.path) ?? "";
  if ("user" in parts || "password" in parts) {
    const [oldUser, oldPassword] = splitUserinfo(base.userinfo);
    const user = "user" in parts ? check("user", parts.user) : oldUser;
    const password = "password" in parts ? check("password", parts.password) : oldPassword;
    if (user === undefined && password !== undefined && !("password" in parts)) {
      throw conflict("Removing the user would leave its password: remove the userinfo");
    }
    result.userinfo = password === undefined ? user : `${user ?? ""}:${password}`;
  }
  checkWhole(result);
  return result;
}
