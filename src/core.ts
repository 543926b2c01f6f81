// The entry point `uriref/core`: all of RFC 3986, with no dependency.

export type { PlainParts } from "./algorithm/build.js";
export type { EncodedParts } from "./algorithm/compose.js";
export type { NormalizeOptions } from "./algorithm/normalize.js";
export type { Params } from "./algorithm/params.js";
export { defaultPort } from "./algorithm/ports.js";
export type { RelativeToOptions } from "./algorithm/relativize.js";
export type { ResolveOptions } from "./algorithm/resolve.js";
export { type DecodeFormOptions, decodeForm, decodeFormComponent } from "./codec/form-decode.js";
export {
  type EncodeFormOptions,
  encodeForm,
  encodeFormComponent,
  type FormInput,
} from "./codec/form-encode.js";
export {
  type PercentDecodeOptions,
  percentDecode,
  percentDecodeBytes,
} from "./codec/percent-decode.js";
export { type PercentEncodeOptions, percentEncode } from "./codec/percent-encode.js";
export type { ComponentName, Components } from "./grammar/components.js";
export { UriError, type UriErrorCode, UriSyntaxError } from "./grammar/errors.js";
export { type HostKind, isIPv4, isIPv6 } from "./grammar/host.js";
export {
  isAbsoluteIri,
  isAbsoluteUri,
  isIri,
  isIriReference,
  isReserved,
  isUnreserved,
  isUri,
  isUriReference,
  isValidComponent,
} from "./grammar/predicates.js";
export { split } from "./grammar/split.js";
export { join } from "./reference/join.js";
export type { ReferenceInput } from "./reference/reference.js";
export { UriReference } from "./reference/uri-reference.js";
export {
  type UriPolicy,
  UriPolicyError,
  type UriProblem,
  UriValidator,
} from "./reference/validator.js";
