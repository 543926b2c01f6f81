import fc from "fast-check";
import { runs } from "./runs.js";

// The seed is fixed, so every run tests the same cases. Set FC_SEED and FC_RUNS to search further.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 3986), ...runs() });
