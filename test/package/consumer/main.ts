// A user's program, which install.test.ts compiles. Each marked line must be a compile error.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Options } from "ajv";
import {
  type Components,
  encodeForm,
  type FormInput,
  type FormValue,
  type HostToAsciiOptions,
  IriReference,
  isUri,
  join,
  type PlainParts,
  type Reference,
  split,
  UriReference,
  UriValidator,
} from "uriref";
import { formats, uriResolver } from "uriref/ajv";
import compat, { parse, type URIComponent, type URIComponents } from "uriref/compat";
import { UriReference as FromCore } from "uriref/core";
import { domainParts } from "uriref/domain";
import { fromFilePath } from "uriref/schemes";
import { UriTemplate } from "uriref/template";
import { guessUri } from "uriref/web";

export const references: FromCore[] = [
  IriReference.parse("é").encode(),
  fromFilePath("/"),
  guessUri("a.b"),
  join("a:", "b"),
];
export const iri: IriReference = join(IriReference.parse("a:"), "b").withParams({ a: [1] });
export const either: Reference[] = [iri, UriReference.parse("a")];
export const parts: Components = FromCore.parse("a").components;
export const domain: string | undefined = domainParts(iri)?.domain;
export const options: Options = { formats, uriResolver };
export const named: [FormValue, HostToAsciiOptions, URIComponent, URIComponents] = [
  1,
  {},
  parse(""),
  compat.parse(""),
];
export const schema: StandardSchemaV1<string | { readonly href: string }, UriReference> =
  new UriValidator();

// With `declaration`, each of these types must have a name.
export const inferred = [
  split("a"),
  iri.params,
  iri.toURL(),
  UriTemplate.parse("{a}").match(""),
  isUri,
] as const;

interface Query {
  page: number;
  tags?: string[];
}
declare const query: Query;
declare const input: FormInput;
declare const plain: PlainParts;
iri
  .withParams(query)
  .appendParams([["a", 1]])
  .buildWith({ params: query })
  .withParams(input);
encodeForm(query);
encodeForm(new Map([["a", 1]]));
export const built = [
  UriReference.build({ params: query }),
  UriReference.build({}),
  UriReference.build(plain),
];
export const forms: string[] = [input].map((form) => encodeForm(form));

export function narrow(value: unknown, text: string, optional: string | undefined): unknown[] {
  const strings: string[] = [value].filter(isUri);
  [text].filter(isUri).push("more");
  return [
    strings,
    isUri(value) && value.length,
    isUri(text) || text.length,
    isUri(optional) || optional?.length,
  ];
}

// @ts-expect-error: an IRI is no URI
export const uri: UriReference = iri;
// @ts-expect-error: there is no public constructor
new UriReference("a");
// @ts-expect-error: a misspelt variable
UriTemplate.parse("{id}").expand({ di: 1 });
// @ts-expect-error: a required variable is missing
UriTemplate.parse("{id}").fill({});
UriTemplate.parse("{id}").fill({ id: 1 });
// @ts-expect-error: a date is no value
iri.withParams({ at: new Date() });
// @ts-expect-error: a string is no form
encodeForm("a=1");

UriReference.build(UriReference.parse("//u:p@h/a?b=1").decoded);
["a"].filter(iri.params.has).map((name) => iri.params.has(name, "1"));
