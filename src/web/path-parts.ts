import { escapeNonAscii } from "../codec/escape.js";
import { IRI } from "../grammar/grammars.js";
import { parseLeniently } from "../lenient/parse.js";
import { type ReferenceInput, textOf } from "../reference/input.js";

/** A path read as a file's. The text is still encoded, so a `%2F` in a name cannot become a folder. */
export interface PathParts {
  /** Up to and with the last `/`. */
  directory: string;
  /** The rest of the path. */
  filename: string;
  /** What follows the filename's last dot, unless that dot leads or ends it. */
  extension: string | undefined;
}

/**
 * Splits a reference's path into directory, filename and extension.
 * @throws {UriSyntaxError} `invalid-character` or `invalid-ip-literal` for a bad scheme, host or port.
 * @example pathParts("https://h/a/b.tar.gz?x") // { directory: "/a/", filename: "b.tar.gz", extension: "gz" }
 */
export function pathParts(uri: ReferenceInput): PathParts {
  // The path needs its own variable, or webpack 5.114's minifier inlines the call into code that does not parse.
  const { path: written } = parseLeniently(textOf(uri), IRI, typeof uri === "string");
  const path = escapeNonAscii(written);
  const directory = path.slice(0, path.lastIndexOf("/") + 1);
  const filename = path.slice(directory.length);
  const dot = filename.lastIndexOf(".");
  return { directory, filename, extension: (dot > 0 && filename.slice(dot + 1)) || undefined };
}
