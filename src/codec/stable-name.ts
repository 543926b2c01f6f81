// The names for which UTS 46 needs no table.

/**
 * Characters that UTS 46 leaves as they are wherever they stand. Each is valid, is neither a mark, a
 * joiner nor right-to-left, and composes with none of the others.
 */
const STABLE = [
  "a-z\\d\\-",
  "\\xDF-\\xF6\\xF8-\\xFF", // Latin-1's lower case
  "āăąćčďđēėęěğīįıķĺļľłńņňŋōőœŕřśşšţťŧūůűųźżžǎșț", // more of Europe's Latin alphabets
  "\\u03AC-\\u03CE\\u0430-\\u045F\\u0491", // Greek and Cyrillic, in lower case
  "\\u0561-\\u0586\\u10D0-\\u10F0", // Armenian and Georgian
  "\\u0E01-\\u0E30\\u0E32\\u0E40-\\u0E46", // Thai, without its marks
  "\\u3041-\\u3096\\u30A1-\\u30FA\\u30FC", // kana
  "\\u4E00-\\u9FA5\\uAC00-\\uD7A3", // Han, and Hangul syllables
];

/** Hebrew and Arabic letters, which UTS 46 also leaves alone. */
const RIGHT_TO_LEFT = "\\u05D0-\\u05EA\\u0621-\\u063A\\u0641-\\u064A\\u0679-\\u06D3";

/**
 * A name of such characters. Once a label is right-to-left, RFC 5893 section 2 binds them all: each starts with a
 * letter, has letters of that direction only, and does not end with a hyphen.
 */
function stableName(): RegExp {
  const stable = STABLE.join("");
  const label = `(?:(?![\\d-])[${stable}]+|[${RIGHT_TO_LEFT}][${RIGHT_TO_LEFT}\\d-]*)`;
  const noFinalHyphen = "(?!.*-(?:\\.|$))";
  return RegExp(`^(?:[${stable}.]+|${noFinalHyphen}(?:${label}(?:\\.|$))*)$`);
}

const STABLE_NAME = /* @__PURE__ */ stableName();

/** A name as UTS 46 maps it, if that is its lower case and is valid. Otherwise the tables must decide. */
export function stableFormOf(name: string): string | undefined {
  if (STABLE_NAME.test(name)) return name.includes("xn--") ? undefined : name;
  // JavaScript lowers a final "Σ" to "ς", and UTS 46 to "σ".
  const lowerCase = (name.includes("Σ") ? name.replaceAll("Σ", "σ") : name).toLowerCase();
  return lowerCase === name ? undefined : stableFormOf(lowerCase);
}
