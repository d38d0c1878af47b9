/**
 * V8's defaults suit a program that runs for long. In a build, a quarter of the processor's time went into optimising code
 * that was about to end. Each release names its flags differently, so only those that were measured have any.
 */
const FLAGS_BY_NODE: Record<string, string[]> = {
  20: ['--interrupt-budget=500000'],
  24: [
    '--invocation-count-for-maglev=1500',
    '--invocation-count-for-turbofan=30000',
    // A regular expression is otherwise compiled twice: for its first use, and for its second.
    '--regexp-tier-up-ticks=0',
  ],
}

/** For a process that builds once and ends. The flags hold for all of it, so `build()` never sets them. */
export function tuneEngine(): void {
  const flags = FLAGS_BY_NODE[parseInt(process.versions.node)]
  if (!flags) return
  // Once a flag has changed, Node compiles its own modules afresh instead of taking them from its cache.
  for (const name of ['node:crypto', 'node:perf_hooks']) process.getBuiltinModule(name)
  process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '))
}
