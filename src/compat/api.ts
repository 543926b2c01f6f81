// The functions that uri-js and fast-uri share.

import { resolve as resolveReference } from "../algorithm/resolve.js";
import { checkText, isRecord, wrongType } from "../errors/arguments.js";
import { checkLength } from "../errors/limits.js";
import { quote } from "../errors/quote.js";
import { delimit } from "../grammar/components.js";
import { layoutOf } from "../grammar/layout.js";
import { readOptions, type URIComponents, type URIOptions } from "./components.js";
import { type Reading, readGeneric } from "./read.js";
import { rulesFor } from "./schemes.js";
import { writeGeneric } from "./write.js";

function read(uri: string, options: URIOptions): Reading {
  let text = checkText(uri, "URI");
  const { reference, scheme } = options;
  if (reference === "suffix")
    text = `${delimit("", scheme, ":")}${rulesFor(scheme)?.isOpaque ? "" : "//"}${text}`;
  const reading = readGeneric(text, options);
  const { components } = reading;
  if (reference !== undefined && reference !== "suffix" && reference !== components.reference) {
    components.error ??= `The URI is not a reference of the kind ${quote(reference)}`;
  }
  rulesFor(scheme ?? components.scheme)?.read(components, options);
  return reading;
}

/** Writes components that are ours to change. */
function write(components: URIComponents, options: URIOptions): string {
  const rules = rulesFor(options.scheme ?? components.scheme);
  rules?.write(components, options);
  return writeGeneric(components, options, !!(options.absolutePath || rules?.isOpaque));
}

function copyOf(components: URIComponents): URIComponents {
  if (isRecord(components)) return { ...components };
  throw wrongType("components", "a record", components);
}

/** The components of any text, escaped and in lower case where that is normal. A fault is in `error`. */
export function parse(uri: string, options?: URIOptions): URIComponents {
  return read(uri, readOptions(options)).components;
}

/** The text of components, escaped and with no dot segments. */
export function serialize(components: URIComponents, options?: URIOptions): string {
  return write(copyOf(components), readOptions(options));
}

/** Resolves by RFC 3986 section 5.2. The base may be relative. */
function resolveText(base: string, reference: string, options: URIOptions): string {
  const ref = layoutOf(checkText(reference, "reference"));
  // In a name, dots are data.
  if (ref.hasScheme && !options.tolerant && rulesFor(ref.scheme)?.isOpaque) return reference;
  const target = resolveReference(ref, layoutOf(checkText(base, "base")), {
    allowRelativeBase: true,
    strict: !options.tolerant,
  });
  return checkLength(target.href);
}

/** Resolves a reference against a base, and normalizes the result by the rules that all schemes share. */
export function resolve(base: string, reference: string, options?: URIOptions): string {
  const checked = readOptions(options);
  const target = resolveText(base, reference, checked);
  const { components, isBroken } = readGeneric(target, checked);
  if (isBroken) return target;
  const keepsDots = !!(checked.absolutePath || rulesFor(components.scheme)?.isOpaque);
  return writeGeneric(components, checked, keepsDots, true);
}

/** As `resolve`, from components to components. With `skipNormalization`, no scheme's own rules apply. */
export function resolveComponents(
  base: URIComponents,
  reference: URIComponents,
  options?: URIOptions,
  skipNormalization?: boolean,
): URIComponents {
  const checked = readOptions(options);
  const textOf = (components: URIComponents): string =>
    skipNormalization
      ? writeGeneric(copyOf(components), checked, true)
      : write(copyOf(components), checked);
  const { components } = readGeneric(
    resolveText(textOf(base), textOf(reference), checked),
    checked,
  );
  const { reference: _, ...target } = components;
  return target;
}

/** The normal form, or `undefined` for text whose scheme, host or port cannot be read. */
function normalForm(uri: string | URIComponents, options: URIOptions): string | undefined {
  const { components, isBroken } = read(
    typeof uri === "string" ? uri : write(copyOf(uri), options),
    options,
  );
  return isBroken ? undefined : write(components, options);
}

/** The normal form of text or of components. Text whose scheme, host or port cannot be read stays as it is. */
export function normalize(uri: string, options?: URIOptions): string;
export function normalize(uri: URIComponents, options?: URIOptions): URIComponents;
export function normalize(
  uri: string | URIComponents,
  options?: URIOptions,
): string | URIComponents {
  const checked = readOptions(options);
  if (typeof uri === "string") return normalForm(uri, checked) ?? uri;
  return read(write(copyOf(uri), checked), checked).components;
}

/** Whether the two have a normal form, and it is the same. */
export function equal(
  a: string | URIComponents,
  b: string | URIComponents,
  options?: URIOptions,
): boolean {
  const checked = readOptions(options);
  const normal = normalForm(a, checked);
  return normal !== undefined && normal === normalForm(b, checked);
}
