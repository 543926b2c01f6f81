// How `fill` writes `{+name}` and `{#name}`: as plain text that stays in its component.

import { isWebScheme } from "../algorithm/schemes.js";
import { escapeAll } from "../codec/escape.js";
import { indexOrEnd } from "../grammar/characters.js";
import { type SetName, URI } from "../grammar/grammars.js";
import { isValidComponent } from "../grammar/predicates.js";
import { cutAuthority, cutParts, type TemplateComponents } from "./components.js";
import { badValue } from "./expand.js";
import type { Encode } from "./operators.js";
import { isReservedExpression, mapLiterals, type Part } from "./parts.js";

/** A "." or ".." between slashes, as in `a/../b`. To Windows and to `URL`, a backslash is one too. */
const DOT_SEGMENT = /(?<![^/\\])\.\.?(?![^/\\])/;

/** Escapes what a component cannot hold, and `delimiters`, which it can but which would end the value. */
function escapeFor(set: SetName, delimiters?: RegExp): Encode {
  return (text) => {
    const escaped = escapeAll(text, URI.sets[set].unsafe);
    return delimiters ? escapeAll(escaped, delimiters) : escaped;
  };
}

const asName = /* @__PURE__ */ escapeFor("host");
const asPath = /* @__PURE__ */ escapeFor("path");

/** Writes the first segment one way, and the rest as a path. */
function startingWith(encodeFirst: Encode): Encode {
  return (text, name) => {
    const end = indexOrEnd(text, "/", 0);
    return encodeFirst(text.slice(0, end), name) + asPath(text.slice(end), name);
  };
}

/** A whole host, with any port, stays as it is: `[::1]:8080`. */
function asHostAndPort(text: string, name: string): string {
  return !/[%@]/.test(text) && isValidComponent("authority", text) ? text : asName(text, name);
}

/** The parts with their reserved expressions written by `encode`, and no longer exempt from any check. */
function restyle(parts: readonly Part[], encode: Encode): Part[] {
  const encodePlainly: Encode = (text, name) => {
    if (DOT_SEGMENT.test(text)) throw badValue(name, 'has a "." or ".." segment');
    return encode(text, name);
  };
  return parts.map((part) =>
    typeof part !== "string" && isReservedExpression(part)
      ? { ...part, style: { ...part.style, allowReserved: false, encode: encodePlainly } }
      : part,
  );
}

/** As `restyle`, with the literals escaped too: a template may hold brackets anywhere, and a URI may not. */
function styleAs(parts: readonly Part[], set: SetName, encode: Encode): Part[] {
  return restyle(
    mapLiterals(parts, (literal) => escapeAll(literal, URI.sets[set].illegal)),
    encode,
  );
}

/** A scheme has no escapes, so its "+" stays in any expression. */
function styleScheme(scheme: readonly Part[]): Part[] {
  const encode: Encode = (text) => escapeAll(text, /[^\w+.-]/gu);
  return scheme.map((part) =>
    typeof part === "string" ? part : { ...part, style: { ...part.style, encode } },
  );
}

function styleAuthority({ scheme, authority = [] }: TemplateComponents): Part[] {
  const { userinfo, host, port } = cutAuthority(authority);
  const [name] = scheme?.length === 1 ? scheme : [];
  const isOwnScheme = typeof name === "string" && !isWebScheme(name);
  let encodeHost = asName;
  if (host.length === 1 && !port) encodeHost = asHostAndPort;
  // In `docs://{+path}`, the authority is just the first segment.
  if (authority.length === 1 && isOwnScheme) encodeHost = startingWith(asHostAndPort);
  return [
    ...(userinfo ? [...styleAs(userinfo, "userinfo", asName), "@"] : []),
    ...restyle(host, encodeHost),
    ...(port ? [":", ...restyle(port, asName)] : []),
  ];
}

function stylePath({ scheme, authority, path }: TemplateComponents): Part[] {
  const [first] = path;
  const hasFirstSegment = typeof first === "string" && first.includes("/");
  // RFC 3986 section 4.2: a colon in the first segment would end a scheme.
  const mayStartScheme = !scheme && !authority && !hasFirstSegment;
  return styleAs(path, "path", mayStartScheme ? startingWith(escapeFor("path", /:/g)) : asPath);
}

/** The scheme, the authority and the path, with their delimiters. */
export function styleHead(template: TemplateComponents): [head: Part[], path: Part[]] {
  const { scheme, authority } = template;
  const head = [
    ...(scheme ? [...styleScheme(scheme), ":"] : []),
    ...(authority ? ["//", ...styleAuthority(template)] : []),
  ];
  return [head, stylePath(template)];
}

/** A pair that is spelt out. Readers of a query take "+" for a space. */
export function stylePair(pair: readonly Part[]): Part[] {
  const [name, value] = cutParts(pair, "=");
  return [
    ...styleAs(name, "query", escapeFor("query", /[&+=]/g)),
    ...(value ? ["=", ...styleAs(value, "query", escapeFor("query", /[&+]/g))] : []),
  ];
}

/** The fragment, without its "#" and up to any query of its own. */
export function styleFragment({ fragment, fragmentQuery }: TemplateComponents): Part[] {
  const encode = fragmentQuery.length > 0 ? asPath : escapeFor("fragment");
  return styleAs(fragment, "fragment", encode);
}
