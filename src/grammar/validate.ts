// The component validators. They find the first offending character and build no error.

import { type Grammar, SCHEME } from "./abnf.js";
import type { ComponentName, Components } from "./components.js";
import { isIPLiteral } from "./host.js";

/** Where a text leaves the grammar. */
export interface Fault {
  readonly component: ComponentName;
  readonly index: number;
  /** The fault lies in a host that opens with "[". */
  readonly inLiteral?: boolean;
}

/** A component with a validator of its own. An authority is checked by its three parts. */
export type LeafName = Exclude<ComponentName, "authority">;

const SCHEME_PREFIX = new RegExp(`^${SCHEME}`);

/** The components in written order, each with the length of the delimiters around it. */
const LAYOUT: readonly [name: keyof Components, before: number, after: number][] = [
  ["scheme", 0, 1],
  ["userinfo", 0, 1],
  ["host", 0, 0],
  ["port", 1, 0],
  ["path", 0, 0],
  ["query", 1, 0],
  ["fragment", 1, 0],
];

function firstOffence(name: LeafName, text: string, grammar: Grammar): number {
  if (name === "port") return text.search(/\D/);
  if (name === "scheme") {
    const valid = SCHEME_PREFIX.exec(text)?.[0].length;
    return valid === text.length ? -1 : (valid ?? 0);
  }
  if (name === "host" && text[0] === "[") {
    // Blame a character that no IPv6 literal has at that place, or else the literal as a whole.
    return isIPLiteral(text) ? -1 : Math.max(0, text.search(/(?!^)[^\da-f:.\]]|(?<=\])./is));
  }
  return text.search(grammar.sets[name === "password" ? "userinfo" : name].illegal);
}

/** Validates one component, which starts at `offset` in the text that an error would quote. */
export function findComponentFault(
  component: LeafName,
  text: string,
  grammar: Grammar,
  offset = 0,
): Fault | undefined {
  const index = firstOffence(component, text, grammar);
  if (index < 0) return undefined;
  return { component, index: offset + index, inLiteral: component === "host" && text[0] === "[" };
}

/** Validates what the splitter gave, or `only` some of it. The index is into the text it split. */
export function findFault(
  parts: Components,
  grammar: Grammar,
  only?: readonly ComponentName[],
): Fault | undefined {
  // Appendix B takes any other colon in the first segment for the end of a scheme.
  if (parts.scheme === undefined && parts.path[0] === ":") return { component: "scheme", index: 0 };
  let offset = 0;
  for (const [name, before, after] of LAYOUT) {
    if (name === "userinfo" && parts.host !== undefined) offset += "//".length;
    const text = parts[name];
    if (text === undefined) continue;
    if (!only || only.includes(name)) {
      const fault = findComponentFault(name, text, grammar, offset + before);
      if (fault) return fault;
    }
    offset += before + text.length + after;
  }
  return undefined;
}
