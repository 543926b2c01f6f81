// RFC 3492, Punycode. It needs no table.

import { checkText } from "../checks/arguments.js";
import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import { indexOrEnd, isAscii } from "../grammar/characters.js";
import { loadPunycode } from "./load-punycode.js";

/** Punycode and IDNA take quadratic time, so longer text never reaches them. */
export const MAX_HOST_LENGTH = 1024;

let loaded: ReturnType<typeof loadPunycode> | undefined;

function punycode(): ReturnType<typeof loadPunycode> {
  loaded ??= loadPunycode();
  return loaded;
}

function convertLabel(label: string, convert: (label: string) => string): string {
  if (checkText(label, "label").length > MAX_HOST_LENGTH) {
    throw new UriError("too-long", `The label is over ${MAX_HOST_LENGTH} characters long`);
  }
  try {
    return convert(label);
  } catch (cause) {
    throw new UriError(
      "punycode",
      `Punycode fails on ${quote(label)}: ${(cause as Error).message}`,
    );
  }
}

/**
 * Encodes one label by RFC 3492, with no mapping and no `xn--`.
 * @throws {UriError} `punycode`, or `too-long` past 1,024 characters.
 * @example punycodeEncode("bücher") // "bcher-kva"
 */
export function punycodeEncode(label: string): string {
  return convertLabel(label, punycode().encode);
}

/**
 * Decodes one label by RFC 3492. It takes no `xn--`.
 * @throws {UriError} `punycode`, or `too-long` past 1,024 characters.
 * @example punycodeDecode("bcher-kva") // "bücher"
 */
export function punycodeDecode(label: string): string {
  return convertLabel(label, punycode().decode);
}

/** A name with each non-ASCII label written as `xn--` and its Punycode. Nothing is mapped or checked. */
export function encodeLabels(name: string): string {
  let ascii = "";
  for (let start = 0; start <= name.length; ) {
    const end = indexOrEnd(name, ".", start);
    const label = name.slice(start, end);
    if (start > 0) ascii += ".";
    ascii += isAscii(label) ? label : `xn--${punycode().encode(label)}`;
    start = end + 1;
  }
  return ascii;
}
