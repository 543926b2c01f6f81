// Reading the URI that is to be routed: any text, as a client wrote it.

import { simplifyPath } from "../../algorithm/dot-segments.js";
import { normalize, respell } from "../../algorithm/normalize.js";
import { isWebScheme } from "../../algorithm/schemes.js";
import { withoutTabsAndLineBreaks } from "../../clients/read-as-client.js";
import { PATH } from "../../grammar/abnf.js";
import { hasLoneSurrogate, matchEnd } from "../../grammar/characters.js";
import { delimit, isRootless } from "../../grammar/components.js";
import { URI } from "../../grammar/grammars.js";
import { type Layout, layoutOf } from "../../grammar/layout.js";
import type { SplitResult } from "../../grammar/split.js";
import { firstOffence } from "../../grammar/validate.js";

/** The components of a URI. The path is as `plainPath` gives it, and the others are as written. */
export interface RoutedUri extends Readonly<SplitResult> {
  /** Whether the scheme is a web scheme, or absent. */
  readonly isWeb: boolean;
}

/** A path in one spelling: escaped where it must be, and nowhere else. */
export function respellPath(path: string): string {
  return respell(path, URI.sets.path.illegal);
}

/**
 * A respelt path without its dot segments. With no scheme, it also loses the "./" of `./a:b` and the "/." of
 * `/.//a`, which are only there so that the path is not misread.
 */
export function plainPath(path: string, hasScheme: boolean, hasAuthority: boolean): string {
  if (!isRootless(path)) return simplifyPath(path, hasScheme, hasAuthority || !hasScheme);
  // In an opaque path, dots are data.
  if (hasScheme && !hasAuthority) return path;
  return simplifyPath(path, hasScheme, true).replace(/^\.\/(?!\/)/, "");
}

/** The normal form of a scheme, an authority and a path, which need not be valid. */
export function normalStem(scheme: string | undefined, authority?: string, path = ""): Layout {
  return normalize(layoutOf(delimit("", scheme, ":") + delimit("//", authority) + path));
}

/**
 * A colon ends a scheme only after text that could be one. A template that has a scheme takes more, such as
 * `my_app:`, or `09:05` for `{hour}:{minute}`. But padding or a quotation mark must not disguise a web scheme.
 */
function couldBeScheme(text: string, isSchemeExpected: boolean): boolean {
  if (isSchemeExpected) return matchEnd(URI.sets.host.illegal, text) < 0;
  return firstOffence("scheme", text, URI) < 0;
}

/** Anything but the characters that a path may hold raw, "?" and "#". */
const NEEDS_RESPELLING = /* @__PURE__ */ RegExp(`[^${PATH}?#]`);

/** The components of a text, or `undefined` if it has a lone surrogate. */
export function readRoutedUri(written: string, isSchemeExpected: boolean): RoutedUri | undefined {
  const needsRespelling = NEEDS_RESPELLING.test(written);
  const isOdd = needsRespelling && /[\t\n\r\uD800-\uDFFF]/.test(written);
  if (isOdd && hasLoneSurrogate(written)) return undefined;
  const text = isOdd ? withoutTabsAndLineBreaks(written) : written;
  const layout = layoutOf(text);
  let { scheme, authority, path } = layout;
  if (scheme !== undefined && !couldBeScheme(scheme, isSchemeExpected))
    [scheme, authority, path] = [undefined, undefined, text.slice(0, layout.pathEnd)];
  return {
    scheme,
    authority,
    path: plainPath(
      needsRespelling ? respellPath(path) : path,
      scheme !== undefined,
      authority !== undefined,
    ),
    query: layout.query,
    fragment: layout.fragment,
    isWeb: scheme === undefined || isWebScheme(scheme),
  };
}
