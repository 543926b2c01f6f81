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

/** The values of a URI that matches, and the texts that they were read from. */
export interface Match {
  readonly captures: readonly Capture[];
  readonly values: Values;
}

/** Reserved expansion lets escapes through, so those that decoding would change in meaning stay. */
function decoderFor({ style }: Capture): (text: string) => string {
  if (!style.allowReserved) return (text) => percentDecode(text);
  const keep = (character: string): boolean => character === "%" || isReserved(character);
  return (text) => percentDecode(text, { keep, lenient: true });
}

function readValue(capture: Capture): MatchedValue {
  const { varspec, style, text } = capture;
  const decode = decoderFor(capture);
  if (!varspec.explode) {
    const isList = !style.allowReserved && text.includes(",");
    return isList ? splitWithin(text, ",", "members").map(decode) : decode(text);
  }
  const members = splitWithin(text, style.separator, "members");
  if (style.allowReserved || !(style.named || text.includes("="))) return members.map(decode);
  const pairs = members.map((member) => cut(member, "="));
  return style.named && pairs.every(([name]) => name === varspec.name)
    ? pairs.map(([, value = ""]) => decode(value))
    : Object.fromEntries(pairs.map(([name, value = ""]) => [decode(name), decode(value)]));
}

/** For a router, the template alone says whether a value is a string or a list: no "," or "=" in it does. */
export function readRouteValue(capture: Capture): MatchedValue {
  const { varspec, style, text } = capture;
  if (!varspec.explode) return decoderFor(capture)(text);
  if (style.named) return readValue(capture);
  return splitWithin(text, style.separator, "members").map(decoderFor(capture));
}

/** Of several places of one variable, the one with the highest rank tells most about its value. */
function rank({ varspec, style }: Capture): number {
  const length = Math.min(varspec.maxLength, 10_000);
  return length * 4 + (style.allowReserved ? 0 : 2) + (varspec.explode ? 0 : 1);
}

/** The value of each variable that was captured. */
export function valuesOf(
  captures: readonly Capture[],
  read: (capture: Capture) => MatchedValue = readValue,
): Values {
  const prefixed = new Set(
    captures.flatMap(({ varspec }) => (varspec.maxLength < Infinity ? varspec.name : [])),
  );
  // A later entry replaces an earlier one of the same name.
  return Object.fromEntries(
    [...captures]
      .sort((a, b) => rank(a) - rank(b))
      .map((capture) => {
        const { name } = capture.varspec;
        const value = read(capture);
        // Only a string can have a prefix.
        const isString = prefixed.has(name) && Array.isArray(value);
        return [name, isString ? value.join(capture.style.separator) : value];
      }),
  );
}

/** Whether a capture says the same as the value that was taken for its variable. */
export function agrees(capture: Capture, values: Values): boolean {
  const { name, maxLength } = capture.varspec;
  const [own, taken] = [readValue(capture), values[name]].map((value) =>
    typeof value === "string" ? value : Object.values(value ?? {}).join(),
  ) as [string, string];
  if (maxLength === Infinity) return own === taken;
  return own === [...taken.slice(0, 2 * maxLength)].slice(0, maxLength).join("");
}
