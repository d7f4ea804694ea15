import fc from 'fast-check';

// The same cases on every run. To search further: SEED=7 RUNS=20 npm test
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), includeErrorInReport: true });
