// RFC 8141, Uniform Resource Names.

import { percentDecode } from "../codec/percent-decode.js";
import { rewrite } from "../codec/rewrite.js";
import type { Components } from "../grammar/components.js";
import { cut } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { checkDecodable, decodeIfPresent, malformed, readComponents } from "./read.js";

/** A URN, decoded. */
export interface Urn {
  /** The namespace identifier, in lower case. */
  nid: string;
  /** The namespace-specific string. */
  nss: string;
  /** What follows `?+`. */
  rComponent: string | undefined;
  /** What follows `?=`. */
  qComponent: string | undefined;
  /** What follows `#`. */
  fComponent: string | undefined;
}

/** Section 2. The pieces are still encoded. */
function splitUrn({ path, query, fragment }: Components, text: string): Urn {
  const [nid, nss = ""] = cut(path, ":");
  if (!/^[a-z\d][a-z\d-]{0,30}[a-z\d]$/i.test(nid)) {
    throw malformed(text, "must have a namespace of 2 to 32 letters, digits and inner hyphens");
  }
  const [resolution, qComponent] = cut(query === undefined ? "" : `?${query}`, "?=");
  const [stray, rComponent] = cut(resolution, "?+");
  if (stray) throw malformed(text, 'has a "?" that starts neither "?+" nor "?="');
  if ([nss, rComponent, qComponent].some((piece) => piece !== undefined && !/^[^/?]/.test(piece))) {
    throw malformed(text, 'has a name or component that is empty, or starts with "/" or "?"');
  }
  return { nid: nid.toLowerCase(), nss, rComponent, qComponent, fComponent: fragment };
}

/**
 * Reads a URN.
 * @throws {UriError} `wrong-scheme`, `malformed` or `invalid-encoding`; `invalid-character`, `invalid-escape`
 * or `invalid-ip-literal` for text that is not a valid IRI.
 * @example parseUrn("urn:ISBN:0451450523").nid // "isbn"
 */
export function parseUrn(uri: ReferenceInput): Urn {
  const parts = readComponents(uri, "urn");
  checkDecodable(parts);
  const urn = splitUrn(parts, textOf(uri));
  return {
    nid: urn.nid,
    nss: percentDecode(urn.nss),
    rComponent: decodeIfPresent(urn.rComponent),
    qComponent: decodeIfPresent(urn.qComponent),
    fComponent: decodeIfPresent(urn.fComponent),
  };
}

function assignedName(uri: ReferenceInput): string {
  const { nid, nss } = splitUrn(readComponents(uri, "urn"), textOf(uri));
  return `${nid}:${rewrite(nss, /%../g, (escaped) => escaped.toUpperCase())}`;
}

/**
 * URN-equivalence (section 3): escapes are not decoded, and the r, q and f components not compared.
 * @throws {UriError} `wrong-scheme` or `malformed`; `invalid-character`, `invalid-escape` or
 * `invalid-ip-literal` for text that is not a valid IRI.
 */
export function urnEquivalent(a: ReferenceInput, b: ReferenceInput): boolean {
  return assignedName(a) === assignedName(b);
}
