// All that needs the IDNA tables. It is built as an entry of its own, so that they land in a chunk
// that a bundler can leave out.

export type { EncodeOptions } from "./algorithm/iri-mapping.js";
export { hostToAscii, hostToUnicode } from "./codec/idna.js";
export { punycodeDecode, punycodeEncode } from "./codec/punycode.js";
export { IriReference } from "./reference/iri-reference.js";
