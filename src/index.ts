// The entry point `uriref`: the core, and RFC 3987.

export * from "./core.js";
export * from "./iri.js";
