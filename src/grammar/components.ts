// RFC 3986 section 3 (the components) and section 5.3 (putting them together).

import type { ComponentName } from "../errors/classes.js";

/** A reference's components as written, without delimiters. `undefined` is absent, `""` empty. */
export interface Components {
  scheme: string | undefined;
  userinfo: string | undefined;
  host: string | undefined;
  port: string | undefined;
  path: string;
  query: string | undefined;
  fragment: string | undefined;
}

/** The keys of `Components`, in written order. */
export const COMPONENT_KEYS = [
  "scheme",
  "userinfo",
  "host",
  "port",
  "path",
  "query",
  "fragment",
] as const;

/** Every `ComponentName`. */
export const COMPONENT_NAMES: readonly ComponentName[] = /* @__PURE__ */ (() =>
  [...COMPONENT_KEYS, "authority", "user", "password"] as const)();

/** A component with its delimiters, or nothing if it is absent. */
export function delimit(before: string, component: string | undefined, after = ""): string {
  return component === undefined ? "" : before + component + after;
}

/** The components in a plain object. */
export function componentsOf(ref: Readonly<Components>): Components {
  return {
    scheme: ref.scheme,
    userinfo: ref.userinfo,
    host: ref.host,
    port: ref.port,
    path: ref.path,
    query: ref.query,
    fragment: ref.fragment,
  };
}

/** Section 5.3, as far as the path. */
export function recomposeHead(parts: Readonly<Components>): string {
  const scheme = delimit("", parts.scheme, ":");
  if (parts.host === undefined) return scheme;
  return `${scheme}//${delimit("", parts.userinfo, "@")}${parts.host}${delimit(":", parts.port)}`;
}

/** Section 5.3, after the path. */
export function recomposeTail(parts: Pick<Components, "query" | "fragment">): string {
  return delimit("?", parts.query) + delimit("#", parts.fragment);
}

/** Section 5.3, component recomposition. */
export function recompose(parts: Readonly<Components>): string {
  return recomposeHead(parts) + parts.path + recomposeTail(parts);
}

/** Whether there is a scheme, no authority and a `path-rootless`, as in `mailto:a@b`. */
export function isOpaque(ref: Readonly<Components>): boolean {
  return ref.scheme !== undefined && isRootless(ref.path);
}

/** Whether a path starts with a segment, and not with "/". */
export function isRootless(path: string): boolean {
  return path !== "" && path[0] !== "/";
}

/** Whether a path's first segment has a colon, and so would read as a scheme (section 4.2). */
export function looksLikeScheme(path: string): boolean {
  return /^[^/:]*:/.test(path);
}
