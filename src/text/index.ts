// The entry point `uriref/text`: sections 5 and 6 of RFC 3986 on strings, with no class and no other package.

export type { NormalizeOptions } from "../algorithm/normalize.js";
export type { RelativeToOptions } from "../algorithm/relativize.js";
export type { ResolveOptions } from "../algorithm/resolve.js";
export {
  type ComponentName,
  UriError,
  type UriErrorCode,
  UriSyntaxError,
} from "../errors/classes.js";
export {
  isAbsoluteIri,
  isAbsoluteUri,
  isIri,
  isIriReference,
  isUri,
  isUriReference,
  type Matching,
  type TextPredicate,
} from "../grammar/predicates.js";
export { type SplitResult, split } from "../grammar/split.js";
export { type NormalizeTextOptions, normalize } from "./normalize.js";
export { normalizeLenient } from "./normalize-lenient.js";
export { relativize, resolve } from "./resolve.js";
