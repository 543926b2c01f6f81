// Writing the components that every scheme has.

import { simplifyPath } from "../algorithm/dot-segments.js";
import { escapeAll, wellFormed } from "../codec/escape.js";
import { checkText } from "../errors/arguments.js";
import { checkLength } from "../errors/limits.js";
import { isRootless, looksLikeScheme, recompose } from "../grammar/components.js";
import type { SetName } from "../grammar/grammars.js";
import type { URIComponents, URIOptions } from "./components.js";
import { tidy, tidyAs } from "./escapes.js";
import { writeHost } from "./hosts.js";

/** A component as text. Theirs take `null` for one that is absent, and a number for its digits. */
function textIn(component: unknown, name: string): string | undefined {
  if (component === undefined || component === null) return undefined;
  return checkText(typeof component === "number" ? `${component}` : component, name);
}

function writePath(
  path: string,
  hasScheme: boolean,
  hasAuthority: boolean,
  keepsDots: boolean,
): string {
  const rooted = hasAuthority && isRootless(path) ? `/${path}` : path;
  if (!keepsDots) return simplifyPath(rooted, hasScheme, hasAuthority);
  // Sections 3.3 and 4.2: the path must not read as an authority or a scheme.
  if (!hasAuthority && rooted.startsWith("//")) return `/.${rooted}`;
  return !hasScheme && looksLikeScheme(rooted) ? `./${rooted}` : rooted;
}

/**
 * Writes the generic components, so that no text moves from one to another. `isAsRead` says that they
 * are what `readGeneric` gave with the same options.
 */
export function writeGeneric(
  components: URIComponents,
  options: URIOptions,
  keepsDots: boolean,
  isAsRead = false,
): string {
  const { iri } = options;
  // Short cut: unless an option asks for an IRI, reading has done all that `tidyAs` would do here.
  const isTidy = isAsRead && !iri && !options.unicodeSupport;
  const write = (component: unknown, name: SetName): string | undefined => {
    const text = textIn(component, name);
    return text && !isTidy ? tidyAs(text, name, iri) : text;
  };
  const isSuffix = options.reference === "suffix";
  const scheme = textIn(components.scheme, "scheme") || undefined;
  const userinfo = write(components.userinfo, "userinfo");
  const port = textIn(components.port, "port");
  const hasAuthority = (components.host ?? userinfo ?? port) !== undefined;
  const hasScheme = scheme !== undefined && !isSuffix;
  const text = recompose({
    scheme: hasScheme ? escapeAll(wellFormed(scheme), /[^\w+.~%-]/gu) : undefined,
    userinfo,
    host: hasAuthority
      ? writeHost(textIn(components.host, "host") ?? "", scheme, options)
      : undefined,
    port: port && tidy(port, "unreserved"),
    path: writePath(write(components.path, "path") ?? "", hasScheme, hasAuthority, keepsDots),
    query: write(components.query, "query"),
    fragment: write(components.fragment, "fragment"),
  });
  return checkLength(isSuffix && hasAuthority ? text.slice("//".length) : text);
}
