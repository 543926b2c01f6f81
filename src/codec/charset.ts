// Bytes to text, in any encoding that the platform's TextDecoder knows.

import { checkCount } from "../checks/limits.js";
import { type Decoder, PLATFORM } from "../checks/platform.js";
import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import { rewrite } from "./rewrite.js";

/** Windows-1252 from 0x80 to 0x9F, by the Encoding Standard. The other bytes are as in Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** How many bytes go to `String.fromCharCode` in one call. Engines limit the number of arguments. */
const CHUNK = 8192;

/** Each byte as the character of that code. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  }
  return text;
}

/** The inverse of `latin1`. */
export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Decodes bytes, keeping a byte-order mark. */
export interface Charset {
  /** The encoding's canonical name. */
  readonly encoding: string;
  /** Writes U+FFFD for bad bytes. */
  decode(bytes: Uint8Array): string;
}

/** The decoder for a label. A call of `TextDecoder` costs a microsecond, so the number of calls is limited. */
export function charsetFor(label: string): Charset {
  const decoder = textDecoder(label, false);
  const { encoding } = decoder;
  let uses = 0;
  const decode = (bytes: Uint8Array): string => {
    // The limit counts pairs, and a pair takes two calls: one for its name and one for its value.
    checkCount(++uses / 2, "pairs of runs in another encoding");
    // Node 20 decodes windows-1252 as if it were Latin-1.
    return encoding === "windows-1252" ? decodeWindows1252(bytes) : decoder.decode(bytes);
  };
  return { encoding, decode };
}

/** The text of the bytes, or `undefined` if some are bad. */
export function decodeExactly(bytes: Uint8Array, charset: Charset): string | undefined {
  const text = charset.decode(bytes);
  if (!text.includes("\uFFFD")) return text;
  // U+FFFD stands for bad bytes, unless the bytes really encode it. A fatal decoder can tell, but throwing is
  // slow, so it is asked only if they might.
  if (!mayEncodeReplacement(bytes, charset.encoding)) return undefined;
  try {
    return textDecoder(charset.encoding, true).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Whether the bytes may encode U+FFFD itself. That is 84 31 A4 37 in GB 18030, and FD and FF in UTF-16. */
function mayEncodeReplacement(bytes: Uint8Array, encoding: string): boolean {
  if (encoding.startsWith("utf-16")) return bytes.includes(0xfd) && bytes.includes(0xff);
  return encoding.startsWith("gb") && latin1(bytes).includes("\x84\x31\xA4\x37");
}

function textDecoder(label: string, fatal: boolean): Decoder {
  const { TextDecoder } = PLATFORM;
  if (!TextDecoder) {
    throw new UriError("unsupported-encoding", "The option encoding needs a global TextDecoder");
  }
  try {
    return new TextDecoder(label, { fatal, ignoreBOM: true });
  } catch {
    throw new UriError("unsupported-encoding", `This platform has no decoder for ${quote(label)}`);
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return rewrite(latin1(bytes), /[\x80-\x9F]/g, (byte) =>
    WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80),
  );
}
