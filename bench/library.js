// The built package by its own name, so that each runtime gets the files that its users get.

import { createRequire } from "node:module";

export const load = createRequire(new URL("../package.json", import.meta.url));
