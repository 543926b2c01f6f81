// The entry point `uriref/ajv`: options for the JSON Schema validator Ajv.

import { decodeNonAscii } from "../algorithm/iri-characters.js";
import { normalizeEscapes } from "../algorithm/normalize.js";
import { transform } from "../algorithm/resolve.js";
import { checkText, givenIn } from "../checks/arguments.js";
import { checkLength } from "../checks/limits.js";
import { rewrite } from "../codec/rewrite.js";
import { ESCAPES, rewriteEscapes } from "../codec/unescape.js";
import { COMPONENT_KEYS, delimit, recompose } from "../grammar/components.js";
import { layoutOf } from "../grammar/layout.js";
import { isIri, isIriReference, isUri, isUriReference } from "../grammar/predicates.js";
import { cut, splitComponents } from "../grammar/split.js";
import { isUriTemplate } from "../grammar/template.js";
import { normalizeLeniently } from "../lenient/normalize.js";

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

/** A plain-name fragment with no needless escape. Ajv decodes a pointer itself. */
function plainAnchor(fragment: string | undefined): string | undefined {
  if (fragment === undefined || fragment[0] === "/" || !fragment.includes("%")) return fragment;
  return decodeNonAscii(rewrite(fragment, ESCAPES, normalizeEscapes), "fragment");
}

/**
 * Respells a resolved target so that Ajv finds it. Ajv looks an id up as it was written, so a target that is
 * equivalent to the base gets the base's spelling: under `https://h/é`, `https://h/%C3%A9` becomes that.
 */
function speltAsStored(target: string, base: string): string {
  const [id, fragment] = cut(target, "#");
  const [baseId] = cut(base, "#");
  const storedId = id === baseId || normalId(id) !== normalId(baseId) ? id : baseId;
  // Ajv stores an anchor in its resolved spelling, except in a schema with no id, where it stays as written.
  return storedId + delimit("#", storedId === "" ? fragment : plainAnchor(fragment));
}

/**
 * For Ajv's option `uriResolver`. It splits and resolves, but does not validate or normalize: real
 * schemas hold unescaped pointers, and Ajv looks a schema up by its `$id` as written.
 * @example new Ajv({ uriResolver }).validate({ $ref: "#/$defs/a b", $defs: { "a b": false } }, 1) // false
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
    const target = transform(ref, layoutOf(checkText(base)));
    return checkLength(speltAsStored(target.href, base));
  },

  serialize(components: AjvComponents): string {
    const given = givenIn(components, COMPONENT_KEYS);
    const { scheme, userinfo, host, port, path = "", query, fragment } = given;
    return checkLength(
      recompose({ scheme, userinfo, host, port: port?.toString(), path, query, fragment }),
    );
  },
};

/**
 * For Ajv's option `formats`.
 * @example new Ajv({ formats }).validate({ type: "string", format: "iri" }, "x:é") // true
 */
export const formats = {
  uri: isUri,
  "uri-reference": isUriReference,
  iri: isIri,
  "iri-reference": isIriReference,
  "uri-template": isUriTemplate,
};

// Loads the main types, so that a program which imports only this entry can emit declarations that name them.
export type {} from "../index.js";
