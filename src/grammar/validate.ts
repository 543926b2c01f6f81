// The component validators. They find the first offending character and build no error.

import { COMPONENT_KEYS, type Components } from "./components.js";
import type { Grammar } from "./grammars.js";
import { isIPLiteral } from "./ip-address.js";

/** Where components leave the grammar. */
export interface Fault {
  readonly component: keyof Components;
  /** The offset in the components once they are joined. */
  readonly index: number;
  readonly isInIPLiteral: boolean;
}

/** A character that cannot be in an IPv6 literal: the "g" of `[::g]`, or anything after the "]", as in `[::1]x`. */
const OUTSIDE_IPV6_LITERAL = /(?!^)[^\da-f:.\]]|(?<=\])./is;

/** The offset of a component's first offending character, or -1 if it is valid. */
export function firstOffence(name: keyof Components, text: string, grammar: Grammar): number {
  if (name === "port") return text.search(/\D/);
  if (name === "scheme") return text.search(/^(?![A-Za-z])|[^A-Za-z\d+.-]/);
  if (name === "host" && text[0] === "[") {
    if (isIPLiteral(text)) return -1;
    // If no single character is at fault, as in `[1:2]`, the offset is that of the "[".
    return Math.max(0, text.search(OUTSIDE_IPV6_LITERAL));
  }
  return text.search(grammar.sets[name].illegal);
}

/** As `firstOffence`, for what escaping cannot fix. */
export function firstUnescapable(name: keyof Components, text: string, grammar: Grammar): number {
  if (name === "userinfo") return text.indexOf("\\");
  const isEscapable = name === "path" || name === "query" || name === "fragment";
  return isEscapable ? -1 : firstOffence(name, text, grammar);
}

/** The first fault in split components, if there is one. `offenceIn` replaces the test of each component. */
export function findFault(
  parts: Components,
  grammar: Grammar,
  offenceIn: typeof firstOffence = firstOffence,
): Fault | undefined {
  // In `:a`, appendix B finds no scheme, but a first segment with a colon is no valid path either.
  if (!parts.scheme && parts.path[0] === ":")
    return { component: "scheme", index: 0, isInIPLiteral: false };
  let index = 0;
  for (const component of COMPONENT_KEYS) {
    if (component === "userinfo" && parts.host !== undefined) index += "//".length;
    const text = parts[component];
    if (text === undefined) continue;
    if (component === "port" || component === "query" || component === "fragment") index++;
    const offset = offenceIn(component, text, grammar);
    if (offset >= 0) {
      return {
        component,
        index: index + offset,
        isInIPLiteral: component === "host" && text[0] === "[",
      };
    }
    index += text.length;
    if (component === "scheme" || component === "userinfo") index++;
  }
  return undefined;
}
