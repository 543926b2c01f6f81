// Which variable is to blame for a dot segment, by where the values stand in the result.

import { pathEndOf } from "../grammar/layout.js";
import type { TemplatePart } from "../grammar/template.js";
import { expand, type Lookup } from "./expand.js";

/** A "." or ".." that fills a segment, however it is spelt. At the start of an opaque path, dots are data. */
const DOT_SEGMENT = /(?<=^|\/|^file:)(?:\.|%2e){1,2}(?![^/?#])/gi;

/** Where a variable outside `{+name}` and `{#name}` stands. One that is undefined takes no room. */
interface Place {
  readonly name: string;
  readonly joint: string;
  readonly start: number;
  readonly end: number;
}

function placesIn(parts: readonly TemplatePart[], lookup: Lookup): Place[] {
  const places: Place[] = [];
  expand(parts, lookup, (name, style, joint, start, end) => {
    if (!style.allowReserved) places.push({ name, joint, start, end });
  });
  return places;
}

/** The variable that wrote some of a segment, or that left it a dot segment by being empty. */
function culpritOf(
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

/** The name of a variable that makes a dot segment in `text`, the expansion of the parts. */
export function findDotSegmentCulprit(
  parts: readonly TemplatePart[],
  lookup: Lookup,
  text: string,
): string | undefined {
  if (!/(?:\.|%2e)(?![^/?#])/i.test(text)) return undefined;
  const places = placesIn(parts, lookup);
  let first = 0;
  for (const { 0: dots, index } of text.slice(0, pathEndOf(text)).matchAll(DOT_SEGMENT)) {
    while ((places[first]?.end ?? Infinity) < index) first++;
    const culprit = culpritOf(places, first, index, index + dots.length);
    if (culprit) return culprit.name;
  }
  return undefined;
}
