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
export const COMPONENT_NAMES: readonly ComponentName[] = [
  ...COMPONENT_KEYS,
  "authority",
  "user",
  "password",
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

/** Whether there is a scheme, no authority and a `path-rootless`, as in `mailto:a@b`. */
export function isOpaque({ scheme, path }: Components): boolean {
  return !!scheme && /^[^/]/.test(path);
}

/** Whether a path's first segment has a colon, and so would read as a scheme (section 4.2). */
export function looksLikeScheme(path: string): boolean {
  return /^[^/:]*:/.test(path);
}
