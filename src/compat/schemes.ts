// What uri-js and fast-uri do for particular schemes.

import { portOfScheme } from "../algorithm/schemes.js";
import { quote } from "../errors/quote.js";
import { delimit } from "../grammar/components.js";
import { cut } from "../grammar/split.js";
import type { URIComponents, URIOptions } from "./components.js";
import { readMailto, writeMailto } from "./mailto.js";

/** A scheme's rules. Each step changes the components in place. */
export interface SchemeRules {
  read(components: URIComponents, options: URIOptions): void;
  write(components: URIComponents, options: URIOptions): void;
  /** Whether the path is a name, in which dots are data. */
  readonly isOpaque?: boolean;
}

function requireHost(components: URIComponents): void {
  if (!components.host) components.error ??= "A URI of this scheme must have a host";
}

function dropDefaultPort(components: URIComponents): void {
  const { scheme, port } = components;
  if (port === undefined) return;
  if (port === "" || Number(port) === portOfScheme(scheme?.toLowerCase()))
    components.port = undefined;
}

const HTTP: SchemeRules = {
  read: requireHost,
  write(components) {
    dropDefaultPort(components);
    components.path ||= "/";
  },
};

/** RFC 6455 section 3. */
const WEBSOCKET: SchemeRules = {
  read(components) {
    requireHost(components);
    components.secure = components.scheme === "wss";
    components.resourceName =
      (components.path || "/") + delimit("?", components.query || undefined);
    components.path = undefined;
    components.query = undefined;
  },
  write(components) {
    const { secure, resourceName } = components;
    if (typeof secure === "boolean") components.scheme = secure ? "wss" : "ws";
    dropDefaultPort(components);
    if (resourceName) {
      const [path, query] = cut(resourceName, "?");
      components.path = path === "/" ? undefined : path;
      components.query = query;
    }
    components.fragment = undefined;
  },
};

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** RFC 8141, and RFC 4122 for the namespace `uuid`. */
const URN: SchemeRules = {
  isOpaque: true,
  read(components, options) {
    const [nid, nss] = cut(components.path ?? "", ":");
    if (!nss || !/^[a-z\d][a-z\d-]{0,31}$/i.test(nid)) {
      components.error ??= "A URN must be urn:namespace:name";
      return;
    }
    components.path = undefined;
    components.nid = nid.toLowerCase();
    components.nss = components.nid === "uuid" ? undefined : nss;
    if (components.nid !== "uuid") return;
    components.uuid = nss;
    if (!options.tolerant && !UUID.test(nss)) components.error ??= "The UUID is not valid";
  },
  write(components) {
    const nid = components.nid?.toLowerCase();
    const nss =
      nid === "uuid" ? (components.uuid ?? components.nss)?.toLowerCase() : components.nss;
    if (nid !== undefined) components.path = `${nid}:${nss ?? ""}`;
  },
};

const MAILTO: SchemeRules = { isOpaque: true, read: readMailto, write: writeMailto };

/** The rules of a scheme in any letter case, if it has any. */
export function rulesFor(scheme: string | undefined): SchemeRules | undefined {
  switch (typeof scheme === "string" ? scheme.toLowerCase() : scheme) {
    case "http":
    case "https":
      return HTTP;
    case "ws":
    case "wss":
      return WEBSOCKET;
    case "urn":
      return URN;
    case "mailto":
      return MAILTO;
    default:
      return undefined;
  }
}

function refuseHandler(_: object, scheme: string | symbol): never {
  throw new TypeError(
    `A handler for ${quote(String(scheme))} cannot be set in SCHEMES: that is not supported`,
  );
}

function readOnly<T extends object>(target: T): T {
  // A frozen object would ignore an assignment from code that is not strict.
  return new Proxy<T>(target, {
    set: refuseHandler,
    defineProperty: refuseHandler,
    deleteProperty: refuseHandler,
  });
}

function listSchemes(): Readonly<Record<string, { readonly scheme: string }>> {
  const schemes: Record<string, { scheme: string }> = Object.create(null);
  for (const scheme of ["http", "https", "ws", "wss", "urn", "urn:uuid", "mailto"]) {
    schemes[scheme] = readOnly({ scheme });
  }
  return readOnly(schemes);
}

/** The schemes that have rules of their own. To register a handler here is a `TypeError`. */
export const SCHEMES: Readonly<Record<string, { readonly scheme: string }>> =
  /* @__PURE__ */ listSchemes();
