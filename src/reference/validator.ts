// Policy on top of syntax. Whatever it cannot show to be allowed, it refuses.

import { COMPONENT_NAMES, type ComponentName } from "../grammar/components.js";
import { UriError, UriSyntaxError } from "../grammar/errors.js";
import { checkArray, checkChoice, checkKeys, checkText } from "../grammar/guards.js";
import { quote, secretSpan } from "../grammar/quote.js";
import type { ReferenceInput } from "./reference.js";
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

type Rule = (reference: UriReference) => UriProblem | undefined;

function allowList<T extends string | number>(
  component: "scheme" | "host" | "port",
  read: (normal: UriReference) => T | undefined,
  isAllowed: (value: T) => boolean,
): Rule {
  return (reference) => {
    const value = read(reference.normalize());
    if (value === undefined) return missing(component);
    if (isAllowed(value)) return undefined;
    // In `http://u:123/x@h` the port may be the start of a password.
    const isSecret =
      component === "port" && reference.userinfo === undefined && secretSpan(reference.href)[1] > 0;
    const shown = isSecret ? "" : ` ${quote(`${value}`)}`;
    return { code: "not-allowed", component, message: `The ${component}${shown} is not allowed` };
  };
}

function missing(component: ComponentName): UriProblem {
  return { code: "missing", component, message: `The ${component} is missing` };
}

function schemeRule(schemes: readonly string[]): Rule {
  const allowed = new Set(
    schemes.map(
      (name) => UriReference.from({ scheme: checkText(name, "scheme") }).normalize().scheme,
    ),
  );
  return allowList(
    "scheme",
    (normal) => normal.scheme,
    (scheme) => allowed.has(scheme),
  );
}

function hostRule(hosts: readonly string[]): Rule {
  const allowed = new Set(
    hosts.map((hostname) => {
      if (
        checkText(hostname, "host")
          .replace(/^\*\.(?=.)/, "")
          .includes("*")
      ) {
        throw new TypeError(`The host ${quote(hostname)} may have "*" only as its first label`);
      }
      return UriReference.from({ hostname }).normalize().host ?? "";
    }),
  );
  const suffixes = [...allowed].filter((host) => host[0] === "*").map((host) => host.slice(1));
  // The wildcard stands for plain labels only, which no client could read as anything else.
  const isUnder = (host: string, suffix: string): boolean =>
    host.endsWith(suffix) && /^(?!\.|.*\.\.|.*\.$)[\w.-]+$/.test(host.slice(0, -suffix.length));
  return allowList(
    "host",
    (normal) => normal.host,
    (host) => (host[0] !== "*" && allowed.has(host)) || suffixes.some((end) => isUnder(host, end)),
  );
}

function portRule(ports: readonly number[]): Rule {
  if (!ports.every((port) => Number.isSafeInteger(port) && port >= 0)) {
    throw new TypeError("The ports must be whole numbers");
  }
  const allowed = new Set(ports);
  return allowList(
    "port",
    (normal) => normal.effectivePort,
    (port) => allowed.has(port),
  );
}

function requireRule(component: ComponentName): Rule {
  checkChoice(component, COMPONENT_NAMES, "component");
  return (reference) => (reference[component] ? undefined : missing(component));
}

function forbidRule(component: ComponentName): Rule {
  checkChoice(component, COMPONENT_NAMES, "component");
  return (reference) =>
    reference[component] === (component === "path" ? "" : undefined)
      ? undefined
      : { code: "forbidden", component, message: `The ${component} is forbidden` };
}

/**
 * Checks references against a policy, comparing normal forms.
 * @example new UriValidator({ schemes: ["https"], forbid: ["password"] }).test("https://u:p@h") // false
 */
export class UriValidator {
  readonly #rules: Rule[] = [];

  constructor(policy: UriPolicy = {}) {
    checkKeys(policy, ["schemes", "hosts", "ports", "require", "forbid"], "option");
    const { schemes, hosts, ports, require: required = [], forbid = [] } = policy;
    if (schemes !== undefined) this.#rules.push(schemeRule(checkArray(schemes, "schemes")));
    if (hosts !== undefined) this.#rules.push(hostRule(checkArray(hosts, "hosts")));
    if (ports !== undefined) this.#rules.push(portRule(checkArray(ports, "ports")));
    this.#rules.push(...checkArray(required, "require option").map(requireRule));
    this.#rules.push(...checkArray(forbid, "forbid option").map(forbidRule));
  }

  /** Every problem with the reference: none if it passes. */
  check(reference: ReferenceInput): UriProblem[] {
    let parsed: UriReference;
    try {
      parsed = toUriReference(reference);
    } catch (error) {
      if (!(error instanceof UriError)) throw error;
      const component = error instanceof UriSyntaxError ? error.component : undefined;
      return [{ code: "syntax", component, message: error.message }];
    }
    // An allow-list and `require` can both miss one component, which is one problem.
    const problems = this.#rules.flatMap((rule) => rule(parsed) ?? []);
    return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
  }

  /** Whether the reference passes. */
  test(reference: ReferenceInput): boolean {
    return this.check(reference).length === 0;
  }

  /** The reference, parsed but not normalized. Throws a `UriPolicyError` if it does not pass. */
  validate(reference: ReferenceInput): UriReference {
    const problems = this.check(reference);
    if (problems.length > 0) throw new UriPolicyError(problems);
    return toUriReference(reference);
  }
}
