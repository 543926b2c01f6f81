// RFC 3986 section 5.2, relative resolution.

import { type Components, recompose } from "../grammar/components.js";
import { UriError } from "../grammar/errors.js";
import { quote } from "../grammar/quote.js";
import { simplifyPath } from "./dot-segments.js";

/** Options of `resolve` and `resolveWith`. */
export interface ResolveOptions {
  /** If `false`, a reference with the base's own scheme is read as relative (section 5.2.2). */
  strict?: boolean | undefined;
  /** Take a base that has no scheme. Leading `..` segments are then kept. */
  allowRelativeBase?: boolean | undefined;
}

/** Section 5.2.1: the base must have a scheme. */
export function checkBase(base: Components, options: ResolveOptions | undefined): void {
  if (base.scheme === undefined && !options?.allowRelativeBase) {
    throw new UriError(
      "base-not-absolute",
      `The base ${quote(recompose(base))} has no scheme (allowRelativeBase takes it)`,
    );
  }
}

/** Section 5.2.3, merge paths. */
export function merge(base: Components, path: string): string {
  if (base.host !== undefined && base.path === "") return `/${path}`;
  // A relative base would lose its dot segments on being resolved, which can move its last "/".
  const basePath = base.scheme ? base.path : simplifyPath(base.path, undefined, base.host);
  return basePath.slice(0, basePath.lastIndexOf("/") + 1) + path;
}

/** Section 5.2.2, transform references. */
export function resolve(ref: Components, base: Components, options?: ResolveOptions): Components {
  checkBase(base, options);
  const ignoresScheme =
    options?.strict === false && ref.scheme?.toLowerCase() === base.scheme?.toLowerCase();
  const hasScheme = ref.scheme !== undefined && !ignoresScheme;
  const standsAlone = hasScheme || ref.host !== undefined;

  const scheme = hasScheme ? ref.scheme : base.scheme;
  const { userinfo, host, port } = standsAlone ? ref : base;
  let { path, query } = ref;
  if (standsAlone || path[0] === "/") {
    path = simplifyPath(path, scheme, host);
  } else if (path !== "") {
    path = simplifyPath(merge(base, path), scheme, host);
  } else {
    path = base.path;
    query ??= base.query;
  }
  return { scheme, userinfo, host, port, path, query, fragment: ref.fragment };
}
