// RFC 3986 section 5.2, relative resolution.

import { BOOLEAN, checkOptions, type OptionKinds } from "../checks/options.js";
import { UriError } from "../errors/classes.js";
import { mention } from "../errors/mention.js";
import { lastSlashBefore } from "../grammar/characters.js";
import { isRootless } from "../grammar/components.js";
import { type Layout, layoutOf, underSameHead, withTail } from "../grammar/layout.js";
import { mayHaveDotSegment, simplifyPath, withSimplePath } from "./dot-segments.js";

/** Options of `resolve` and `resolveWith`. */
export interface ResolveOptions {
  /** If `false`, a reference with the base's own scheme is read as relative (section 5.2.2). */
  strict?: boolean | undefined;
  /** Take a base that has no scheme. Leading `..` segments are then kept. */
  allowRelativeBase?: boolean | undefined;
}

/** The kinds of value in `ResolveOptions`. */
export const RESOLVE_OPTIONS: OptionKinds<ResolveOptions> = {
  strict: BOOLEAN,
  allowRelativeBase: BOOLEAN,
};

/** Section 5.2.3: the part of the base's path that a merge keeps. For `/a/b` it is `/a/`. */
export function directoryOf(base: Layout): string {
  if (base.hasAuthority && base.path === "") return "/";
  // A relative base loses its dot segments first, since that can move its last "/": `a/..` is `./`, and not in
  // `a/`.
  const path = base.hasScheme ? base.path : simplifyPath(base.path, false, base.hasAuthority);
  return path.slice(0, lastSlashBefore(path, path.length) + 1);
}

/**
 * Short cut: merges and removes dot segments without building the merged path. It relies on a base that has an
 * authority and no dot segment, so that each leading "../" of the reference takes one segment off its path. It
 * gives `undefined` for any other base, and for a reference that may have dot segments further on.
 */
export function mergeByClimbing(ref: Layout, base: Layout): Layout | undefined {
  let slash = lastSlashBefore(base.href, base.pathEnd);
  if (
    !base.hasAuthority ||
    slash < base.pathStart ||
    mayHaveDotSegment(base.href, base.pathStart, base.pathEnd)
  )
    return undefined;
  let start = ref.href.startsWith("./") ? "./".length : 0;
  for (; ref.href.startsWith("../", start); start += "../".length) {
    if (slash > base.pathStart) slash = lastSlashBefore(base.href, slash);
  }
  if (mayHaveDotSegment(ref.href, start, ref.pathEnd)) return undefined;
  return underSameHead(
    base,
    base.href.slice(0, slash + 1) + ref.href.slice(start),
    slash + 1 + ref.pathEnd - start,
  );
}

/** Section 5.2.2, for a reference that is a path, with any query and fragment. */
function resolvePath(ref: Layout, base: Layout): Layout {
  if (ref.href[0] === "/") return withSimplePath(base, ref.path, ref);
  return mergeByClimbing(ref, base) ?? withSimplePath(base, directoryOf(base) + ref.path, ref);
}

/** Section 5.2.2, for a reference with a scheme or an authority of its own. */
function resolveHead(ref: Layout, base: Layout): Layout {
  const simple = mayHaveDotSegment(ref.href, ref.pathStart, ref.pathEnd)
    ? withSimplePath(ref)
    : ref;
  return ref.hasScheme ? simple : layoutOf(base.href.slice(0, base.schemeEnd) + simple.href);
}

/** Section 5.2.2: a parser that is not strict ignores a scheme that is the base's. */
function withoutSameScheme(ref: Layout, base: Layout): Layout {
  if (ref.scheme?.toLowerCase() !== base.scheme?.toLowerCase()) return ref;
  // Without its scheme, a path with a colon in its first segment needs "./" (section 4.2).
  return layoutOf((isRootless(ref.path) ? "./" : "") + ref.href.slice(ref.schemeEnd));
}

/** The error for a base with no scheme. */
export function notAbsolute(base: Layout, occasion: string): UriError {
  return new UriError(
    "base-not-absolute",
    `The base${mention(base.href)} must have a scheme${occasion}`,
  );
}

/** Section 5.1: refuses a base with no scheme. */
export function checkAbsolute(base: Layout): void {
  if (base.hasScheme) return;
  // As a relative base, `/srv/C#/a.json` and `\\srv\share\a.json` would lose their folders.
  const forFile = /^\.{0,2}\/(?!\/)|\\/.test(base.href)
    ? "for a file, use pathToFileURL or fromFilePath; else"
    : "or";
  const calls = "resolve, resolveWith, relativeTo or relativize";
  throw notAbsolute(base, ` (${forFile} pass allowRelativeBase: true to ${calls})`);
}

/** Section 5.2.2, transform references. It takes any base. */
export function transform(given: Layout, base: Layout, strict?: boolean): Layout {
  const ref = strict === false ? withoutSameScheme(given, base) : given;
  if (ref.pathStart > 0) return resolveHead(ref, base);
  if (ref.pathEnd > 0) return resolvePath(ref, base);
  // The base's query stays unless the reference has its own.
  return withTail(base, ref.href[0] === "?" ? base.pathEnd : base.queryEnd, ref.href);
}

/** Section 5.2, with a caller's options. */
export function resolve(ref: Layout, base: Layout, options?: ResolveOptions): Layout {
  const { strict, allowRelativeBase } = checkOptions(options, RESOLVE_OPTIONS);
  if (!allowRelativeBase) checkAbsolute(base);
  return transform(ref, base, strict);
}
