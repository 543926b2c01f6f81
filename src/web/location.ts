// Where something lives, as a command line gives it: a path, a URI or an scp address.

import { percentEncode } from "../codec/percent-encode.js";
import { checkText } from "../errors/arguments.js";
import { checkLength } from "../errors/limits.js";
import { SCHEME } from "../grammar/abnf.js";
import { hostnameOf } from "../grammar/host.js";
import type { UriReference } from "../reference/uri-reference.js";
import { OPAQUE_SCHEME, readUri } from "./read.js";

/** A location, told apart by `kind`. `isLocal` says that the file system can open it. */
export type ParsedLocation =
  | { kind: "path"; isLocal: true; path: string }
  | { kind: "uri"; isLocal: boolean; reference: UriReference }
  | { kind: "scp"; isLocal: false; user: string | undefined; host: string; path: string };

const DRIVE = /^[a-z]:/i;
const URI_START = new RegExp(`^(?:${SCHEME}://|file:)`, "i");

/** As for git and scp, a colon before any slash ends a host. */
const SCP = /^(?:([^/\\:@]+)@)?(\[[^\]/]+\]|[^/\\:@[\s]+):(.*)$/s;

/**
 * Tells a local path, a URI and an scp address apart.
 * @example parseLocation("git@host:team/repo").kind // "scp"
 */
export function parseLocation(text: string): ParsedLocation {
  if (!DRIVE.test(checkText(text))) {
    if (URI_START.test(text) || OPAQUE_SCHEME.test(text)) {
      const reference = readUri(text);
      const { scheme, host } = reference.normalize();
      return {
        kind: "uri",
        isLocal: scheme === "file" && (!host || host === "localhost"),
        reference,
      };
    }
    const [, user, host, path = ""] = SCP.exec(text) ?? [];
    if (host) return { kind: "scp", isLocal: false, user, host: hostnameOf(host), path };
  }
  return { kind: "path", isLocal: true, path: text };
}

function isAbsolute(text: string): boolean {
  return /^[/\\]/.test(text) || DRIVE.test(text) || parseLocation(text).kind !== "path";
}

/**
 * Joins locations. An absolute one replaces all before it; a relative path is added to the path.
 * @example joinLocations("https://h/team", "my repo") // "https://h/team/my%20repo"
 */
export function joinLocations(...parts: (string | undefined)[]): string {
  const given = parts.filter(
    (part): part is string => part !== undefined && checkText(part, "part") !== "",
  );
  const [first = "", ...rest] = given.slice(Math.max(0, given.findLastIndex(isAbsolute)));
  if (rest.length === 0) return first;
  const base = parseLocation(first);
  if (base.kind === "uri") {
    return base.reference.appendPath(
      ...rest.map((path) => percentEncode(path, { component: "path" })),
    ).href;
  }
  const separator =
    base.kind === "path" && first.includes("\\") && !first.includes("/") ? "\\" : "/";
  let joined = first;
  // An empty scp path is the home directory, which a slash would turn into the root.
  let previous = base.path || "/";
  for (const part of rest) {
    const isSeparated = previous.endsWith("/") || previous.endsWith(separator);
    joined = checkLength(joined + (isSeparated ? "" : separator) + part);
    previous = part;
  }
  return joined;
}
