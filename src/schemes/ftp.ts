// RFC 1738 section 3.2.2, the path of an FTP URL.

import { percentDecode } from "../codec/percent-decode.js";
import { splitSegments } from "../edit/segments.js";
import { delimit } from "../grammar/components.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { checkDecodable, malformed, readComponents } from "./read.js";

/** The path of an FTP URL, decoded. */
export interface Ftp {
  /** The arguments of the CWD commands, and then the name of the file. */
  segments: string[];
  /** ASCII, image (binary), or a directory listing. */
  typecode: "a" | "i" | "d" | undefined;
}

/**
 * Reads the path of an `ftp:` URL.
 * @throws {UriError} `wrong-scheme`, `malformed` or `invalid-encoding`; `invalid-character`, `invalid-escape`
 * or `invalid-ip-literal` for text that is not a valid IRI.
 * @example parseFtp("ftp://h/%2Fetc/motd;type=a") // { segments: ["/etc", "motd"], typecode: "a" }
 */
export function parseFtp(uri: ReferenceInput): Ftp {
  const parts = readComponents(uri, "ftp");
  const { authority, host, path, query } = parts;
  checkDecodable(parts, "#");
  if (!host) throw malformed(textOf(uri), "has no host");
  // RFC 1738 is older than the generic query: a "?" is part of a name.
  const [names = "", ...types] = (path + delimit("?", query)).split(/;type=/i, 3);
  const typecode = (["a", "i", "d"] as const).find((code) => code === types.join().toLowerCase());
  if (types.length > 0 && !typecode) throw malformed(textOf(uri), "must end in ;type=a, i or d");
  // Section 6: a line break would end one FTP command and start another.
  if (/%0[ad]/i.test(authority + names)) throw malformed(textOf(uri), "has an escaped line break");
  return { segments: splitSegments(names).map((segment) => percentDecode(segment)), typecode };
}
