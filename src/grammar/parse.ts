// Scanning text that must be valid.

import { checkLength } from "../checks/limits.js";
import type { UriSyntaxError } from "../errors/classes.js";
import { explainText, type Remedies } from "./explain.js";
import type { Grammar } from "./grammars.js";
import { type Layout, layoutOf } from "./layout.js";
import { scan } from "./scan.js";
import { splitComponents } from "./split.js";
import { type Fault, findFault } from "./validate.js";

/** The error for a text that the scanner refused. The splitter and the validators find where the fault is. */
function syntaxErrorIn(text: string, grammar: Grammar, remedies?: Remedies): UriSyntaxError {
  const fault = findFault(splitComponents(checkLength(text)), grammar) as Fault;
  return explainText(text, fault, grammar, remedies);
}

/** The layout of a valid reference. Throws for anything else, with advice that names the `remedies`. */
export function parseLayout(text: string, grammar: Grammar, remedies?: Remedies): Layout {
  const pathEnd = scan(text, grammar);
  if (pathEnd < 0) throw syntaxErrorIn(text, grammar, remedies);
  return layoutOf(text, pathEnd);
}
