// The entry point `uriref/domain`: a host's parts by the Public Suffix List.

import { parse } from "tldts";
import { percentDecode } from "../codec/percent-decode.js";
import { rewrite } from "../codec/rewrite.js";
import { IRI } from "../grammar/grammars.js";
import { parseLayout } from "../grammar/parse.js";
import { isIPv6 } from "../grammar/predicates.js";
import { type ReferenceInput, textOf } from "../reference/input.js";

/** Options of `domainParts`. */
export interface DomainOptions {
  /** Whether the list's private suffixes, such as `github.io`, count. They do by default. */
  privateSuffixes?: boolean | undefined;
}

/** The parts of `ww2.foo.example.co.uk`, in lower case. */
export interface DomainParts {
  /** `co.uk` */
  publicSuffix: string;
  /** `example.co.uk`; `undefined` if the host is itself a public suffix. */
  domain: string | undefined;
  /** `example` */
  domainLabel: string | undefined;
  /** `ww2.foo` */
  subdomain: string | undefined;
  /** Whether the suffix is on the list. If not, it is the last label. */
  isKnownSuffix: boolean;
}

function hostIn(input: ReferenceInput): string | undefined {
  const text = textOf(input);
  if (isIPv6(text)) return undefined;
  if (input instanceof URL) return input.hostname;
  const isHost = typeof input === "string" && /^(?:\[.*\]|[^:/?#@]*)(?::\d+)?$/.test(text);
  const reference = isHost ? `//${text}` : text;
  return parseLayout(reference, IRI).host;
}

/**
 * The parts of a host, or of a reference's host. Gives `undefined` for an IP address, for a name
 * with an empty label, and where there is no host.
 * @example domainParts("https://www.example.co.uk/")?.domain // "example.co.uk"
 */
export function domainParts(
  host: ReferenceInput,
  options: DomainOptions = {},
): DomainParts | undefined {
  const decoded = percentDecode(hostIn(host) ?? "").toLowerCase();
  // RFC 3490 section 3.1 has three more dots. A final one stands for the root.
  const name = rewrite(decoded, /[。．｡]/g, () => ".").replace(/\.$/, "");
  const hasEmptyLabel = `.${name}.`.includes("..");
  // A last label that is a number makes an IPv4 address, in some spelling.
  if (hasEmptyLabel || name[0] === "[" || /(?:^|\.)(?:\d+|0x[\da-f]*)$/.test(name)) {
    return undefined;
  }
  const parts = parse(name, {
    allowPrivateDomains: options.privateSuffixes ?? true,
    detectIp: false,
    extractHostname: false,
    validateHostname: false,
  });
  return {
    publicSuffix: parts.publicSuffix ?? name,
    domain: parts.domain ?? undefined,
    domainLabel: parts.domainWithoutSuffix ?? undefined,
    subdomain: parts.subdomain || undefined,
    isKnownSuffix: !!(parts.isIcann || parts.isPrivate),
  };
}
