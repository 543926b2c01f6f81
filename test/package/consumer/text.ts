// A library that imports `uriref/text` alone. Its declarations must name every type.

import {
  isIri,
  type NormalizeTextOptions,
  normalize,
  normalizeLenient,
  relativize,
  resolve,
  split,
  UriSyntaxError,
} from "uriref/text";

const options: NormalizeTextOptions = { iri: true, level: "syntax" };

export const texts: string[] = [
  resolve("x:/a", "b", { strict: false }),
  relativize("x:/a", "x:/b", { shortest: true }),
  ...["é"].map((text) => normalize(text, options)),
  normalizeLenient("a b", { level: "syntax" }),
];
export const inferred = [isIri, split("a"), new UriSyntaxError("idna", "", 0).component] as const;

// @ts-expect-error It takes strings.
resolve({ href: "x:" }, "a");
