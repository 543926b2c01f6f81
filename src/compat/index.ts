// The entry point `uriref/compat`, and the package `uriref-compat`: the API of uri-js and fast-uri.

import { equal, normalize, parse, resolve, resolveComponents, serialize } from "./api.js";
import { SCHEMES } from "./schemes.js";

export type { Options, URIComponent, URIComponents, URIOptions } from "./components.js";
export {
  equal,
  normalize,
  parse,
  resolve,
  resolveComponents,
  resolveComponents as resolveComponent,
  SCHEMES,
  serialize,
};

/** The module as one object, which like fast-uri's is its own `default` and `fastUri`. */
export interface Compat {
  parse: typeof parse;
  serialize: typeof serialize;
  resolve: typeof resolve;
  resolveComponents: typeof resolveComponents;
  resolveComponent: typeof resolveComponents;
  normalize: typeof normalize;
  equal: typeof equal;
  SCHEMES: typeof SCHEMES;
  default: Compat;
  fastUri: Compat;
}

function moduleObject(): Compat {
  const functions = {
    parse,
    serialize,
    resolve,
    resolveComponents,
    resolveComponent: resolveComponents,
    normalize,
    equal,
  };
  const compat = { ...functions, SCHEMES } as Compat;
  compat.default = compat;
  compat.fastUri = compat;
  return compat;
}

/** All of the above, in an object that can be written to. */
export const fastUri: Compat = /* @__PURE__ */ moduleObject();

export default fastUri;
