// RFC 3986 section 5.2, relative resolution.

import { UriError } from "../errors/classes.js";
import { BOOLEAN, checkOptions, type Shape } from "../errors/options.js";
import { quote } from "../errors/quote.js";
import { Char, indexOrEnd, lastSlashBefore } from "../grammar/characters.js";
import { isRootless } from "../grammar/components.js";
import { type Layout, layoutOf, underSameHead, withPath, withTail } from "../grammar/layout.js";
import { dotsIn, mayHaveDotSegment, simplifyPath } from "./dot-segments.js";

/** Options of `resolve` and `resolveWith`. */
export interface ResolveOptions {
  /** If `false`, a reference with the base's own scheme is read as relative (section 5.2.2). */
  strict?: boolean | undefined;
  /** Take a base that has no scheme. Leading `..` segments are then kept. */
  allowRelativeBase?: boolean | undefined;
}

const OPTIONS: Shape<ResolveOptions> = { strict: BOOLEAN, allowRelativeBase: BOOLEAN };

/** Section 5.2.3: what of the base's path stands before a reference's when the two are merged. */
export function directoryOf(base: Layout): string {
  if (base.hasAuthority && base.pathStart === base.pathEnd) return "/";
  // A relative base would lose its dot segments on being resolved, which can move its last "/".
  const path = base.hasScheme ? base.path : simplifyPath(base.path, false, base.hasAuthority);
  return path.slice(0, lastSlashBefore(path, path.length) + 1);
}

/**
 * Short cut for merging and removing dot segments, with no merged path. It relies on a base whose
 * path starts at its authority's end and has no dot segment, so that each leading ".." of the
 * reference takes one segment off it. It declines a reference that may have dot segments further on.
 */
function mergeByClimbing(ref: Layout, base: Layout): Layout | undefined {
  let slash = lastSlashBefore(base.href, base.pathEnd);
  if (!base.hasAuthority || slash < base.pathStart || mayHaveDotSegment(base.href, base.pathStart))
    return undefined;
  let start = 0;
  while (ref.href.charCodeAt(start) === Char.Dot) {
    const end = indexOrEnd(ref.href, "/", start);
    const dots = dotsIn(ref.href, start, end);
    if (dots === 0 || end + 1 >= ref.pathEnd) return undefined;
    if (dots === 2 && slash > base.pathStart) slash = lastSlashBefore(base.href, slash);
    start = end + 1;
  }
  if (mayHaveDotSegment(ref.href, start)) return undefined;
  return underSameHead(
    base,
    base.href.slice(0, slash + 1) + ref.href.slice(start),
    slash + 1 + ref.pathEnd - start,
  );
}

/** The base's scheme and authority, the path without its dot segments, and the rest of the reference. */
function withSimplePath(base: Layout, path: string, ref: Layout): Layout {
  return withPath(base, simplifyPath(path, base.hasScheme, base.hasAuthority), ref);
}

/** Section 5.2.2, for a reference with neither a scheme nor an authority. */
function resolvePath(ref: Layout, base: Layout): Layout {
  if (ref.pathEnd === 0) {
    // The base's query stays unless the reference has its own.
    return withTail(base, ref.href[0] === "?" ? base.pathEnd : base.queryEnd, ref.href);
  }
  if (ref.href[0] === "/") return withSimplePath(base, ref.path, ref);
  return mergeByClimbing(ref, base) ?? withSimplePath(base, directoryOf(base) + ref.path, ref);
}

/** Section 5.2.2, transform references. */
export function resolve(ref: Layout, base: Layout, options?: ResolveOptions): Layout {
  const { strict, allowRelativeBase } = checkOptions(options, OPTIONS);
  if (!base.hasScheme && !allowRelativeBase) {
    throw new UriError("base-not-absolute", `The base ${quote(base.href)} must have a scheme`);
  }
  const ignoresScheme =
    strict === false && ref.scheme?.toLowerCase() === base.scheme?.toLowerCase();
  const hasOwnScheme = ref.hasScheme && !ignoresScheme;
  if (hasOwnScheme || ref.hasAuthority) {
    const simple = mayHaveDotSegment(ref.href, ref.pathStart)
      ? withSimplePath(ref, ref.path, ref)
      : ref;
    if (hasOwnScheme) return simple;
    return layoutOf(base.href.slice(0, base.schemeEnd) + simple.href.slice(ref.schemeEnd));
  }
  if (!ref.hasScheme) return resolvePath(ref, base);
  // Without its scheme, a path with a colon in its first segment needs "./" (section 4.2).
  return resolvePath(
    layoutOf((isRootless(ref.path) ? "./" : "") + ref.href.slice(ref.schemeEnd)),
    base,
  );
}
