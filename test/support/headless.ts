import fc from 'fast-check';

fc.configureGlobal({ seed: 20_261_220, numRuns: 150 });
// Pixi reads it as it is imported, and Node 20 has none.
globalThis.navigator ??= { userAgent: '' };
