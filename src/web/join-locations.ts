// Joining paths, URIs and scp addresses.

import { percentDecode } from "../codec/percent-decode.js";
import { percentEncode } from "../codec/percent-encode.js";
import { concat } from "../codec/rewrite.js";
import { UriError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import { startsWithDrive } from "../grammar/drive.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { parseLocation } from "./location.js";
import { readUri } from "./read.js";

/** Whether a part is a URI. An object with any scheme is one, while the string `x:y` is an scp address. */
function isUriLocation(part: ReferenceInput): boolean {
  return typeof part === "string"
    ? parseLocation(part).kind === "uri"
    : !readUri(part).isRelative();
}

function isAbsolute(part: ReferenceInput): boolean {
  const text = textOf(part);
  if (/^[/\\]/.test(text)) return true;
  if (typeof part !== "string") return isUriLocation(part);
  return startsWithDrive(text) || parseLocation(text).kind !== "path";
}

/** A relative part as a piece of a URI's path. A reference is encoded already. */
function encodedPath(part: ReferenceInput): string {
  return typeof part === "string" ? percentEncode(part, { component: "path" }) : readUri(part).href;
}

/** A relative part as a piece of a file's path. */
function asFilePathPiece(part: ReferenceInput): string {
  if (typeof part === "string") return part;
  const { href, path } = readUri(part);
  if (href === path && !/%2f|%5c/i.test(path)) return percentDecode(path);
  throw new UriError("malformed", `${quote(href)} is more than a path, and cannot follow a file's`);
}

function joinPaths(first: string, rest: readonly string[]): string {
  const base = parseLocation(first);
  const separator =
    base.kind === "path" && first.includes("\\") && !first.includes("/") ? "\\" : "/";
  let joined = first;
  // An empty scp path is the home directory, which a slash would turn into the root.
  let previous = base.kind === "scp" ? base.path || "/" : first;
  for (const part of rest) {
    const isSeparated = previous.endsWith("/") || previous.endsWith(separator);
    joined = concat(joined, (isSeparated ? "" : separator) + part);
    previous = part;
  }
  return joined;
}

/**
 * Joins locations. An absolute one replaces all before it; a relative path is added to the path.
 * @throws {UriError} `malformed` for a part that cannot be joined; `invalid-character`, `invalid-ip-literal`
 * or `idna` for a bad scheme, host or port.
 * @example joinLocations("https://h/team", "my repo") // "https://h/team/my%20repo"
 */
export function joinLocations(...parts: (ReferenceInput | undefined)[]): string {
  const given = parts.filter(
    (part): part is ReferenceInput => part !== undefined && textOf(part) !== "",
  );
  let start = given.length - 1;
  while (start > 0 && !isAbsolute(given[start] as ReferenceInput)) start--;
  const [first = "", ...rest] = given.slice(start);
  if (rest.length === 0) return textOf(first);
  if (typeof first === "string" && !isUriLocation(first))
    return joinPaths(first, rest.map(asFilePathPiece));
  return readUri(first).appendPath(...rest.map(encodedPath)).href;
}
