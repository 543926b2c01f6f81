// The commonest mistakes, told by the shape of the whole text. Blaming one character would send each astray.

import { startsWindowsPath } from "./drive.js";
import { parseIPv6 } from "./ip-address.js";
import { split } from "./split.js";
import type { Fault } from "./validate.js";

/** A shape shows at the start of a text, so no more is read. */
const MOST_READ = 1024;

const HOST = "(?:[\\w.%-]+|\\[[\\w:.]+\\])";

/** `127.0.0.1:6379`, `ann@my_host:22/a` or `[::1]`. */
const HOST_AND_PORT = /* @__PURE__ */ (() =>
  RegExp(`^(?:[^/:@]*@)?(?:${HOST}:\\d+|\\[[\\w.]*:[\\w:.]+\\])(?![^/?#])`))();

/** `a:1,b:2`, up to a path or a query. */
const HOST_LIST = /* @__PURE__ */ (() =>
  RegExp(`^${HOST}(?::\\d+)?(?:,${HOST}(?::\\d+)?)+(?![^/?])`))();

/** For a text whose first colon ends no scheme. */
function adviceBeforeColon(text: string): string | undefined {
  if (/^[^/:]*=[ "']*[a-z][\w+.:-]*:\/\//i.test(text))
    return "remove what stands before the scheme";
  if (/^[a-z][\w+.-]*:\/\//i.test(text)) return "use parseConnection";
  if (parseIPv6(text)) return 'put the address in brackets, after "//" or a scheme';
  if (HOST_AND_PORT.test(text)) return 'a host and port need "//" or a scheme before them';
  if (HOST_LIST.test(text)) return "put a scheme before it, and use parseConnection";
  return /^[\w.-]+@[\w.-]+:/.test(text) ? "use parseLocation for an scp address" : undefined;
}

/** For a text with a fault in its authority. */
function adviceOnAuthority(text: string, { component }: Fault): string | undefined {
  const { authority = "", path, query = "", fragment = "" } = split(text);
  const hostAndPort = authority.slice(authority.lastIndexOf("@") + 1);
  if (HOST_LIST.test(hostAndPort)) return "use parseConnection for a list of hosts";
  if (component === "userinfo") return undefined;
  if (parseIPv6(hostAndPort)) return "put the address in brackets";
  // In `x://app:pa/ss@db`, the authority ends inside the password.
  const isCutShort = /^[^[]*:/.test(authority) && (path + query + fragment).includes("@");
  return isCutShort ? "if this is a password, escape it with percentEncode" : undefined;
}

/** The fix for a whole text that is not valid, if it has a shape that is known. */
export function adviceOnShape(whole: string, fault: Fault): string | undefined {
  const text = whole.slice(0, MOST_READ).trim();
  const { component, index } = fault;
  // `C:\a`, `C:/my files` or `\\server\share`.
  if (startsWindowsPath(text) || /^\\\\\w/.test(text)) return "use fromFilePath with windows: true";
  if (component === "scheme") return adviceBeforeColon(text);
  // `..\a` or `http://h/a\b`, in which browsers read a slash.
  if (component === "path" && whole[index] === "\\" && /^https?:|^[^:]*$/i.test(text))
    return 'write "/" for each backslash';
  const isInAuthority = component === "userinfo" || component === "host" || component === "port";
  return isInAuthority ? adviceOnAuthority(text, fault) : undefined;
}
