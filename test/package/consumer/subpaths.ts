// A user's program that imports no main entry point. Its declarations must still name every type.

import { formats } from "uriref/ajv";
import { fromFilePath } from "uriref/schemes";
import { expandTemplate, isUriTemplate } from "uriref/template";
import { extractUris, guessUri } from "uriref/web";

export const inferred = [
  formats,
  fromFilePath("/"),
  isUriTemplate,
  expandTemplate("{a}", { a: 1 }),
  [...extractUris("")][0].reference,
  guessUri("a").params,
] as const;
