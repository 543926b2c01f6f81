// Tests that need the public suites or the corpus.

import { describe } from "vitest";
import { hasData } from "./data-files.js";

export * from "./data-files.js";

/** `describe`, reported as skipped when the data is absent. Read the data inside its tests. */
export const describeWithData = describe.skipIf(!hasData);
