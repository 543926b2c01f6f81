// The entry point `uriref/ajv`: options for the JSON Schema validator Ajv.

import { resolve } from "../algorithm/resolve.js";
import { rewriteEscapes } from "../codec/unescape.js";
import { normalizeLeniently } from "../edit/normalize-leniently.js";
import { checkText } from "../errors/arguments.js";
import { checkLength } from "../errors/limits.js";
import { delimit, recompose } from "../grammar/components.js";
import { layoutOf } from "../grammar/layout.js";
import { isIri, isIriReference, isUri, isUriReference } from "../grammar/predicates.js";
import { cut, splitComponents } from "../grammar/split.js";
import { isUriTemplate } from "../grammar/template.js";

/** Components as Ajv's types have them, in which an absent one has no key. */
export interface AjvComponents {
  scheme?: string;
  userinfo?: string;
  host?: string;
  port?: string | number;
  path?: string;
  query?: string;
  fragment?: string;
}

/** Ajv decodes a pointer with `decodeURIComponent`, which throws on the "%" of `#/$defs/100%`. */
function protectStrayPercents(pointer: string): string {
  return rewriteEscapes(pointer, (character, escaped) =>
    character === undefined ? `%25${escaped.slice(1)}` : escaped,
  );
}

/** The normal form of an id, or the id itself where escaping cannot make it valid. */
function normalId(id: string): string {
  return normalizeLeniently(id) ?? id;
}

/** A target in the base's own schema gets the base's spelling of its id, under which Ajv knows it. */
function speltAsBase(target: string, base: string): string {
  const [id, fragment] = cut(target, "#");
  const [baseId] = cut(base, "#");
  if (id === baseId || normalId(id) !== normalId(baseId)) return target;
  return baseId + delimit("#", fragment);
}

/**
 * For Ajv's option `uriResolver`. It splits and resolves, but does not validate or normalize: real
 * schemas hold unescaped pointers, and Ajv looks a schema up by its `$id` as written.
 * @example new Ajv({ uriResolver })
 */
export const uriResolver = {
  parse(uri: string): AjvComponents {
    const parts = splitComponents(checkText(uri));
    parts.fragment &&= protectStrayPercents(parts.fragment);
    const present: Record<string, string> = {};
    for (const [name, text] of Object.entries(parts)) if (text !== undefined) present[name] = text;
    return present;
  },

  resolve(base: string, reference: string): string {
    const ref = layoutOf(checkText(reference));
    const target = resolve(ref, layoutOf(checkText(base)), { allowRelativeBase: true });
    return checkLength(speltAsBase(target.href, base));
  },

  serialize({ scheme, userinfo, host, port, path = "", query, fragment }: AjvComponents): string {
    return checkLength(
      recompose({ scheme, userinfo, host, port: port?.toString(), path, query, fragment }),
    );
  },
};

/**
 * For Ajv's option `formats`.
 * @example new Ajv({ formats })
 */
export const formats = {
  uri: isUri,
  "uri-reference": isUriReference,
  iri: isIri,
  "iri-reference": isIriReference,
  "uri-template": isUriTemplate,
};

// Brings the main types into a program that imports only this, so that its declarations can name them.
export type {} from "../index.js";
