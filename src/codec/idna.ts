// Internationalized host names (UTS 46) and Punycode (RFC 3492). Only this file loads their tables.

import punycode from "punycode/punycode.js";
import tr46 from "tr46";
import { URI } from "../grammar/abnf.js";
import { UriError } from "../grammar/errors.js";
import { checkText, wrongType } from "../grammar/guards.js";
import { isIPLiteral } from "../grammar/host.js";
import { quote } from "../grammar/quote.js";

/** Both libraries take quadratic time, so longer text never reaches them. */
const MAX_HOST_LENGTH = 1024;

const LABEL_SEPARATOR = /[.\u3002\uFF0E\uFF61]/;

/** Options of `hostToAscii`. */
export interface HostToAsciiOptions {
  /** Turn on every check of UTS 46: also hyphens, STD3 characters, and no final dot. */
  strict?: boolean | undefined;
}

/** UTS 46 ToASCII, or `undefined` where it fails or its result would not stay one host. */
function toAscii(host: string, strict = false): string | undefined {
  const ascii = tr46.toASCII(host, {
    checkBidi: true,
    checkJoiners: true,
    checkHyphens: strict,
    useSTD3ASCIIRules: strict,
    verifyDNSLength: strict,
    transitionalProcessing: false,
  });
  if (ascii === null || !fitsDns(ascii)) return undefined;
  // Mapping can make delimiters: U+FF0F becomes "/", and U+2100 "a/c".
  return ascii.search(URI.sets.host.unsafe) < 0 ? ascii : undefined;
}

/** The VerifyDnsLength step, but taking the final dot that tr46's own refuses. */
function fitsDns(host: string): boolean {
  const name = host.endsWith(".") ? host.slice(0, -1) : host;
  return name.length <= 253 && name.split(".").every((label) => label && label.length <= 63);
}

function explainFailure(host: string, strict: boolean): string {
  // What stands before an "@" may be a password, so no label is quoted.
  if (host.includes("@")) return 'it has an "@"';
  const labels = host.split(LABEL_SEPARATOR);
  if (!strict && labels.length > 1 && labels.at(-1) === "") labels.pop();
  const culprit = labels.find((label) => toAscii(label, strict) === undefined);
  if (culprit === "") return "it has an empty label";
  if (culprit !== undefined) return `the label ${quote(culprit)} is not valid or is too long`;
  // The bidi rule binds every label, once any label is right-to-left.
  const mixed = labels.find((label) => toAscii(`${label}.\u05D0`, strict) === undefined);
  return mixed !== undefined && tr46.toASCII(host, { checkBidi: true }) === null
    ? `the label ${quote(mixed)} cannot stand beside a right-to-left one`
    : "it passes the 253 characters that DNS allows";
}

/**
 * Converts a host to its ASCII form by UTS 46, non-transitional. Throws the code `idna`.
 * @example hostToAscii("Bücher.example") // "xn--bcher-kva.example"
 */
export function hostToAscii(host: string, options: HostToAsciiOptions = {}): string {
  const { strict = false } = options;
  if (checkText(host, "host").length > MAX_HOST_LENGTH) {
    throw new UriError(
      "idna",
      `The host ${quote(host)} is over ${MAX_HOST_LENGTH} characters long`,
    );
  }
  if (!strict && isIPLiteral(host)) return host;
  const ascii = toAscii(host, strict);
  if (ascii !== undefined) return ascii;
  throw new UriError("idna", `The host ${quote(host)} fails IDNA: ${explainFailure(host, strict)}`);
}

/** Whether `hostToAscii` would succeed for a name. */
export function isConvertible(host: string): boolean {
  return host.length <= MAX_HOST_LENGTH && toAscii(host) !== undefined;
}

/**
 * Converts a host's `xn--` labels to Unicode. A label that does not convert stays as it is.
 * @example hostToUnicode("xn--bcher-kva.example") // "bücher.example"
 */
export function hostToUnicode(host: string): string {
  if (typeof host !== "string") throw wrongType("host", "a string", host);
  if (host.length > MAX_HOST_LENGTH) return host;
  return host.replace(/(?<=^|\.)xn--[^.]*/gi, (label) => {
    const { domain } = tr46.toUnicode(label);
    // Only a label that converts back is shown, so the result names the same host.
    return toAscii(domain) === label.toLowerCase() ? domain : label;
  });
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
 * @example punycodeEncode("bücher") // "bcher-kva"
 */
export function punycodeEncode(label: string): string {
  return convertLabel(label, punycode.encode);
}

/**
 * Decodes one label by RFC 3492. It takes no `xn--`.
 * @example punycodeDecode("bcher-kva") // "bücher"
 */
export function punycodeDecode(label: string): string {
  return convertLabel(label, punycode.decode);
}
