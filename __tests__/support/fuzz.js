import fc from 'fast-check'

/** Quick and repeatable by default. `npm run fuzz` raises the runs and draws a new seed. */
export const fuzzing = (share = 1) => ({
  numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 500) * share),
  seed: Number(process.env.FUZZ_SEED ?? 1),
})

/** Text made of the pieces that a parser cares about, with any character between them. */
export const soupOf = (pieces, maxLength = 40) =>
  fc
    .array(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength, size: 'max' },
    )
    .map((parts) => parts.join(''))
