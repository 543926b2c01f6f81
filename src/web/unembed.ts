// The target inside a redirector's query.

import { checkText } from "../checks/arguments.js";
import { checkOptions } from "../checks/options.js";
import { paramDecoder, walkParams } from "../edit/params.js";
import { unlessInvalid } from "../errors/classes.js";
import type { ReferenceInput } from "../reference/input.js";
import type { UriReference } from "../reference/uri-reference.js";
import { guess } from "./guess.js";
import { readUri } from "./read.js";

/** Options of `unembed`. */
export interface UnembedOptions {
  /** The parameters that may hold the target, by preference. `u` and `url` by default. */
  params?: readonly string[] | undefined;
}

/** Each level reads the rest of the text again, so a bound keeps the work linear. */
const MAX_DEPTH = 8;

/** The first value that is an http(s) URI, of the most preferred name that has one. */
function embeddedIn(uri: UriReference, names: readonly string[]): UriReference | undefined {
  let target: string | undefined;
  let rank = names.length;
  const decode = paramDecoder(uri);
  walkParams(uri, decode, (name, _, valueStart, end) => {
    const own = names.indexOf(name);
    if (own < 0 || own >= rank) return false;
    const value = decode(uri.href.slice(valueStart, end));
    if (/^https?:\/\//i.test(value)) [target, rank] = [value, own];
    return rank === 0;
  });
  return target === undefined ? undefined : unlessInvalid(() => guess(target as string, {}));
}

/**
 * The http(s) URI inside a redirector's query, through up to 8 redirectors. If there is none, or it lies
 * deeper, the URI itself.
 * @throws {UriError} `invalid-character`, `invalid-ip-literal` or `idna` for a bad scheme, host or port.
 * @example unembed("https://r.example/?u=https%3A%2F%2Fh%2Fa").href // "https://h/a"
 */
export function unembed(uri: ReferenceInput, options?: UnembedOptions): UriReference {
  const { params = ["u", "url"] } = checkOptions(options, { params: ["Array"] });
  const names = params.map((name) => checkText(name, "name"));
  const outer = readUri(uri);
  let target = outer;
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const inner = embeddedIn(target, names);
    if (!inner) return target;
    target = inner;
  }
  return outer;
}
