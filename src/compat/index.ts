// The entry point `uriref/compat`, and the package `uriref-compat`: the drop-in replacement for fast-uri.

import { createCompat } from "./api.js";
import { rulesOf } from "./rules.js";
import type { Compat } from "./types.js";

export type {
  Compat,
  Options,
  URIComponent,
  URIComponents,
  URIOptions,
  URIRegExps,
  URISchemeHandler,
} from "./types.js";

/** The whole module, in an object that can be written to. */
export const fastUri: Compat = createCompat(rulesOf("fast-uri"));

/** See `Compat`, which describes each. */
export const {
  parse,
  serialize,
  resolve,
  resolveComponents,
  resolveComponent,
  normalize,
  equal,
  escapeComponent,
  unescapeComponent,
  pctEncChar,
  pctDecChars,
  removeDotSegments,
  SCHEMES,
} = fastUri;

export default fastUri;
