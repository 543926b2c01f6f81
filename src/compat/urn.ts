// The fields of `urn:` (RFC 8141), and of its namespace `uuid` (RFC 4122).

import { cut } from "../grammar/split.js";
import { textIn } from "./arguments.js";
import type { Dialect } from "./rules.js";
import type { URIComponents, URIOptions } from "./types.js";

const NID = /^[a-z\d][a-z\d-]{0,31}$/i;
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** The key in the registry of a namespace's own handler. */
function namespaceKey(components: URIComponents, options: URIOptions, nid: string): string {
  return `${options.scheme || components.scheme || "urn"}:${options.nid || nid}`;
}

/** Moves the path to `nid` and `nss`. */
export function readUrn(components: URIComponents, options: URIOptions, dialect: Dialect): void {
  const [nid, nss] = cut(components.path ?? "", ":");
  const isUrn = dialect.rules.checksUrn ? nss && NID.test(nid) : nid && nss !== undefined;
  if (!isUrn) {
    components.error ??= "A URN must be urn:namespace:name";
    return;
  }
  components.path = undefined;
  components.nid = nid.toLowerCase();
  components.nss = nss;
  const key = namespaceKey(components, options, components.nid).toLowerCase();
  dialect.schemes[key]?.parse(components, options);
}

/** Moves those fields back to the path. With no namespace, the path stays. */
export function writeUrn(components: URIComponents, options: URIOptions, dialect: Dialect): void {
  const implied = components.uuid && !components.path ? "uuid" : components.nid;
  const given = textIn(components.nid || options.nid || implied);
  if (given === undefined) return;
  const nid = dialect.rules.foldsNames ? given.toLowerCase() : given;
  const key = namespaceKey(components, options, nid).toLowerCase();
  const { nss } = dialect.schemes[key]?.serialize(components, options) ?? components;
  components.path = `${nid}:${nss ?? ""}`;
}

/** Moves `nss` to `uuid`. */
export function readUuid(components: URIComponents, options: URIOptions): void {
  components.uuid = components.nss;
  components.nss = undefined;
  if (!options.tolerant && !UUID.test(components.uuid ?? ""))
    components.error ??= "The UUID is not valid";
}

/** Moves `uuid` back to `nss`. */
export function writeUuid(components: URIComponents): void {
  components.nss = textIn(components.uuid ?? components.nss)?.toLowerCase();
}
