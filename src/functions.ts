// The functions that need neither a class nor the IDNA tables. Built as an entry of their own, they
// land in chunks apart from those, which a bundler can then leave out.

export { DEFAULT_PORTS, defaultPort } from "./algorithm/schemes.js";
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
export {
  type ComponentName,
  UriError,
  type UriErrorCode,
  UriSyntaxError,
} from "./errors/classes.js";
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
export { type RedactOptions, redact } from "./safety/redact.js";
