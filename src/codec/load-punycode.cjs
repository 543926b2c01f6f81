// By its file's name, since `punycode` alone is Node's own deprecated copy.
module.exports = function loadPunycode() {
  return require("punycode/punycode.js");
};
