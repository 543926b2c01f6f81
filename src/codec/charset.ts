// Bytes to text, in any encoding that the platform's TextDecoder knows.

import { UriError } from "../grammar/errors.js";
import { checkText } from "../grammar/guards.js";
import { quote } from "../grammar/quote.js";
import { rewrite } from "./rewrite.js";

/** Windows-1252 from 0x80 to 0x9F, by the Encoding Standard. The other bytes are as in Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Few enough bytes to pass as arguments. */
const CHUNK = 8192;

/** Each byte as the character of that code. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return text;
}

/** The inverse of `latin1`. */
export function bytesOf(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/** Decodes bytes, keeping a byte-order mark. */
export interface Charset {
  /** The encoding's canonical name. */
  readonly encoding: string;
  decode(bytes: Uint8Array): string;
}

/** The decoder for a label. If `fatal`, it throws on bad bytes, and otherwise writes U+FFFD. */
export function charsetFor(label: string, fatal: boolean): Charset {
  checkText(label, "encoding");
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal, ignoreBOM: true });
  } catch {
    throw new UriError("unsupported-encoding", `This platform has no decoder for ${quote(label)}`);
  }
  const { encoding } = decoder;
  // Node 20 decodes windows-1252 as if it were Latin-1.
  return encoding === "windows-1252" ? { encoding, decode: decodeWindows1252 } : decoder;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return rewrite(latin1(bytes), /[\x80-\x9F]/g, (byte) =>
    WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80),
  );
}
