// The entry point `uriref/core`: all of RFC 3986, with no dependency.

export type { NormalizeOptions } from "./algorithm/normalize.js";
export type { RelativeToOptions } from "./algorithm/relativize.js";
export type { ResolveOptions } from "./algorithm/resolve.js";
export { DEFAULT_PORTS, defaultPort } from "./algorithm/schemes.js";
export type { PlatformUrl } from "./checks/platform.js";
export {
  type DecodeFormComponentOptions,
  type DecodeFormOptions,
  decodeForm,
  decodeFormComponent,
} from "./codec/form-decode.js";
export {
  type EncodeFormComponentOptions,
  type EncodeFormOptions,
  encodeForm,
  encodeFormComponent,
} from "./codec/form-encode.js";
export type { FormEntry, FormInput, FormRecord, FormValue } from "./codec/form-entries.js";
export {
  type PercentDecodeOptions,
  percentDecode,
  percentDecodeBytes,
} from "./codec/percent-decode.js";
export {
  type Characters,
  type PercentEncodeOptions,
  percentEncode,
} from "./codec/percent-encode.js";
export type { PlainParts } from "./edit/build.js";
export type { EncodedParts } from "./edit/compose.js";
export type { DecodedParts } from "./edit/decode.js";
export type { Segment } from "./edit/segments.js";
export {
  type ComponentName,
  UriError,
  type UriErrorCode,
  UriSyntaxError,
} from "./errors/classes.js";
export type { Components } from "./grammar/components.js";
export type { HostKind } from "./grammar/host.js";
export {
  type ComponentOptions,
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
  type Matching,
  type TextPredicate,
} from "./grammar/predicates.js";
export { type SplitResult, split } from "./grammar/split.js";
export { type RedactOptions, redact } from "./redact/redact.js";
export type { ReferenceInput } from "./reference/input.js";
export { join } from "./reference/join.js";
export type { Params } from "./reference/params.js";
export type { UriPolicy } from "./reference/policy.js";
export { UriPolicyError, type UriProblem } from "./reference/policy-error.js";
export type { Reference } from "./reference/reference.js";
export { UriReference } from "./reference/uri-reference.js";
export {
  type StandardResult,
  type StandardSchema,
  UriValidator,
} from "./reference/validator.js";
