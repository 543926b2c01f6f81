// RFC 3986 section 3 (the components) and section 5.3 (putting them together).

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

/** A component, or a grouping or a half of one. */
export type ComponentName = keyof Components | "authority" | "user" | "password";

/** Every `ComponentName`. */
export const COMPONENT_NAMES: readonly ComponentName[] = [
  "scheme",
  "authority",
  "userinfo",
  "user",
  "password",
  "host",
  "port",
  "path",
  "query",
  "fragment",
];

/** A component with its delimiters, or nothing if it is absent. */
export function delimit(before: string, component: string | undefined, after = ""): string {
  return component === undefined ? "" : before + component + after;
}

/** `authority = [ userinfo "@" ] host [ ":" port ]` */
export function authorityOf({ userinfo, host, port }: Components): string | undefined {
  return host === undefined ? host : delimit("", userinfo, "@") + host + delimit(":", port);
}

/** Section 5.3, component recomposition. */
export function recompose(parts: Components): string {
  return (
    delimit("", parts.scheme, ":") +
    delimit("//", authorityOf(parts)) +
    parts.path +
    delimit("?", parts.query) +
    delimit("#", parts.fragment)
  );
}

/** A plain copy of the components alone. */
export function copyComponents(parts: Components): Components {
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  return { scheme, userinfo, host, port, path, query, fragment };
}

/** Whether there is a scheme, no authority and a `path-rootless`, as in `mailto:a@b`. */
export function isOpaque({ scheme, path }: Components): boolean {
  return scheme !== undefined && path !== "" && path[0] !== "/";
}

/** Whether a path's first segment has a colon, and so would read as a scheme (section 4.2). */
export function looksLikeScheme(path: string): boolean {
  return /^[^/:]*:/.test(path);
}
