import fc from "fast-check";

// The seed is fixed, so every run tests the same cases. Set FC_SEED to search further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 3986),
  numRuns: 1000,
});
