// Policy on top of syntax. Whatever it cannot show to be allowed, it refuses.

import { checkArray, checkChoice, checkKeys, checkText, wrongType } from "../errors/arguments.js";
import { type ComponentName, UriError, UriSyntaxError } from "../errors/classes.js";
import { mayBePassword } from "../errors/password.js";
import { quote } from "../errors/quote.js";
import { COMPONENT_NAMES } from "../grammar/components.js";
import { isPlainName } from "../grammar/host.js";
import { hasDisguisedHost, hasServerInPath, lacksHost } from "../safety/clients.js";
import type { ReferenceInput } from "./input.js";
import { toUriReference, UriReference } from "./uri-reference.js";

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

/** One way in which a reference fails a policy. */
export interface UriProblem {
  readonly code: "syntax" | "not-allowed" | "missing" | "forbidden";
  /** `undefined` only for text that is too long to parse. */
  readonly component: ComponentName | undefined;
  readonly message: string;
}

/** A reference failed a `UriValidator`. Its code is `policy`. */
export class UriPolicyError extends UriError {
  override name = "UriPolicyError";
  /** Every problem that was found. */
  readonly problems: readonly UriProblem[];

  constructor(problems: readonly UriProblem[]) {
    super("policy", problems.map((problem) => problem.message).join("; "));
    this.problems = problems;
  }
}

/** What a Standard Schema's `validate` gives. */
export type StandardResult =
  | { readonly value: UriReference; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** Version 1 of Standard Schema, by which schema libraries and frameworks take a validator. */
export interface StandardSchema {
  readonly version: 1;
  readonly vendor: "uriref";
  readonly validate: (value: unknown) => StandardResult;
  /** Never present: it tells the compiler what goes in and what comes out. */
  readonly types?: { readonly input: ReferenceInput; readonly output: UriReference } | undefined;
}

/** A policy, checked and in normal form. It is plain data, so that a validator can be cloned. */
interface Rules {
  readonly schemes: ReadonlySet<string> | undefined;
  readonly hosts: ReadonlySet<string> | undefined;
  /** What follows the "*" of each wildcard among the hosts. */
  readonly hostSuffixes: readonly string[];
  readonly ports: ReadonlySet<number> | undefined;
  readonly required: readonly ComponentName[];
  readonly forbidden: readonly ComponentName[];
}

const RULES: unique symbol = /* @__PURE__ */ Symbol("rules");

function readScheme(scheme: string): string {
  return UriReference.from({ scheme: checkText(scheme, "scheme") }).normalize().scheme ?? "";
}

function readHost(hostname: string): string {
  if (/(?!^\*\..)\*/s.test(checkText(hostname, "host"))) {
    throw new TypeError(`The host ${quote(hostname)} may have "*" only as its first label`);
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

function readPolicy(policy: UriPolicy): Rules {
  checkKeys(policy, ["schemes", "hosts", "ports", "require", "forbid"], "option");
  const { schemes, ports, require: required = [], forbid = [] } = policy;
  const hosts =
    policy.hosts === undefined ? undefined : checkArray(policy.hosts, "hosts").map(readHost);
  return {
    schemes:
      schemes === undefined ? undefined : new Set(checkArray(schemes, "schemes").map(readScheme)),
    hosts: hosts && new Set(hosts.filter((host) => host[0] !== "*")),
    hostSuffixes: (hosts ?? []).filter((host) => host[0] === "*").map((host) => host.slice(1)),
    ports: ports === undefined ? undefined : new Set(checkArray(ports, "ports").map(readPort)),
    required: checkArray(required, "require option").map(readComponentName),
    forbidden: checkArray(forbid, "forbid option").map(readComponentName),
  };
}

/** The wildcard stands for plain labels only, which no client could read as anything else. */
function isUnder(host: string, suffix: string): boolean {
  return host.endsWith(suffix) && isPlainName(host.slice(0, -suffix.length));
}

function missing(component: ComponentName): UriProblem {
  return { code: "missing", component, message: `The ${component} is missing` };
}

function findProblems(reference: UriReference, rules: Rules): UriProblem[] {
  const { href: text, pathStart } = reference;
  const problems: UriProblem[] = [];
  const refuse = (component: ComponentName, value: string | number | undefined): void => {
    if (value === undefined) {
      problems.push(missing(component));
      return;
    }
    // In `http://u:p@a:1/x@h`, the host and the port may be pieces of a password.
    const isSecret = component !== "scheme" && mayBePassword(text, pathStart - 1, pathStart + 1);
    const shown = isSecret ? "" : ` ${quote(`${value}`)}`;
    const message = `The ${component}${shown} is not allowed`;
    problems.push({ code: "not-allowed", component, message });
  };

  const normal = reference.normalize();
  const { scheme, host, effectivePort: port } = normal;
  const { schemes, hosts, hostSuffixes, ports } = rules;
  if (schemes && (scheme === undefined || !schemes.has(scheme))) refuse("scheme", scheme);
  const isHostAllowed =
    host !== undefined && (hosts?.has(host) || hostSuffixes.some((end) => isUnder(host, end)));
  if (lacksHost(normal)) problems.push(missing("host"));
  else if (hosts && (!isHostAllowed || hasDisguisedHost(normal))) refuse("host", host);
  const restrictsHost =
    hosts || rules.forbidden.some((name) => name === "host" || name === "authority");
  if (restrictsHost && hasServerInPath(normal)) {
    problems.push({ code: "not-allowed", component: "host", message: "The path names a server" });
  }
  if (ports && (port === undefined || !ports.has(port))) refuse("port", port);

  for (const component of rules.required) {
    if (!reference[component]) problems.push(missing(component));
  }
  for (const component of rules.forbidden) {
    if (reference[component] !== (component === "path" ? "" : undefined)) {
      problems.push({ code: "forbidden", component, message: `The ${component} is forbidden` });
    }
  }
  // An allow-list and `require` can both miss one component, which is one problem.
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}

/** Parses once. There is a reference only if there is no problem. */
function examine(
  input: ReferenceInput,
  rules: Rules,
): { reference?: UriReference; problems: UriProblem[] } {
  let reference: UriReference;
  try {
    reference = toUriReference(input);
  } catch (error) {
    if (!(error instanceof UriError)) throw error;
    const component = error instanceof UriSyntaxError ? error.component : undefined;
    return { problems: [{ code: "syntax", component, message: error.message }] };
  }
  const problems = findProblems(reference, rules);
  return problems.length > 0 ? { problems } : { reference, problems };
}

/**
 * Checks references against a policy, comparing normal forms.
 * @example new UriValidator({ schemes: ["https"], forbid: ["password"] }).test("https://u:p@h") // false
 */
export class UriValidator {
  /** @internal */
  declare readonly [RULES]: Rules;

  constructor(policy: UriPolicy = {}) {
    this[RULES] = readPolicy(policy);
  }

  /** The validator as a Standard Schema. A value that is no reference is an issue, not an exception. */
  get "~standard"(): StandardSchema {
    const validate = (value: unknown): StandardResult => {
      const text = typeof value === "object" ? (value as { href?: unknown } | null)?.href : value;
      if (typeof text !== "string")
        return { issues: [{ message: wrongType("URI", "a string", value).message }] };
      const { reference, problems } = examine(text, this[RULES]);
      return reference ? { value: reference } : { issues: problems };
    };
    return { version: 1, vendor: "uriref", validate };
  }

  /** Every problem with the reference: none if it passes. */
  check(reference: ReferenceInput): UriProblem[] {
    return examine(reference, this[RULES]).problems;
  }

  /** Whether the reference passes. */
  test(reference: ReferenceInput): boolean {
    return this.check(reference).length === 0;
  }

  /** The reference, parsed but not normalized. Throws a `UriPolicyError` if it does not pass. */
  validate(reference: ReferenceInput): UriReference {
    const { reference: valid, problems } = examine(reference, this[RULES]);
    if (valid) return valid;
    throw new UriPolicyError(problems);
  }
}
