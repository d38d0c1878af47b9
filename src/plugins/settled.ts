const waiting = new Set<(error: Error) => void>()

function giveUp(): void {
  // The last to wait is the one that the others wait for. The timer keeps Node from leaving before the build has ended.
  const reject = [...waiting].at(-1)
  setImmediate(() => reject?.(new Error('It gave a promise that never settles')))
}

/** Awaits a plugin's result. If Node runs out of work first, this rejects, where Node would leave without a word. */
export async function settled<T>(result: T): Promise<Awaited<T>> {
  let abandon!: (error: Error) => void
  const abandoned = new Promise<never>((_, reject) => (abandon = reject))
  if (waiting.size === 0) process.on('beforeExit', giveUp)
  waiting.add(abandon)
  try {
    return await Promise.race([result, abandoned])
  } finally {
    waiting.delete(abandon)
    if (waiting.size === 0) process.off('beforeExit', giveUp)
  }
}
