// The target inside a redirector's query.

import { unlessInvalid } from "../grammar/errors.js";
import { checkArray, checkText } from "../grammar/guards.js";
import type { ReferenceInput } from "../reference/reference.js";
import type { UriReference } from "../reference/uri-reference.js";
import { guess } from "./guess.js";
import { checkOptions, readUri } from "./read.js";

/** Options of `unembed`. */
export interface UnembedOptions {
  /** The parameters that may hold the target, by preference. `u` and `url` by default. */
  params?: readonly string[] | undefined;
}

/** Each level reads the rest of the text again, so a bound keeps the work linear. */
const MAX_DEPTH = 8;

function embeddedIn(uri: UriReference, names: readonly string[]): UriReference | undefined {
  const { params } = uri;
  const target = names
    .flatMap((name) => params.getAll(name))
    .find((value) => /^https?:\/\//i.test(value));
  return target === undefined ? undefined : unlessInvalid(() => guess(target, {}));
}

/**
 * The http(s) URI inside a redirector's query, through up to 8 redirectors. If there is none, or it
 * lies deeper, the URI itself.
 * @example unembed("https://r.example/?u=https%3A%2F%2Fh%2Fa").href // "https://h/a"
 */
export function unembed(uri: ReferenceInput, options: UnembedOptions = {}): UriReference {
  checkOptions(options, ["params"]);
  const names = checkArray(options.params ?? ["u", "url"], "params").map((name) =>
    checkText(name, "name"),
  );
  const outer = readUri(uri);
  let target = outer;
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const inner = embeddedIn(target, names);
    if (!inner) return target;
    target = inner;
  }
  return outer;
}
