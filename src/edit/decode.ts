// Taking a reference apart into plain text: the inverse of `build`.

import { unescapeLeniently } from "../codec/unescape.js";
import { isRootless } from "../grammar/components.js";
import { hostKindOf, hostnameOf } from "../grammar/host.js";
import type { Layout } from "../grammar/layout.js";
import { splitUserinfo } from "../grammar/split.js";
import { isRootedByDefault } from "./build.js";
import { readParams } from "./params.js";
import { splitSegments } from "./segments.js";

/** The parts of a reference as plain text. One that is absent is `undefined`. */
export interface DecodedParts {
  scheme: string | undefined;
  user: string | undefined;
  password: string | undefined;
  /** An IPv6 address has no brackets. */
  hostname: string | undefined;
  port: number | undefined;
  /** A path is never absent. An empty one has no segment. */
  segments: string[];
  /** Whether the path starts with `/`. The key is present only where that differs from the default of `build`. */
  rooted?: boolean;
  /** The query's pairs. Only here is `+` a space. */
  params: [name: string, value: string][] | undefined;
  fragment: string | undefined;
}

function decode(text: string | undefined): string | undefined {
  return text && unescapeLeniently(text);
}

/** The plain text of each part. */
export function decodeParts(ref: Layout): DecodedParts {
  const { host, port, path } = ref;
  const rooted = !isRootless(path);
  const needsRooted = path !== "" && path !== "/" && rooted !== isRootedByDefault(ref);
  const [user, password] = splitUserinfo(ref.userinfo);
  return {
    scheme: ref.scheme,
    user: decode(user),
    password: decode(password),
    // Without its brackets, an `IPvFuture` would be built as a name.
    hostname: host && hostKindOf(host) === "ipv6" ? hostnameOf(host) : decode(host),
    port: port ? Number(port) : undefined,
    segments: splitSegments(path).map(unescapeLeniently),
    ...(needsRooted && { rooted }),
    params:
      ref.query === undefined ? undefined : readParams(ref).map(([name, value]) => [name, value]),
    fragment: decode(ref.fragment),
  };
}
