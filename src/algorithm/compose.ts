// Putting a reference together from encoded parts.

import type { Grammar } from "../grammar/abnf.js";
import { COMPONENT_NAMES, type Components, looksLikeScheme } from "../grammar/components.js";
import { UriError, UriSyntaxError } from "../grammar/errors.js";
import { checkComponents } from "../grammar/explain.js";
import { checkKeys, checkText } from "../grammar/guards.js";
import { isIPv6 } from "../grammar/host.js";
import { quote } from "../grammar/quote.js";
import { splitAuthority, splitUserinfo } from "../grammar/split.js";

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

type TextParts = { [Name in keyof EncodedParts]?: string | undefined };

const PART_NAMES = [...COMPONENT_NAMES, "hostname"] as const;

/** Each key that groups others, and those others. */
const OVERLAPS = [
  ["authority", "userinfo", "user", "password", "host", "hostname", "port"],
  ["userinfo", "user", "password"],
  ["host", "hostname"],
] as const;

/** The empty reference. */
export const EMPTY = { path: "" } as Components;

/** Refuses components that, once joined, would split differently (sections 3.3 and 4.2). */
function checkWhole({ scheme, userinfo, host, port, path }: Components): void {
  if (host === undefined && (userinfo ?? port) !== undefined) {
    throw new UriError("conflicting-parts", "The authority must have a host");
  }
  const start =
    host !== undefined
      ? /^[^/]/.test(path) && "/"
      : path.startsWith("//")
        ? "/."
        : !scheme && looksLikeScheme(path) && "./";
  if (start) {
    throw new UriError("ambiguous-path", `The path ${quote(path)} needs "${start}" before it`);
  }
}

/** `base` with some parts replaced, valid one by one and as a whole. */
export function compose(base: Components, parts: EncodedParts, grammar: Grammar): Components {
  checkKeys(parts, PART_NAMES, "part");
  for (const [outer, ...inner] of OVERLAPS) {
    const overlap = outer in parts && inner.find((name) => name in parts);
    if (overlap) throw new UriError("conflicting-parts", `The ${outer} and the ${overlap} overlap`);
  }
  const [oldUser, oldPassword] = splitUserinfo(base.userinfo);
  const all: TextParts = { ...base, user: oldUser, password: oldPassword };
  for (const name of PART_NAMES) {
    const part = name === "port" && typeof parts.port === "number" ? `${parts.port}` : parts[name];
    if (name in parts) all[name] = part === undefined ? part : checkText(part, name);
  }

  const { user, password, hostname } = all;
  if ("authority" in parts) Object.assign(all, splitAuthority(all.authority));
  if ("hostname" in parts) all.host = isIPv6(hostname) ? `[${hostname}]` : hostname;
  if ("user" in parts || "password" in parts) {
    const colon = `${user}`.indexOf(":");
    if (colon >= 0) {
      throw new UriSyntaxError(
        "invalid-character",
        `":" at index ${colon} in the user must be %3A`,
        colon,
        "user",
      );
    }
    all.userinfo = password === undefined ? user : `${user ?? ""}:${password}`;
  }
  all.path ??= "";
  checkWhole(all as Components);
  return checkComponents(all as Components, grammar);
}
