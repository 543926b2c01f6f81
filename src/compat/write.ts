// Writing the components that every scheme has.

import { removeDotSegments, simplifyPath } from "../algorithm/dot-segments.js";
import { checkLength } from "../checks/limits.js";
import { rewrite } from "../codec/rewrite.js";
import { ESCAPES } from "../codec/unescape.js";
import { SCHEME } from "../grammar/abnf.js";
import { isRootless, looksLikeScheme, recompose } from "../grammar/components.js";
import type { SetName } from "../grammar/grammars.js";
import { textIn } from "./arguments.js";
import { escapeColons, respellComponent, respellForUriOrIri, respellScheme } from "./escapes.js";
import { writeHost } from "./hosts.js";
import { type Rules, withFlagsOf } from "./rules.js";
import type { URIComponents, URIOptions, URISchemeHandler } from "./types.js";

const VALID_SCHEME = RegExp(`^${SCHEME}$`);

/** A path as it may stand after a scheme and an authority, if there are any (sections 3.3 and 4.2). */
function fitPath(
  path: string,
  hasScheme: boolean,
  hasAuthority: boolean,
  keepsDots: unknown,
  rules: Rules,
): string {
  const root = hasAuthority && isRootless(path) ? "/" : "";
  if (rules.escapesAmbiguousPath) {
    const simple = keepsDots || !path.includes(".") ? path : removeDotSegments(path);
    return hasAuthority ? root + simple : simple.replace(/^\/\//, "/%2F");
  }
  if (!keepsDots) return simplifyPath(root + path, hasScheme, hasAuthority);
  if (!hasAuthority && path.startsWith("//")) return `/.${path}`;
  return !hasScheme && !hasAuthority && looksLikeScheme(path) ? `./${path}` : root + path;
}

function writePort(port: unknown, rules: Rules): string | undefined {
  if (typeof port !== "number" && typeof port !== "string") return undefined;
  return rules.writesPortAsGiven ? `${port}` : respellComponent(`${port}`, "unreserved", rules);
}

/** Refuses a scheme or a port that `writeGeneric` would make an invalid URI of, since neither has escapes. */
export function checkWritable({ scheme, port }: URIComponents, options: URIOptions): void {
  const writtenScheme = options.reference === "suffix" ? undefined : textIn(scheme);
  if (writtenScheme && !VALID_SCHEME.test(writtenScheme))
    throw new TypeError('The scheme must be a letter, and then letters, digits, "+", "-" and "."');
  const isWritten = typeof port === "number" || typeof port === "string";
  if (isWritten && /\D/.test(`${port}`)) throw new TypeError("The port must be digits");
}

/** Writes the generic components. `isAsRead` says that `readGeneric` gave them, with the same options. */
export function writeGeneric(
  components: URIComponents,
  options: URIOptions,
  rules: Rules,
  handler: URISchemeHandler | undefined,
  isAsRead = false,
): string {
  const flags = withFlagsOf(handler, options);
  // Short cut: unless an IRI is asked for, reading has done all that `respellForUriOrIri` would do here.
  const isRespelt = isAsRead && !flags.iri && !flags.unicodeSupport && !handler?.skipNormalize;
  const write = (component: unknown, name: SetName): string | undefined => {
    const text = textIn(component);
    return text && !isRespelt ? respellForUriOrIri(text, name, rules, flags.iri) : text;
  };
  const isSuffix = options.reference === "suffix";
  const scheme = respellScheme(textIn(components.scheme) ?? "", rules) || undefined;
  const userinfo = write(components.userinfo, "userinfo");
  const host = textIn(components.host);
  const port = writePort(components.port, rules);
  const hasAuthority = (host ?? userinfo ?? port) !== undefined;
  const hasScheme = scheme !== undefined && !isSuffix;

  const path =
    options.skipEscape && rules.canSkipEscape && (hasScheme || hasAuthority)
      ? rewrite(textIn(components.path) ?? "", ESCAPES, (run) => run.toUpperCase())
      : escapeColons(write(components.path, "path") ?? "", scheme, rules);
  const keepsDots = options.absolutePath || handler?.absolutePath;
  const text = recompose({
    scheme: hasScheme ? scheme : undefined,
    userinfo,
    host: hasAuthority ? writeHost(host ?? "", components.ipv6Zone, flags, rules) : undefined,
    port,
    path: fitPath(path, hasScheme, hasAuthority, keepsDots, rules),
    query: write(components.query, "query"),
    fragment: write(components.fragment, "fragment"),
  });
  return checkLength(isSuffix && hasAuthority ? text.slice("//".length) : text);
}
