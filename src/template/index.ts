// The entry point `uriref/template`: RFC 6570.

export { isUriTemplate } from "../grammar/template.js";
export type { MatchedValue } from "./match.js";
export { UriTemplate } from "./uri-template.js";
export type { TemplateValue, TemplateValues } from "./variables.js";
