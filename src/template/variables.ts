// The types of a template's values, and its variables' names as TypeScript reads them from a literal.

/** Text, or what stands for its text. */
export type TemplateScalar =
  string | number | bigint | boolean | { readonly href: string } | null | undefined;

/** A variable's value: text, a list or an associative array. `null` and `undefined` are undefined. */
export type TemplateValue =
  | TemplateScalar
  | readonly TemplateScalar[]
  | Readonly<Record<string, TemplateScalar>>
  | ReadonlyMap<string, TemplateScalar>;

type WithoutOperator<Text> = Text extends `${"+" | "#" | "." | "/" | ";" | "?" | "&"}${infer List}`
  ? List
  : Text;

type WithoutModifier<Varspec> = Varspec extends `${infer Name}${"*" | `:${string}`}`
  ? Name
  : Varspec;

type NamesInList<List, Found = never> = List extends `${infer Varspec},${infer Rest}`
  ? NamesInList<Rest, Found | WithoutModifier<Varspec>>
  : Found | WithoutModifier<List>;

type NamesInText<Text, Found = never> = Text extends `${string}{${infer Expression}}${infer Rest}`
  ? NamesInText<Rest, Found | NamesInList<WithoutOperator<Expression>>>
  : Found;

/** The names in a literal template; for any other, `string`. */
export type VariableName<Text extends string> = string extends Text
  ? string
  : NamesInText<Text> & string;

/** What `expand` takes for a template with these variables. */
export type TemplateValues<Name extends string = string> = [Name] extends [never]
  ? Readonly<Record<string, never>>
  : { readonly [Key in Name]?: TemplateValue };
