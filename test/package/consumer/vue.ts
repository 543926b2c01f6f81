// A user's program with the DOM's types and Vue's, which install.test.ts compiles.

import { IriReference, UriReference, UriValidator } from "uriref";
import { UriTemplate } from "uriref/template";
import { ref } from "vue";

export const uri: UriReference = ref(UriReference.parse("x:")).value;
export const iri: IriReference = ref(IriReference.parse("x:")).value;
export const validator: UriValidator = ref(new UriValidator()).value;
export const template: UriTemplate<"a"> = ref(UriTemplate.parse("{a}")).value;
export const url: URL = uri.toURL();
