// Putting a reference together from plain text.

import { escapeAll } from "../codec/escape.js";
import type { FormInput } from "../codec/form-encode.js";
import type { Grammar, SetName } from "../grammar/abnf.js";
import type { Components } from "../grammar/components.js";
import { checkArray, checkKeys, checkText } from "../grammar/guards.js";
import { isIPLiteral, isIPv6 } from "../grammar/host.js";
import { compose, EMPTY } from "./compose.js";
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

/** The components that read back as these plain parts. */
export function build(parts: PlainParts, grammar: Grammar): Components {
  checkKeys(parts, PART_NAMES, "part");
  const { scheme, hostname, port, segments = [], params = [] } = parts;
  const encode = (
    name: "user" | "password" | "hostname" | "fragment",
    set: SetName,
  ): string | undefined =>
    parts[name] === undefined
      ? undefined
      : escapeAll(checkText(parts[name], name), grammar.sets[set].unsafe);

  const path = encodeSegments(checkArray(segments, "segments"), grammar, true);
  // A scheme with no host takes a rootless path, as `mailto:` and `urn:` do.
  const isRootless = scheme && hostname === undefined && path;
  const isAddress = isIPv6(hostname) || isIPLiteral(`${hostname}`);
  return compose(
    EMPTY,
    {
      scheme,
      // A `reg-name` has the characters of a userinfo, less the colon.
      user: encode("user", "host"),
      password: encode("password", "host"),
      hostname: isAddress ? hostname : encode("hostname", "host"),
      port,
      path: isRootless || !segments.length ? path : `/${path}`,
      query: appendParams(EMPTY, params, grammar),
      fragment: encode("fragment", "fragment"),
    },
    grammar,
  );
}
