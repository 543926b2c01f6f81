// From the texts of a template's variables to their values.

import { percentDecode } from "../codec/percent-decode.js";
import { splitWithin } from "../errors/limits.js";
import { isReserved } from "../grammar/predicates.js";
import { cut } from "../grammar/split.js";
import type { Capture } from "./capture.js";

/** A value that `match` finds: a string, a list or an associative array. */
export type MatchedValue = string | string[] | Record<string, string>;

/** Values by their variables' names. */
export type Values = Record<string, MatchedValue>;

type Read = (capture: Capture) => MatchedValue;

/** What sets `route` and a lenient `match` apart. */
export interface Reading {
  /** Whether a `{simple}` variable before the query must be there, and not be empty. */
  readonly requiresSimple: boolean;
  readonly read: Read;
}

/** Reserved expansion lets escapes through, so those that decoding would change in meaning stay. */
function decoderFor({ style }: Capture): (text: string) => string {
  if (!style.allowReserved) return (text) => percentDecode(text);
  const keep = (character: string): boolean => character === "%" || isReserved(character);
  return (text) => percentDecode(text, { keep, lenient: true });
}

function readValue(capture: Capture): MatchedValue {
  const { variable, style, text } = capture;
  const decode = decoderFor(capture);
  if (!variable.explode) {
    const isList = !style.allowReserved && text.includes(",");
    return isList ? splitWithin(text, ",", "members").map(decode) : decode(text);
  }
  const members = splitWithin(text, style.separator, "members");
  if (style.allowReserved || !(style.named || text.includes("="))) return members.map(decode);
  const pairs = members.map((member) => cut(member, "="));
  return style.named && pairs.every(([name]) => name === variable.escapedName)
    ? pairs.map(([, value = ""]) => decode(value))
    : Object.fromEntries(pairs.map(([name, value = ""]) => [decode(name), decode(value)]));
}

/** For a router, the template alone says whether a value is a string or a list: no "," or "=" in it does. */
function readRouteValue(capture: Capture): MatchedValue {
  const { variable, style, text } = capture;
  if (!variable.explode) return percentDecode(text);
  if (style.named) return readValue(capture);
  return splitWithin(text, style.separator, "members").map((member) => percentDecode(member));
}

/** Values as `expand` takes them. */
export const MATCH: Reading = { requiresSimple: false, read: readValue };

/** Values as `fill` takes them: plain text, decoded in full. */
export const ROUTE: Reading = { requiresSimple: true, read: readRouteValue };

/** Of several places of one variable, the one with the highest rank tells most about its value. */
function rank({ variable, style }: Capture): number {
  const length = Math.min(variable.maxLength, 10_000);
  return length * 4 + (style.allowReserved ? 0 : 2) + (variable.explode ? 0 : 1);
}

/** The value of each variable that was captured. */
export function valuesOf(captures: readonly Capture[], read: Read): Values {
  const prefixed = new Set(
    captures.flatMap(({ variable }) => (variable.maxLength < Infinity ? variable.name : [])),
  );
  // A later entry replaces an earlier one of the same name.
  return Object.fromEntries(
    [...captures]
      .sort((a, b) => rank(a) - rank(b))
      .map((capture) => {
        const { name } = capture.variable;
        const value = read(capture);
        // Only a string can have a prefix.
        const isString = prefixed.has(name) && Array.isArray(value);
        return [name, isString ? value.join(capture.style.separator) : value];
      }),
  );
}

/** Whether a capture says the same as the value that was taken for its variable. */
export function agrees(capture: Capture, values: Values, read: Read): boolean {
  const { name, maxLength } = capture.variable;
  const [own, taken] = [read(capture), values[name]].map((value) =>
    typeof value === "string" ? value : Object.values(value ?? {}).join(),
  ) as [string, string];
  if (maxLength === Infinity) return own === taken;
  return own === [...taken.slice(0, 2 * maxLength)].slice(0, maxLength).join("");
}
