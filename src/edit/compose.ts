// Putting a reference together from encoded parts.

import { checkKeys, checkText } from "../checks/arguments.js";
import { UriError, UriSyntaxError } from "../errors/classes.js";
import {
  COMPONENT_KEYS,
  type Components,
  delimit,
  isRootless,
  looksLikeScheme,
  recomposeHead,
  recomposeTail,
} from "../grammar/components.js";
import { explainPart } from "../grammar/explain.js";
import type { Grammar } from "../grammar/grammars.js";
import { hostOf } from "../grammar/host.js";
import { Layout, layoutOf, withHead, withQuery, withTail } from "../grammar/layout.js";
import { splitAuthority, splitUserinfo } from "../grammar/split.js";
import { type Fault, findFault, firstOffence } from "../grammar/validate.js";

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

const PART_NAMES = [
  "scheme",
  "authority",
  "userinfo",
  "user",
  "password",
  "host",
  "hostname",
  "port",
  "path",
  "query",
  "fragment",
];

/** Each key that groups others, and those others. */
const GROUPS = [
  ["authority", ["userinfo", "user", "password", "host", "hostname", "port"]],
  ["userinfo", ["user", "password"]],
  ["host", ["hostname"]],
] as const;

/** The empty reference. */
export const EMPTY: Layout = /* @__PURE__ */ layoutOf("");

function checkOverlaps(parts: EncodedParts): void {
  for (const [group, members] of GROUPS) {
    if (!(group in parts)) continue;
    for (const member of members) {
      if (member in parts)
        throw new UriError(
          "conflicting-parts",
          `The ${member} is a part of the ${group}, so give only one of them`,
        );
    }
  }
}

/** The text of one of the parts. */
export function textOfPart(part: string | number | undefined, name: string): string | undefined {
  if (name === "port" && typeof part === "number") return `${part}`;
  return part === undefined ? undefined : checkText(part, name);
}

/** The error for a colon that would end the component. */
export function colonIn(component: "user" | "host", text: string, problem: string): UriSyntaxError {
  const index = text.indexOf(":");
  return new UriSyntaxError(
    "invalid-character",
    `":" at index ${index} in the ${component} ${problem}`,
    index,
    component,
  );
}

/** The userinfo for an encoded user and password. */
export function joinUserinfo(
  user: string | undefined,
  password: string | undefined,
): string | undefined {
  if (user?.includes(":")) throw colonIn("user", user, "must be %3A (use percentEncode)");
  return password === undefined ? user : `${user ?? ""}:${password}`;
}

/** The base's components, with those that `parts` gives replaced. */
function replaceComponents(base: Layout, parts: EncodedParts): Components {
  const given = (name: keyof EncodedParts, old?: string): string | undefined =>
    name in parts ? textOfPart(parts[name], name) : old;

  const authority = "authority" in parts ? splitAuthority(given("authority")) : base;
  let userinfo = given("userinfo", authority.userinfo);
  if ("user" in parts || "password" in parts) {
    const [user, password] = splitUserinfo(userinfo);
    userinfo = joinUserinfo(given("user", user), given("password", password));
  }
  const hostname = given("hostname");
  return {
    scheme: given("scheme", base.scheme),
    userinfo,
    host: "hostname" in parts ? hostname && hostOf(hostname) : given("host", authority.host),
    port: given("port", authority.port),
    path: given("path", base.path) ?? "",
    query: given("query", base.query),
    fragment: given("fragment", base.fragment),
  };
}

/** What must stand before a path so that it is not misread (sections 3.3 and 4.2), if anything. */
function missingPrefix(parts: Components): string | undefined {
  if (parts.host !== undefined) return isRootless(parts.path) ? "/" : undefined;
  if (parts.path.startsWith("//")) return "/.";
  return !parts.scheme && looksLikeScheme(parts.path) ? "./" : undefined;
}

/** Advice for `{ fragment: "#top" }` and `{ path: "/u?x=1" }`, where an escape would give another URI. */
function adviceOnDelimiter(name: keyof Components, piece: string): string | undefined {
  if (name === "fragment") return piece[0] === "#" ? 'leave out the "#" that starts it' : undefined;
  const [delimiter] = (name === "path" && /[?#]/.exec(piece)) || [];
  return delimiter && `give the ${delimiter === "?" ? "query" : "fragment"} as a part of its own`;
}

/**
 * Joins components, and throws unless they make a valid reference. Only the `unchecked` ones are validated.
 * `edited` and `escaper` are for the error: see `PartAdvice`.
 */
export function joinComponents(
  parts: Components,
  unchecked: readonly (keyof Components)[],
  grammar: Grammar,
  edited: Layout,
  escaper = "percentEncode",
): Layout {
  if (parts.host === undefined && (parts.userinfo ?? parts.port) !== undefined) {
    throw new UriError("conflicting-parts", "A user, password or port needs a host");
  }
  const prefix = missingPrefix(parts);
  if (prefix) throw new UriError("ambiguous-path", `The path needs "${prefix}" before it`);
  const head = recomposeHead(parts);
  const text = head + parts.path + recomposeTail(parts);
  for (const name of unchecked) {
    const piece = parts[name];
    if (piece === undefined || firstOffence(name, piece, grammar) < 0) continue;
    const fault = findFault(parts, grammar) as Fault;
    const isDelimiter = /[?#]/.test(text.charAt(fault.index));
    const fix = isDelimiter
      ? adviceOnDelimiter(fault.component, parts[fault.component] ?? "")
      : undefined;
    throw explainPart(text, fault, { escaper, fix, edited });
  }
  const schemeEnd = parts.scheme ? parts.scheme.length + 1 : 0;
  return new Layout(text, schemeEnd, head.length, head.length + parts.path.length);
}

/**
 * Short cut for replacing only the host, the query or the fragment: a valid new one changes the meaning of no
 * other component. Any other edit gives `undefined`, and the general way finds the result or the error.
 */
export function spliceOne(base: Layout, parts: EncodedParts, grammar: Grammar): Layout | undefined {
  if (parts?.constructor !== Object) return undefined;
  let name: string | undefined;
  for (const key in parts) {
    if (name !== undefined || key in Object.prototype) return undefined;
    name = key;
  }
  if (name !== "host" && name !== "query" && name !== "fragment") return undefined;
  const piece = textOfPart(parts[name], name);
  if (piece !== undefined && firstOffence(name, piece, grammar) >= 0) return undefined;

  if (name === "query") return withQuery(base, piece);
  if (name === "fragment") return withTail(base, base.queryEnd, delimit("#", piece));
  if (piece === undefined || !base.hasAuthority) return undefined;
  return withHead(base, base.href.slice(0, base.hostStart) + piece, base.hostEnd);
}

/** `base` with some parts replaced. It throws unless the result is valid, with advice to call `escaper`. */
export function compose(
  base: Layout,
  parts: EncodedParts,
  grammar: Grammar,
  escaper?: string,
): Layout {
  const spliced = spliceOne(base, parts, grammar);
  if (spliced) return spliced;

  const given = checkKeys(parts, PART_NAMES, "part");
  checkOverlaps(given);
  const composed = replaceComponents(base, given);
  const changed = COMPONENT_KEYS.filter((name) => composed[name] !== base[name]);
  return joinComponents(composed, changed, grammar, base, escaper);
}
