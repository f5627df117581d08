/** Property tests take the same path on every run. */
export const SEEDED = { seed: 20261220, numRuns: 200 };
