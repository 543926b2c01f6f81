// Our two departures from RFC 6570. Escaping keeps a delimiter out of a value, but the RFC still lets ".."
// climb out of `/users/{id}`, and lets an empty `a` turn `/{a}/{b}` into `//host`.

import { checkLength } from "../../checks/limits.js";
import { findHostInPath } from "../../clients/read-as-client.js";
import { layoutOf, pathEndOf } from "../../grammar/layout.js";
import { DOT_SEGMENT } from "../parsed/dots.js";
import type { Part } from "../parsed/parts.js";
import { badValue, type Expansion, expand, type Lookup, type Span } from "./expand.js";

/**
 * Finds the variable that caused the dot segment from `start` to `end`, searching from the span `first` on.
 * That is one that wrote some of the dots, or else one that is empty beside them, as `a` is in `/.{a}`.
 */
function spanToBlame(
  spans: readonly Span[],
  first: number,
  start: number,
  end: number,
): Span | undefined {
  let empty: Span | undefined;
  for (let at = first; at < spans.length; at++) {
    const span = spans[at] as Span;
    if (span.start >= end) {
      // An empty variable right after the segment is to blame if a value would have extended the segment, as in
      // `/..{a}`. The value of `{/a}` or `{?a}` would not have.
      const wouldExtend = span.start === end && span.delimiter !== "/" && span.delimiter !== "?";
      return empty ?? (wouldExtend ? span : undefined);
    }
    if (span.end > Math.max(span.start, start)) return span;
    empty ??= span;
  }
  return empty;
}

/** Refuses a dot segment that is not the template's own. */
export function checkDotSegments({ text, spans }: Expansion): void {
  if (!text.includes(".") && !text.includes("%")) return;
  if (!/(?:\.|%2e)(?![^/?#])/i.test(text)) return;
  let first = 0;
  for (const { 0: dots, index } of text.slice(0, pathEndOf(text)).matchAll(DOT_SEGMENT)) {
    while ((spans[first]?.end ?? Infinity) < index) first++;
    const span = spanToBlame(spans, first, index, index + dots.length);
    if (span) throw badValue(span.name, 'would make a "." or ".." segment');
  }
}

/** Whether no value can have changed where the authority is, so that the slower test below is not needed. */
function isSettled(parts: readonly Part[], text: string): boolean {
  const [first] = parts;
  if (typeof first === "string" && /^(?:\/[^/]|(?!file:)[^:/?#]+:\/\/[^/])/i.test(first))
    return true;
  // An empty value could complete the "//" after a literal `scheme:` or `scheme:/`.
  const literal = parts.find((part) => typeof part === "string" && part.includes(":"));
  const isOpenAfterScheme = typeof literal === "string" && /:\/?$/.test(literal);
  return !isOpenAfterScheme && !text.startsWith("//") && findHostInPath(text) === undefined;
}

/**
 * Whether the "//" around `middle` is an accident: one part ends at its middle, and another wrote its second slash,
 * as in `/{/a}`. After a literal `scheme:/`, the first variable of `{/host,path}` is how a template writes its host.
 */
function splitsSlashes(parts: readonly Part[], lookup: Lookup, middle: number): boolean {
  let length = 0;
  let count = 0;
  for (; length < middle; count++) length += expand([parts[count] as Part], lookup).text.length;
  if (length > middle) return false;
  const [before, after] = [parts[count - 1], parts[count] as Part];
  const isAfterScheme = typeof before === "string" && before.endsWith(":/");
  if (!isAfterScheme || typeof after === "string" || after.operator !== "/") return true;
  const [first] = expand([after], lookup).spans as [Span];
  return first.end === 0;
}

/** As `expand`, but a value that is plain text may neither make a dot segment nor change the host. */
export function expandSafely(parts: readonly Part[], lookup: Lookup): Expansion {
  const expansion = expand(parts, lookup);
  const { text, spans } = expansion;
  checkDotSegments(expansion);
  if (isSettled(parts, text)) return expansion;

  // Expands again with a harmless word for each value. If the host then differs, the values have changed it.
  const host = findHostInPath(text);
  const word = host === "x" ? "y" : "x";
  const plain = expand(parts, (name, expression) =>
    expression.encoding.isPlainText ? word : lookup(name, expression),
  );
  const { schemeEnd, pathStart, hasAuthority } = layoutOf(text);
  const holdsValue = spans.some(({ start }) => start > schemeEnd && start < pathStart);
  const isAccident = holdsValue && splitsSlashes(parts, lookup, schemeEnd + 1);
  const opensAuthority = isAccident || (hasAuthority && !layoutOf(plain.text).hasAuthority);
  // "/." keeps a path that starts with "//" a path, as in resolution.
  if (opensAuthority && schemeEnd === 0) return { text: checkLength(`/.${text}`), spans };
  if (!opensAuthority && (host === undefined || findHostInPath(plain.text) === host))
    return expansion;
  const span = spans.find(({ end }) => end >= schemeEnd) ?? spans[0];
  throw badValue(span?.name ?? "", "would change the host");
}
