import type { Components } from "../grammar/components.js";
import type { Proof } from "../grammar/parse.js";
import { splitComponents, splitNormal } from "../grammar/split.js";

/**
 * What is known of a valid text: its proof, and its components once they are asked for. The fields
 * are private, so they do not count when references are compared deeply. They are not on the
 * reference itself because V8 is slow to construct subclasses of a class with private fields.
 */
export class Analysis {
  readonly #proof: Proof;
  #parts: Components | undefined;

  constructor(proof: Proof) {
    this.#proof = proof;
  }

  get proof(): Proof {
    return this.#proof;
  }

  partsOf(text: string): Components {
    this.#parts ??= (this.#proof ? splitNormal : splitComponents)(text, this.#proof);
    return this.#parts;
  }
}
