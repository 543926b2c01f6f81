// Escaping keeps a value from holding a delimiter, but RFC 6570 still lets ".." climb out of
// `/users/{id}`, and an empty `a` turn `/{a}/{b}` into `//host`. This closes both gaps.

import { checkLength } from "../errors/limits.js";
import { layoutOf, pathEndOf } from "../grammar/layout.js";
import { readAsClient } from "../safety/clients.js";
import { badValue, type Expansion, expand, type Lookup, type Place } from "./expand.js";
import type { Part } from "./parts.js";

/** A "." or ".." that fills a segment, however it is spelt. At the start of an opaque path, dots are data. */
const DOT_SEGMENT = /(?<=^|\/|^file:)(?:\.|%2e){1,2}(?![^/?#])/gi;

/** A scheme and "//". */
const OPENS_AUTHORITY = /^[^:/?#]+:\/\//;

/** Of the places from `first` on, the one that wrote some of a segment, or that left it so by being empty. */
function placeInSegment(
  places: readonly Place[],
  first: number,
  start: number,
  end: number,
): Place | undefined {
  let empty: Place | undefined;
  for (let at = first; at < places.length; at++) {
    const place = places[at] as Place;
    if (place.start >= end) {
      // Just after the segment, a variable that opens with "/" or "?" could not have changed it.
      const wouldExtend = place.start === end && place.joint !== "/" && place.joint !== "?";
      return empty ?? (wouldExtend ? place : undefined);
    }
    if (place.end > Math.max(place.start, start)) return place;
    empty ??= place;
  }
  return empty;
}

/** Refuses a dot segment that is not the template's own. */
function checkDotSegments({ text, places }: Expansion): void {
  if (!/(?:\.|%2e)(?![^/?#])/i.test(text)) return;
  let first = 0;
  for (const { 0: dots, index } of text.slice(0, pathEndOf(text)).matchAll(DOT_SEGMENT)) {
    while ((places[first]?.end ?? Infinity) < index) first++;
    const place = placeInSegment(places, first, index, index + dots.length);
    if (place) throw badValue(place.name, 'would make a "." or ".." segment');
  }
}

/** The host or the server that clients would find in what RFC 3986 reads as the path, if any. */
function hostInPath(text: string): string | undefined {
  const { authority, servers } = readAsClient(text);
  if (authority && authority !== layoutOf(text).authority) return authority;
  return servers.find(Boolean);
}

/** Whether the values can have had no say in where an authority starts. */
function isSettled(parts: readonly Part[], text: string): boolean {
  const [first] = parts;
  if (typeof first === "string" && /^(?:\/[^/]|(?!file:)[^:/?#]+:\/\/[^/])/i.test(first))
    return true;
  // An empty value could complete the "//" after a literal `scheme:` or `scheme:/`.
  const literal = parts.find((part) => typeof part === "string" && part.includes(":"));
  const isOpenAfterScheme = typeof literal === "string" && /:\/?$/.test(literal);
  return !isOpenAfterScheme && !text.startsWith("//") && hostInPath(text) === undefined;
}

/** As `expand`, but only literals, and styles that allow reserved characters, may shape the authority or climb. */
export function expandSafely(parts: readonly Part[], lookup: Lookup): Expansion {
  const expansion = expand(parts, lookup);
  const { text, places } = expansion;
  checkDotSegments(expansion);
  if (isSettled(parts, text)) return expansion;

  // The values are to blame for a host that goes away when a plain word stands in for them.
  const host = hostInPath(text);
  const word = host === "x" ? "y" : "x";
  const plain = expand(parts, (name, style) => (style.allowReserved ? lookup(name, style) : word));
  // "/." keeps a path that starts with "//" a path, as in resolution.
  if (text.startsWith("//") && !plain.text.startsWith("//"))
    return { text: checkLength(`/.${text}`), places };

  const opensAuthority = OPENS_AUTHORITY.test(text) && !OPENS_AUTHORITY.test(plain.text);
  if (!opensAuthority && (host === undefined || hostInPath(plain.text) === host)) return expansion;
  const { schemeEnd } = layoutOf(text);
  const place = places.find(({ end }) => end >= schemeEnd) ?? places[0];
  throw badValue(place?.name ?? "", "would change the host");
}
