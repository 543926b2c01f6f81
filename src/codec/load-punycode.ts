// Loads punycode at first use; load-tr46.ts says how. It is required by its file, since the bare name `punycode`
// is Node's own deprecated copy.

declare function require(name: "punycode/punycode.js"): typeof import("punycode/punycode.js");

/** The package punycode, which runs only when this is first called. */
export function loadPunycode(): typeof import("punycode/punycode.js") {
  return require("punycode/punycode.js");
}
