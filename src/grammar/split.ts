// RFC 3986 appendix B: splitting by regular expression, with no validation.

import type { Components } from "./components.js";
import { wrongType } from "./guards.js";

const APPENDIX_B = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

// The last "@" ends the userinfo, and a colon inside brackets belongs to the host.
const AUTHORITY = /^(?:(.*)@)?((?:\[[^\]]*)?[^:]*)(?::(.*))?$/s;

/** The five components of appendix B. */
export interface SplitResult {
  scheme: string | undefined;
  authority: string | undefined;
  path: string;
  query: string | undefined;
  fragment: string | undefined;
}

/**
 * Splits any string into the five components of RFC 3986 appendix B, validating nothing.
 * @example split("a://b c?").authority // "b c"
 */
export function split(text: string): SplitResult {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  const [, scheme, authority, path = "", query, fragment] = APPENDIX_B.exec(text) ?? [];
  return { scheme, authority, path, query, fragment };
}

/** Where the path of any string ends: at its query, its fragment or its end. */
export function pathEndOf(text: string): number {
  return text.search(/[?#]|$/);
}

/** Splits any authority into userinfo, host and port. */
export function splitAuthority(
  authority: string | undefined,
): Pick<Components, "userinfo" | "host" | "port"> {
  const [, userinfo, host, port] = (authority !== undefined && AUTHORITY.exec(authority)) || [];
  return { userinfo, host, port };
}

/** The user and the password, as far as there are any: a userinfo split at its first colon. */
export function splitUserinfo(userinfo: string | undefined): string[] {
  return userinfo?.split(/:(.*)/s) ?? [];
}

/** Splits any string into all seven components. */
export function splitComponents(text: string): Components {
  const match = APPENDIX_B.exec(text) as RegExpExecArray;
  const { userinfo, host, port } = splitAuthority(match[2]);
  return {
    scheme: match[1],
    userinfo,
    host,
    port,
    path: match[3] as string,
    query: match[4],
    fragment: match[5],
  };
}

/** Fast path: splits text that is proved normal, and so is `http(s)://host/` and the rest. */
export function splitNormal(text: string, pathEnd: number): Components {
  const scheme = text[4] === "s" ? "https" : "http";
  const pathStart = text.indexOf("/", 8);
  const hash = pathEnd < text.length ? text.indexOf("#") : -1;
  return {
    scheme,
    userinfo: undefined,
    host: text.slice(scheme.length + 3, pathStart),
    port: undefined,
    path: text.slice(pathStart, pathEnd),
    query:
      pathEnd < text.length && pathEnd !== hash
        ? text.slice(pathEnd + 1, hash < 0 ? undefined : hash)
        : undefined,
    fragment: hash < 0 ? undefined : text.slice(hash + 1),
  };
}
