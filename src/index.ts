// The entry point `uriref`: the core, and RFC 3987.

export type { EncodeOptions } from "./algorithm/iri-mapping.js";
export { type HostToAsciiOptions, hostToAscii, hostToUnicode } from "./codec/idna.js";
export { punycodeDecode, punycodeEncode } from "./codec/punycode.js";
export * from "./core.js";
export { IriReference } from "./reference/iri-reference.js";
