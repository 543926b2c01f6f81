// Taking whatever the originals take. Neither checks an option or the type of a component.

import { checkText, isGiven, kindOf, wrongType } from "../checks/arguments.js";
import { COMPONENT_KEYS } from "../grammar/components.js";
import type { URIComponents, URIOptions } from "./types.js";

const SCHEME_FIELDS = ["to", "subject", "body", "headers", "nid", "nss", "uuid"] as const;

const NO_KEYS = {};

/**
 * Gives an object its own `undefined` for each key that other code has put on `Object.prototype`. As a rule there is
 * none. It cannot have all its fields from the start, since the originals leave out a key such as `error`.
 */
export function hideInherited<T extends object>(object: T): T {
  for (const name in NO_KEYS) {
    if (!isGiven(object, name)) object[name as keyof T] = undefined as never;
  }
  return object;
}

/** A copy of the options, which a handler may read and change, unknown ones included. */
export function readOptions(options: URIOptions | undefined): URIOptions {
  const copy: Record<string, unknown> = hideInherited({});
  for (const name in options) {
    if (!(name in copy) || isGiven(options, name)) copy[name] = options[name as keyof URIOptions];
  }
  return copy;
}

/** The text of a URI, which may be a `String` object. */
export function readText(text: unknown, name: string): string {
  return checkText(typeof text === "object" && kindOf(text) === "String" ? `${text}` : text, name);
}

/** Any value as text. `null` is absent, as `undefined` is. */
export function textIn(value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : checkText(String(value));
}

/** Whether a value is to be read as components. */
export function isComponents(value: unknown): value is URIComponents {
  return typeof value === "object" && value !== null;
}

/** A copy that handlers may change. An instance of a class may have its components as getters. */
export function copyOf(components: URIComponents): URIComponents {
  if (components === undefined || components === null)
    throw wrongType("components", "an object", components);
  const copy: Record<string, unknown> = hideInherited({ ...components });
  if (components.constructor === Object) return copy;
  for (const name of [...COMPONENT_KEYS, ...SCHEME_FIELDS, "resourceName", "secure"] as const)
    copy[name] = name in NO_KEYS && !isGiven(components, name) ? undefined : components[name];
  return copy;
}
