// The symbols under which the classes keep what is not for callers.

/** What the constructor asks for, so that only the library can call it. */
export const IS_VALID: unique symbol = /* @__PURE__ */ Symbol();

/** The key of the method by which a subclass makes one of its own kind. */
export const CREATE: unique symbol = /* @__PURE__ */ Symbol();

/** The key of a subclass's grammar. */
export const GRAMMAR: unique symbol = /* @__PURE__ */ Symbol();

/** The key of what `console.log` prints in Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** The mark of an `IriReference`. It is registered, so the CommonJS build and the ES modules share it. */
export const IS_IRI: unique symbol = /* @__PURE__ */ Symbol.for("uriref.iri");
