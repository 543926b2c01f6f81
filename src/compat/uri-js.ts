// The package `uriref-compat-uri-js`: the drop-in replacement for uri-js.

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
const uriJs: Compat = createCompat(rulesOf("uri-js"));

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
} = uriJs;

export default uriJs;
