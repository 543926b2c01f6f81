import { escapeNonAscii } from "../codec/escape.js";
import { checkText } from "../errors/arguments.js";
import { UriSyntaxError } from "../errors/classes.js";
import { BOOLEAN, checkOptions } from "../errors/options.js";
import { quote } from "../errors/quote.js";
import { readTemplate, type TemplatePart } from "../grammar/template.js";
import { bindOnAccess } from "../reference/detach.js";
import { type ReferenceInput, textOf } from "../reference/input.js";
import { matchStrictly } from "./match.js";
import { matchLeniently, matchRoute } from "./match-leniently.js";
import { expandRecord } from "./structure.js";
import type { MatchedValue } from "./values.js";
import type { RouteValues, TemplateValues, VariableName } from "./variables.js";

/** Options of `match`. */
export interface MatchOptions {
  /** Take the query in any order and with other pairs too, `+` for a space, and characters left raw. */
  lenient?: boolean | undefined;
}

const PARTS: unique symbol = /* @__PURE__ */ Symbol("parts");

/**
 * An immutable URI Template (RFC 6570), of any level. `Name` is the names of its variables,
 * and `Routed` is what `route` gives.
 * @example UriTemplate.parse("/users/{id}{?tab}").expand({ id: "a b" }) // "/users/a%20b"
 */
export class UriTemplate<Name extends string = string, Routed = { [Key in Name]?: MatchedValue }> {
  /** The template as it was parsed. */
  readonly text: string;
  /** The variables' names, each once, in the order in which they first stand. */
  readonly variables: readonly Name[];
  /** @internal */
  declare readonly [PARTS]: readonly TemplatePart[];

  static {
    // biome-ignore lint/complexity/noThisInStatic: a bundler renames a class that names itself in its own body.
    bindOnAccess(this.prototype, ["expand", "match", "route", "toString", "toJSON"]);
  }

  private constructor(text: string) {
    const parts = readTemplate(checkText(text, "template"));
    if (!Array.isArray(parts)) {
      const { index, expected } = parts;
      const message = `Expected ${expected} at index ${index} in the template: ${quote(text, index)}`;
      throw new UriSyntaxError("invalid-template", message, index);
    }
    const names = new Set<string>();
    for (const part of parts) {
      if (typeof part !== "string") for (const { name } of part.varspecs) names.add(name);
    }
    this.text = text;
    this.variables = Object.freeze([...names] as Name[]);
    // Section 3.1: a literal's non-ASCII characters are escaped.
    this[PARTS] = parts.map((part) => (typeof part === "string" ? escapeNonAscii(part) : part));
    Object.freeze(this);
  }

  /**
   * Parses a template.
   * @throws {UriSyntaxError} `invalid-template`, with the index of the fault.
   */
  static parse<Text extends string>(
    text: Text,
  ): UriTemplate<VariableName<Text>, RouteValues<Text>> {
    return createTemplate(text);
  }

  /**
   * Expands the template.
   * @throws {UriError} `invalid-value` for a value that would make a dot segment or change the host, outside
   * `{+name}`.
   */
  expand(values?: TemplateValues<Name>): string {
    return expandRecord(this[PARTS], this.variables, values === undefined ? {} : values);
  }

  /** Values that expand to an equivalent URI, or `undefined`. Each takes the shortest text it can. */
  match(uri: ReferenceInput, options?: MatchOptions): { [Key in Name]?: MatchedValue } | undefined {
    const { lenient } = checkOptions(options, { lenient: BOOLEAN });
    const text = textOf(uri);
    const loosely = lenient ? matchLeniently(this[PARTS], this.variables, text) : undefined;
    const match = loosely ?? matchStrictly(this[PARTS], this.variables, text);
    return match?.values as { [Key in Name]?: MatchedValue } | undefined;
  }

  /**
   * Lenient matching for routers. A value is a string unless its variable is exploded, and a `{simple}`
   * variable before the query is never empty. Values are decoded, so `..%2F` gives `../`.
   * @example UriTemplate.parse("/users/{name}").route("/users/Doe,Jane") // { name: "Doe,Jane" }
   */
  route(uri: ReferenceInput): Routed | undefined {
    return matchRoute(this[PARTS], this.variables, textOf(uri)) as Routed | undefined;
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
function createTemplate<Template>(text: string): Template {
  return new (UriTemplate as unknown as new (text: string) => Template)(text);
}
