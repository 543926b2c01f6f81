// The entry point `uriref/core`: all of RFC 3986, with no dependency.

export type { NormalizeOptions } from "./algorithm/normalize.js";
export type { RelativeToOptions } from "./algorithm/relativize.js";
export type { ResolveOptions } from "./algorithm/resolve.js";
export type { PlainParts } from "./edit/build.js";
export type { EncodedParts } from "./edit/compose.js";
export type { Segment } from "./edit/segments.js";
export type { PlatformUrl } from "./errors/platform.js";
export * from "./functions.js";
export type { Components } from "./grammar/components.js";
export type { HostKind } from "./grammar/host.js";
export type { ReferenceInput } from "./reference/input.js";
export { join } from "./reference/join.js";
export type { Params } from "./reference/params.js";
export type { Reference } from "./reference/reference.js";
export { UriReference } from "./reference/uri-reference.js";
export {
  type StandardResult,
  type StandardSchema,
  type UriPolicy,
  UriPolicyError,
  type UriProblem,
  UriValidator,
} from "./reference/validator.js";
