// The entry point `uriref/core`: all of RFC 3986, with no dependency.

export type { PlainParts } from "./algorithm/build.js";
export type { EncodedParts } from "./algorithm/compose.js";
export type { NormalizeOptions } from "./algorithm/normalize.js";
export { DEFAULT_PORTS, defaultPort } from "./algorithm/ports.js";
export { type RedactOptions, redact } from "./algorithm/redact.js";
export type { RelativeToOptions } from "./algorithm/relativize.js";
export type { ResolveOptions } from "./algorithm/resolve.js";
export { type DecodeFormOptions, decodeForm, decodeFormComponent } from "./codec/form-decode.js";
export {
  type EncodeFormOptions,
  encodeForm,
  encodeFormComponent,
} from "./codec/form-encode.js";
export type { FormInput } from "./codec/form-entries.js";
export {
  type PercentDecodeOptions,
  percentDecode,
  percentDecodeBytes,
} from "./codec/percent-decode.js";
export { type PercentEncodeOptions, percentEncode } from "./codec/percent-encode.js";
export {
  type ComponentName,
  UriError,
  type UriErrorCode,
  UriSyntaxError,
} from "./errors/classes.js";
export type { Components } from "./grammar/components.js";
export type { HostKind } from "./grammar/host.js";
export {
  isAbsoluteIri,
  isAbsoluteUri,
  isIPv4,
  isIPv6,
  isIri,
  isIriReference,
  isReserved,
  isUnreserved,
  isUri,
  isUriReference,
  isValidComponent,
} from "./grammar/predicates.js";
export { split } from "./grammar/split.js";
export type { ReferenceInput } from "./reference/input.js";
export { join } from "./reference/join.js";
export type { Params } from "./reference/params.js";
export { UriReference } from "./reference/uri-reference.js";
export {
  type UriPolicy,
  UriPolicyError,
  type UriProblem,
  UriValidator,
} from "./reference/validator.js";
