declare function loadPunycode(): typeof import("punycode/punycode.js");
export = loadPunycode;
