// Tests that need the public suites or the corpus.

import { describe } from "vitest";
import { hasData } from "./data-files.js";
import { IS_QUICK } from "./runs.js";

export * from "./data-files.js";

/** `describe`, reported as skipped when the data is absent, and in a quick run. Read the data inside its tests. */
export const describeWithData = describe.skipIf(!hasData || IS_QUICK);
