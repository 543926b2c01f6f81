// Reading the components that every scheme has.

import { STRAY_PERCENT } from "../codec/unescape.js";
import { firstUnmendable } from "../edit/lenient.js";
import { checkLength } from "../errors/limits.js";
import type { Components } from "../grammar/components.js";
import { explain } from "../grammar/explain.js";
import { IRI, URI } from "../grammar/grammars.js";
import { scanLayout } from "../grammar/scan.js";
import { splitComponents } from "../grammar/split.js";
import { findFault } from "../grammar/validate.js";
import type { URIComponents, URIOptions } from "./components.js";
import { tidyAs } from "./escapes.js";
import { addressIn, readHost } from "./hosts.js";

function kindOfReference({ scheme, host, path, query, fragment }: Readonly<Components>): string {
  if (scheme !== undefined) return fragment === undefined ? "absolute" : "uri";
  return host === undefined && path === "" && query === undefined ? "same-document" : "relative";
}

/** What escaping cannot mend in an invalid text, as a sentence. */
function faultIn(text: string, parts: Components): string | undefined {
  const fault = findFault(parts, IRI, (name, piece) => {
    if (name === "host" && piece[0] === "[" && addressIn(piece, /^25/)) return -1;
    return firstUnmendable(name, piece, IRI);
  });
  if (fault) return explain(text, fault, IRI, "parseLenient").message;
  const isPadded = text.slice(0, 1) <= " " || text.slice(-1) <= " ";
  return isPadded ? "The URI must not start or end with white space" : undefined;
}

/** The generic components of any text, normalized. */
export interface Reading {
  readonly components: URIComponents;
  /** Whether scheme, host or port could not be read, so that the text must not be rewritten. */
  readonly isBroken: boolean;
}

/** Reads any text: what can be escaped is, and what cannot is an `error`. */
export function readGeneric(text: string, options: URIOptions): Reading {
  const layout = scanLayout(text, URI);
  const parts: Readonly<Components> = layout ?? splitComponents(checkLength(text));
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const components: URIComponents = {
    scheme,
    userinfo,
    host,
    port: port && (layout || /^\d+$/.test(port)) ? Number(port) : port,
    path,
    query,
    fragment,
    reference: kindOfReference({ scheme, userinfo, host, port, path, query, fragment }),
  };

  components.scheme &&= components.scheme.toLowerCase();
  // Valid text with no "%" has nothing to escape or to decode.
  const isIri = options.unicodeSupport;
  if (layout && !text.includes("%") && host?.[0] !== "[") {
    components.host &&= components.host.toLowerCase();
  } else {
    components.userinfo &&= tidyAs(components.userinfo, "userinfo", isIri);
    components.host &&= readHost(components.host, scheme, options);
    components.path = tidyAs(path, "path", isIri);
    components.query &&= tidyAs(components.query, "query", isIri);
    components.fragment &&= tidyAs(components.fragment, "fragment", isIri);
  }

  let error = layout ? undefined : faultIn(text, parts);
  if (Number(components.port) > 65535) error ??= "The port must be at most 65535";
  if (error) components.error = error;
  else if (!layout && STRAY_PERCENT.test(text)) components.error = 'A "%" must start an escape';
  return { components, isBroken: error !== undefined };
}
