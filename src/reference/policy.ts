// A validator's policy: checked, and in normal form.

import { checkArray, checkChoice, checkKeys, checkText } from "../checks/arguments.js";
import { PLATFORM } from "../checks/platform.js";
import { type ComponentName, UriSyntaxError } from "../errors/classes.js";
import { quote } from "../errors/quote.js";
import { COMPONENT_NAMES } from "../grammar/components.js";
import { isPlainName } from "../grammar/host.js";
import { UriReference } from "./uri-reference.js";

/** What a `UriValidator` asks of a reference. An empty allow-list allows nothing. */
export interface UriPolicy {
  /** The allowed schemes. */
  schemes?: readonly string[] | undefined;
  /** The allowed hosts. `*.example.com` stands for every name under `example.com`, but not it. */
  hosts?: readonly string[] | undefined;
  /** The allowed effective ports. */
  ports?: readonly number[] | undefined;
  /** Components that must be present and not empty. */
  require?: readonly ComponentName[] | undefined;
  /** Components that must be absent; for the path, empty. */
  forbid?: readonly ComponentName[] | undefined;
}

/** A policy, checked and in normal form. It is plain data, so that a validator can be cloned. */
export interface Rules {
  readonly schemes: ReadonlySet<string> | undefined;
  readonly hosts: ReadonlySet<string> | undefined;
  /** What follows the "*" of each wildcard among the hosts. */
  readonly hostSuffixes: readonly string[];
  /** The entries that are valid hosts but probably mistakes, such as `.a.test`. They are kept for advice. */
  readonly doubtfulHosts: readonly string[];
  readonly ports: ReadonlySet<number> | undefined;
  readonly required: readonly ComponentName[];
  readonly forbidden: readonly ComponentName[];
}

function normalizeListedScheme(scheme: string): string {
  return UriReference.from({ scheme: checkText(scheme, "scheme") }).normalize().scheme ?? "";
}

/** Advice on the ASCII form of a host. `uriref/core` has no IDNA, so it asks the platform's `URL`. */
function asciiAdvice(hostname: string): string {
  const { URL } = PLATFORM;
  try {
    if (URL && !/[/?#@:\\]/.test(hostname))
      return `write ${quote(new URL(`http://${hostname}`).href.slice("http://".length, -1))}`;
  } catch {
    // `hostToAscii` will say what is wrong with it.
  }
  return "convert it with hostToAscii";
}

function normalizeListedHost(hostname: string): string {
  if (/(?!^\*\..)\*/s.test(checkText(hostname, "host"))) {
    throw new TypeError(`The host ${quote(hostname)} may have "*" only as its first label`);
  }
  const index = hostname.search(/[\x80-\uFFFF]/);
  if (index >= 0) {
    const message = `The host ${quote(hostname)} must be in its ASCII form: ${asciiAdvice(hostname)}`;
    throw new UriSyntaxError("invalid-character", message, index, "host");
  }
  return UriReference.from({ hostname }).normalize().host ?? "";
}

function readPort(port: number): number {
  if (Number.isSafeInteger(port) && port >= 0) return port;
  throw new TypeError("The ports must be whole numbers");
}

function readComponentName(name: ComponentName): ComponentName {
  return checkChoice(name, COMPONENT_NAMES, "component");
}

/** The rules of a policy. */
export function readPolicy(given: UriPolicy): Rules {
  const policy = checkKeys(given, ["schemes", "hosts", "ports", "require", "forbid"], "option");
  const { schemes, ports, require: required = [], forbid = [] } = policy;
  const hosts =
    policy.hosts === undefined
      ? undefined
      : checkArray(policy.hosts, "hosts").map(normalizeListedHost);
  return {
    schemes:
      schemes === undefined
        ? undefined
        : new Set(checkArray(schemes, "schemes").map(normalizeListedScheme)),
    hosts: hosts && new Set(hosts.filter((host) => host[0] !== "*")),
    hostSuffixes: (hosts ?? []).filter((host) => host[0] === "*").map((host) => host.slice(1)),
    doubtfulHosts: (hosts ?? []).filter((host) => /^\.|,|\.$/.test(host)),
    ports: ports === undefined ? undefined : new Set(checkArray(ports, "ports").map(readPort)),
    required: checkArray(required, "require option").map(readComponentName),
    forbidden: checkArray(forbid, "forbid option").map(readComponentName),
  };
}

/** Whether a wildcard covers a host. It stands only for plain labels, so `*.a.test` refuses `h%2F.a.test`. */
function isUnder(host: string, suffix: string): boolean {
  return host.endsWith(suffix) && isPlainName(host.slice(0, -suffix.length));
}

/** Whether the rules list a host, which must be in normal form. */
export function listsHost({ hosts, hostSuffixes }: Rules, host: string): boolean {
  return hosts?.has(host) || hostSuffixes.some((suffix) => isUnder(host, suffix));
}

/** What an entry such as `.a.test`, `a.test.` or `a.test,b.test` may have been meant to say. */
function likelyMeanings(entry: string): string[] {
  return entry.split(",").flatMap((piece) => {
    const name = piece.replace(/\.$/, "");
    return name[0] === "." ? [`*${name}`, name.slice(1)] : name;
  });
}

/** For a host that is not listed, the entry that was likely meant to list it, and how to write that. */
export function adviceOnListedHost(rules: Rules, host: string): string | undefined {
  for (const entry of rules.doubtfulHosts) {
    const meant = likelyMeanings(entry).find((name) =>
      name.startsWith("*.") ? isUnder(host, name.slice(1)) : name !== "" && name === host,
    );
    if (meant) return `the entry ${quote(entry)} does not match it, so add ${quote(meant)}`;
  }
  return undefined;
}
