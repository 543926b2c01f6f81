// Putting a reference together from plain text.

import { escapeAll } from "../codec/escape.js";
import type { FormInput } from "../codec/form-entries.js";
import { checkArray, checkKeys, checkText } from "../errors/arguments.js";
import type { CharacterSet, Grammar } from "../grammar/grammars.js";
import { hostOf, isIPLiteral } from "../grammar/host.js";
import { firstOffence } from "../grammar/validate.js";
import { compose, EMPTY, joinComponents, joinUserinfo, textOfPart } from "./compose.js";
import { appendParams } from "./params.js";
import { encodeSegments } from "./segments.js";

/** Plain text for `build`, which escapes it. */
export interface PlainParts {
  scheme?: string | undefined;
  user?: string | undefined;
  password?: string | undefined;
  hostname?: string | undefined;
  port?: string | number | undefined;
  /** Each is exactly one segment. A last `""` makes a trailing slash. */
  segments?: readonly string[] | undefined;
  params?: FormInput | undefined;
  fragment?: string | undefined;
}

const PART_NAMES = [
  "scheme",
  "user",
  "password",
  "hostname",
  "port",
  "segments",
  "params",
  "fragment",
];

function escapePart(text: string | undefined, name: string, set: CharacterSet): string | undefined {
  return text === undefined ? undefined : escapeAll(checkText(text, name), set.unsafe);
}

/** An IP address stays as it is, and a name is escaped. */
function encodeHostname(hostname: string | undefined, grammar: Grammar): string | undefined {
  if (hostname === undefined) return undefined;
  const host = hostOf(checkText(hostname, "hostname"));
  return isIPLiteral(host) ? host : escapeAll(host, grammar.sets.host.unsafe);
}

/** The reference that reads back as these plain parts. */
export function build(parts: PlainParts, grammar: Grammar): string {
  checkKeys(parts, PART_NAMES, "part");
  const { scheme, hostname, segments = [], params } = parts;
  const { sets } = grammar;
  const path = encodeSegments(checkArray(segments, "segments"), grammar, true);
  // A scheme with no host takes a rootless path, as `mailto:` and `urn:` do.
  const takesNoRoot = scheme && hostname === undefined && path;
  // A `reg-name` has the characters of a userinfo, less the colon.
  const user = escapePart(parts.user, "user", sets.host);
  const password = escapePart(parts.password, "password", sets.host);
  const components = {
    scheme: textOfPart(scheme, "scheme"),
    userinfo: joinUserinfo(user, password),
    host: encodeHostname(hostname, grammar),
    port: textOfPart(parts.port, "port"),
    path: takesNoRoot || segments.length === 0 ? path : `/${path}`,
    query: params === undefined ? undefined : appendParams(EMPTY, params, grammar),
    fragment: escapePart(parts.fragment, "fragment", sets.fragment),
  };
  const text = joinComponents(components);
  // All else is escaped, and so valid. For a fault in these two, `compose` has the error.
  const isValid =
    (scheme === undefined || firstOffence("scheme", scheme, grammar) < 0) &&
    (components.port === undefined || firstOffence("port", components.port, grammar) < 0);
  return isValid ? text : compose(EMPTY, components, grammar);
}
