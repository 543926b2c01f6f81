// The component validators. They find the first offending character and build no error.

import type { Grammar } from "./abnf.js";
import { COMPONENT_KEYS, type Components } from "./components.js";
import { isIPLiteral } from "./host.js";

/** Where components leave the grammar: which one, and the offset in it. */
export type Fault = [component: keyof Components, offset: number];

/** The offset of a component's first offending character, or -1 if it is valid. */
export function firstOffence(name: keyof Components, text: string, grammar: Grammar): number {
  if (name === "port") return text.search(/\D/);
  if (name === "scheme") return text.search(/^(?![A-Za-z])|[^A-Za-z\d+.-]/);
  if (name === "host" && text[0] === "[") {
    // Blame a character that no IPv6 literal has at that place, or else the literal as a whole.
    return isIPLiteral(text) ? -1 : Math.max(0, text.search(/(?!^)[^\da-f:.\]]|(?<=\])./is));
  }
  return text.search(grammar.sets[name].illegal);
}

/** The first fault in split components, if there is one. */
export function findFault(parts: Components, grammar: Grammar): Fault | undefined {
  // Appendix B takes any other colon in the first segment for the end of a scheme.
  if (!parts.scheme && parts.path[0] === ":") return ["scheme", 0];
  for (const name of COMPONENT_KEYS) {
    const text = parts[name];
    const offset = text === undefined ? -1 : firstOffence(name, text, grammar);
    if (offset >= 0) return [name, offset];
  }
  return undefined;
}
