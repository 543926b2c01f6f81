// The entry point `uriref/template`: RFC 6570.

export { isUriTemplate } from "../grammar/template.js";
export { type MatchOptions, UriTemplate } from "./uri-template.js";
export type { MatchedValue } from "./values.js";
export type { TemplateScalar, TemplateValue, TemplateValues, VariableName } from "./variables.js";
