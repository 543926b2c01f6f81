// The symbols that key the internal members of the reference classes.

/** The token that a reference's constructor demands, so that only the library can call it. */
export const IS_VALID: unique symbol = /* @__PURE__ */ Symbol();

/** The key of the factory method by which a subclass makes another instance of itself. */
export const CREATE: unique symbol = /* @__PURE__ */ Symbol();

/** The key of a subclass's grammar. */
export const GRAMMAR: unique symbol = /* @__PURE__ */ Symbol();

/** The key of what `console.log` prints in Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** The brand of an `IriReference`. It is a registered symbol, so that every copy of the library shares it. */
export const IS_IRI: unique symbol = /* @__PURE__ */ Symbol.for("uriref.iri");
