import { Ajv } from "ajv";
import fastUri, { type Options, type URIComponent } from "fast-uri";
import * as URI from "uri-js";
import {
  SCHEMES,
  type URIComponents,
  type URIOptions,
  type URIRegExps,
  type URISchemeHandler,
} from "uri-js";
import { normalize } from "uri-js/dist/es5/uri.all.js";

interface TelComponents extends URIComponents {
  number?: string;
}

const tel: URISchemeHandler<TelComponents> = {
  scheme: "tel",
  parse: (components: URIComponents, _: URIOptions) => ({ ...components, number: components.path }),
  serialize: (components) => ({ ...components, path: components.number }),
};
SCHEMES[tel.scheme] = tel;

const options: Options = { skipEscape: true, nid: "uuid" };
const parsed: URIComponent = fastUri.parse("a", options);

export const ajv = new Ajv({ uriResolver: fastUri });
export const texts: string[] = [
  fastUri.serialize(parsed),
  normalize("a"),
  URI.escapeComponent("a"),
];
export type Patterns = URIRegExps;
// @ts-expect-error: the types are real, and not `any`.
URI.parse(1);
