import { checkChoice, checkText } from "../errors/arguments.js";
import { UriSyntaxError } from "../errors/classes.js";
import { BOOLEAN, checkOptions } from "../errors/options.js";
import { quote } from "../errors/quote.js";
import { readTemplate, type TemplateFault } from "../grammar/template.js";
import { bindOnAccess } from "../reference/detach.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { toUriReference, type UriReference } from "../reference/uri-reference.js";
import { componentsOf } from "./components.js";
import { lookupIn } from "./expand.js";
import { fill } from "./fill.js";
import { match } from "./match.js";
import { expressionsIn, type Part, toPart } from "./parts.js";
import { route } from "./route.js";
import { expandSafely } from "./structure.js";
import { MATCH, type MatchedValue, ROUTE } from "./values.js";
import type { FillValues, RouteValues, TemplateValues, VariableName } from "./variables.js";

/** Options of `fill`. */
export interface FillOptions {
  /** The URI under whose path the template's goes, and whose query stays, such as that of an API. */
  base?: ReferenceInput | undefined;
}

/** Options of `match`. */
export interface MatchOptions {
  /** Take the query in any order and with other pairs too, `+` for a space, and characters left raw. */
  lenient?: boolean | undefined;
}

const PARTS: unique symbol = /* @__PURE__ */ Symbol("parts");

function syntaxError(text: string, { index, expected }: TemplateFault): UriSyntaxError {
  const advice = Array.isArray(readTemplate(text, true))
    ? " (use parseLenient for such a name)"
    : "";
  const message = `Expected ${expected} at index ${index} in the template${advice}: ${quote(text, index)}`;
  return new UriSyntaxError("invalid-template", message, index);
}

/**
 * An immutable URI Template (RFC 6570), of any level. `Name` is the names of its variables,
 * and `Routed` is what `route` gives.
 * @example UriTemplate.parse("/users/{id}{?tab}").fill({ id: "a b" }).href // "/users/a%20b"
 */
export class UriTemplate<Name extends string = string, Routed = { [Key in Name]?: MatchedValue }> {
  /** The template as it was parsed. */
  readonly text: string;
  /** The variables' names, each once, in the order in which they first stand. */
  readonly variables: readonly Name[];
  /** @internal */
  declare readonly [PARTS]: readonly Part[];

  static {
    // biome-ignore lint/complexity/noThisInStatic: a bundler renames a class that names itself in its own body.
    bindOnAccess(this.prototype, ["expand", "fill", "match", "route", "toString", "toJSON"]);
  }

  private constructor(text: string, isLenient: boolean) {
    const parts = readTemplate(checkText(text, "template"), isLenient);
    if (!Array.isArray(parts)) throw syntaxError(text, parts);
    this.text = text;
    this[PARTS] = parts.map(toPart);
    const names = new Set<string>();
    for (const { variables } of expressionsIn(this[PARTS])) {
      for (const { name } of variables) names.add(name);
    }
    this.variables = Object.freeze([...names] as Name[]);
    Object.freeze(this);
  }

  /**
   * Parses a template.
   * @throws {UriSyntaxError} `invalid-template`, with the index of the fault.
   */
  static parse<Text extends string>(
    text: Text,
  ): UriTemplate<VariableName<Text>, RouteValues<Text>> {
    return createTemplate(text, false);
  }

  /**
   * As `parse`, but also takes the names that OpenAPI has, such as `{user-id}` and `{?page[size],$top}`.
   * @throws {UriSyntaxError} `invalid-template`, with the index of the fault.
   */
  static parseLenient<Text extends string>(
    text: Text,
  ): UriTemplate<VariableName<Text>, RouteValues<Text>> {
    return createTemplate(text, true);
  }

  /**
   * Writes a URI from plain text, as the inverse of `route`. No value leaves its component, or the base.
   * @throws {UriError} `invalid-value` for a required value that is missing or empty, and for one that would
   * make a dot segment or change the host; `conflicting-parts` for a base with a template that has a scheme or
   * a host; `invalid-character`, `invalid-escape` or `invalid-ip-literal` for a base that is not valid.
   * @example UriTemplate.parse("/users/{id}").fill({ id: 7 }, { base: "https://h/v1" }).href // "https://h/v1/users/7"
   */
  fill(values: FillValues<Name, Routed>, options?: FillOptions): UriReference {
    const { base } = checkOptions(options, { base: ["string", "record", "URL"] });
    const given: object = values === undefined ? {} : values;
    const lookup = lookupIn(given);
    const names = new Set<string>(this.variables);
    for (const key of Object.keys(given)) {
      if (!names.has(key)) checkChoice(key, this.variables, "variable");
    }
    const checkedBase = base === undefined ? undefined : toUriReference(base);
    return fill(componentsOf(this[PARTS]), lookup, checkedBase);
  }

  /**
   * Expands the template as RFC 6570 does, where any variable may be missing.
   * @throws {UriError} `invalid-value` for a value that would make a dot segment or change the host, outside
   * `{+name}`.
   */
  expand(values?: TemplateValues<Name>): string {
    return expandSafely(this[PARTS], lookupIn(values === undefined ? {} : values)).text;
  }

  /** Values that expand to an equivalent URI, or `undefined`. Each takes the shortest text it can. */
  match(uri: ReferenceInput, options?: MatchOptions): { [Key in Name]?: MatchedValue } | undefined {
    const { lenient } = checkOptions(options, { lenient: BOOLEAN });
    const text = textOf(uri);
    const values = lenient
      ? route(componentsOf(this[PARTS]), text, MATCH)
      : match(this[PARTS], text);
    return values as { [Key in Name]?: MatchedValue } | undefined;
  }

  /**
   * Matching for routers, component by component. A value is a string unless its variable is exploded, and a
   * `{simple}` variable before the query is never empty. Values are decoded, so `..%2F` gives `{name}` a `../`.
   * @example UriTemplate.parse("/users/{name}").route("/users/Doe,Jane") // { name: "Doe,Jane" }
   */
  route(uri: ReferenceInput): Routed | undefined {
    return route(componentsOf(this[PARTS]), textOf(uri), ROUTE) as Routed | undefined;
  }

  /** The template's text. */
  toString(): string {
    return this.text;
  }

  /** The template's text. */
  toJSON(): string {
    return this.text;
  }
}

/** Outside the class, as a bundler renames a class that names itself in its own body. */
function createTemplate<Template>(text: string, isLenient: boolean): Template {
  type Constructor = new (text: string, isLenient: boolean) => Template;
  return new (UriTemplate as unknown as Constructor)(text, isLenient);
}
