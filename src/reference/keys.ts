// The symbols under which the classes keep what is not for callers.

/** The key of a reference's `LayoutStore`. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol("layout");

/** The key of a subclass's grammar. */
export const GRAMMAR: unique symbol = /* @__PURE__ */ Symbol("grammar");

/** The key of what `console.log` prints in Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
