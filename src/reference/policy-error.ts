// How a reference fails a policy.

import { type ComponentName, UriError } from "../errors/classes.js";

/** One way in which a reference fails a policy. */
export interface UriProblem {
  readonly code: "syntax" | "not-allowed" | "missing" | "forbidden";
  /** `undefined` only for text that is too long to parse. */
  readonly component: ComponentName | undefined;
  readonly message: string;
}

/** A reference failed a `UriValidator`. Its code is `policy`. */
export class UriPolicyError extends UriError {
  override name = "UriPolicyError";
  /** Every problem that was found. */
  readonly problems: readonly UriProblem[];

  constructor(problems: readonly UriProblem[]) {
    super("policy", problems.map((problem) => problem.message).join("; "));
    this.problems = problems;
  }
}
