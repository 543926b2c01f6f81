// `require` is the one way to load a package at first use without a promise.
module.exports = function loadTr46() {
  return require("tr46");
};
