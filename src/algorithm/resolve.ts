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

/** Section 5.2.3, merge paths. */
export function merge(base: Components, path: string): string {
  if (base.host !== undefined && !base.path) return `/${path}`;
  // A relative base would lose its dot segments on being resolved, which can move its last "/".
  const basePath = base.scheme ? base.path : simplifyPath(base.path, undefined, base.host);
  return basePath.slice(0, basePath.lastIndexOf("/") + 1) + path;
}

/** Section 5.2.2, transform references. */
export function resolve(ref: Components, base: Components, options?: ResolveOptions): Components {
  if (!base.scheme && !options?.allowRelativeBase) {
    throw new UriError(
      "base-not-absolute",
      `The base ${quote(recompose(base))} must have a scheme`,
    );
  }
  const ignoresScheme =
    options?.strict === false && ref.scheme?.toLowerCase() === base.scheme?.toLowerCase();
  const hasScheme = ref.scheme && !ignoresScheme;
  const standsAlone = hasScheme || ref.host !== undefined;

  const scheme = hasScheme ? ref.scheme : base.scheme;
  const { userinfo, host, port } = standsAlone ? ref : base;
  let { path, query } = ref;
  if (standsAlone || path[0] === "/") {
    path = simplifyPath(path, scheme, host);
  } else if (path) {
    path = simplifyPath(merge(base, path), scheme, host);
  } else {
    path = base.path;
    query ??= base.query;
  }
  return { scheme, userinfo, host, port, path, query, fragment: ref.fragment };
}

/**
 * Matches the "/", "./" or "../"s before a name, in a reference with no other dot segment. It needs
 * the `s` flag, since an IRI may hold U+2028 and U+2029.
 */
const SIMPLE_PREFIX = /(?:\.?\/|(?:\.\.\/){0,9})(?=\w)(?!.*(?::|\/\.))/sy;

/**
 * Fast path: resolves a fragment or a simple path by cutting the base's text. It relies on a base
 * that is proved normal: `http(s)://host/path` with no dot segment, its path ending at `pathEnd`.
 */
export function resolveSimple(ref: string, base: string, pathEnd: number): string | false {
  if (ref[0] === "#") return !base.includes("#") && base + ref;
  SIMPLE_PREFIX.lastIndex = 0;
  if (!SIMPLE_PREFIX.test(ref)) return false;
  const prefix = SIMPLE_PREFIX.lastIndex;
  const root = base.indexOf("/", 8);
  let end = ref[0] === "/" ? root : pathEnd;
  // The base's last segment goes, back to its "/" (0x2F), and one more for each "../".
  for (let left = prefix; left >= 0 && end > root; left -= 3) {
    while (base.charCodeAt(--end) !== 0x2f);
  }
  return base.slice(0, end + 1) + ref.slice(prefix);
}
