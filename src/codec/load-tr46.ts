// `require` is the one way to load a package at first use without a promise. Node gets this call as it is.
// For bundlers and browsers, the build makes this file an ES module with the package inside it.

declare function require(name: "tr46"): typeof import("tr46");

/** The package tr46, which runs only when this is first called. */
export function loadTr46(): typeof import("tr46") {
  return require("tr46");
}
