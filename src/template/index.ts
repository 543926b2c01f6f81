// The entry point `uriref/template`: RFC 6570.

export { isUriTemplate } from "../grammar/template.js";
// Brings the main types into a program that imports only this, so that its declarations can name them.
export type {} from "../index.js";
export type { MatchedValue } from "./read/values.js";
export type {
  FillValues,
  RouteValues,
  TemplateScalar,
  TemplateValue,
  TemplateValues,
  VariableName,
} from "./types.js";
export {
  type FillOptions,
  type MatchOptions,
  type RouteOptions,
  UriTemplate,
} from "./uri-template.js";
