import { escapeAll } from "../codec/escape.js";
import { UriSyntaxError } from "../grammar/errors.js";
import { checkText, wrongType } from "../grammar/guards.js";
import { quote } from "../grammar/quote.js";
import { readTemplate, type TemplatePart } from "../grammar/template.js";
import { type ReferenceInput, textOf } from "../reference/reference.js";
import { NOT_IN_URI } from "./expand.js";
import { type MatchedValue, match } from "./match.js";
import { expandSafely } from "./structure.js";
import type { TemplateValues, VariableName } from "./variables.js";

/**
 * An immutable URI Template (RFC 6570), of any level. `Name` is the names of its variables.
 * @example UriTemplate.parse("/users/{id}{?tab}").expand({ id: "a b" }) // "/users/a%20b"
 */
export class UriTemplate<Name extends string = string> {
  /** The template as it was parsed. */
  readonly text: string;
  /** The variables' names, each once, in the order in which they first stand. */
  readonly variables: readonly Name[];
  readonly #parts: readonly TemplatePart[];

  private constructor(text: string) {
    const parts = readTemplate(checkText(text, "template"));
    if (!Array.isArray(parts)) {
      const { index, expected } = parts;
      const message = `Expected ${expected} at index ${index} in the template: ${quote(text, index)}`;
      throw new UriSyntaxError("invalid-template", message, index);
    }
    const names = parts.flatMap((part) =>
      typeof part === "string" ? [] : part.varspecs.map(({ name }) => name),
    );
    this.text = text;
    this.variables = Object.freeze([...new Set(names)] as Name[]);
    // Section 3.1: a literal's non-ASCII characters are escaped.
    this.#parts = parts.map((part) =>
      typeof part === "string" ? escapeAll(part, NOT_IN_URI) : part,
    );
    Object.freeze(this);
  }

  /** Parses a template. Throws a `UriSyntaxError` with the index of the fault. */
  static parse<Text extends string>(text: Text): UriTemplate<VariableName<Text>> {
    return new UriTemplate(text);
  }

  /** Expands the template. Throws for a value that would make a dot segment, outside `{+name}`. */
  expand(values?: TemplateValues<Name>): string {
    return this.#expand(values);
  }

  /** Values that expand to an equivalent URI, or `undefined`. Each takes the shortest text it can. */
  match(uri: ReferenceInput): { [Key in Name]?: MatchedValue } | undefined {
    const values = match(this.#parts, textOf(uri), (found) => this.#expand(found));
    return values as { [Key in Name]?: MatchedValue } | undefined;
  }

  /** The template's text. */
  toString(): string {
    return this.text;
  }

  /** The template's text. */
  toJSON(): string {
    return this.text;
  }

  #expand(values: Readonly<Record<string, unknown>> = {}): string {
    if (typeof values !== "object" || !values || Symbol.iterator in values) {
      throw wrongType("values", "a record", values);
    }
    // What every object inherits, such as `constructor`, is no value.
    return expandSafely(this.#parts, this.variables, (name) =>
      name in Object.prototype && !Object.hasOwn(values, name) ? undefined : values[name],
    );
  }
}
