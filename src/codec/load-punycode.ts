// As load-tr46.ts. The package is named by its file, since `punycode` alone is Node's own deprecated copy.

declare function require(name: "punycode/punycode.js"): typeof import("punycode/punycode.js");

/** The package punycode, which runs only when this is first called. */
export function loadPunycode(): typeof import("punycode/punycode.js") {
  return require("punycode/punycode.js");
}
