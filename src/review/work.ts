const MiB = 1024 * 1024

/** What one comparison may cost. docs/limits.md states each. */
export const REVIEW_LIMITS = {
  /** Characters in a page that is compared word by word. */
  pageLength: 4 * MiB,
  /** Elements inside one another. */
  depth: 200,
  /** A step is about the work of reading six characters of HTML, or of matching two words. */
  pageSteps: 10_000_000,
  steps: 24_000_000,
  /** Bytes that are read to tell whether copied files differ. */
  fileBytes: 1024 * MiB,
  /** Pages that get a marked copy, and the characters of those copies together. */
  markedPages: 1000,
  markedLength: 64 * MiB,
} as const

export class TooDifferent extends Error {}

/** Counts work instead of timing it, so that the same two sites always give the same answer. */
export class Work {
  private left: number = REVIEW_LIMITS.steps
  private leftForTask = Infinity
  wasCutShort = false

  spend(steps: number): void {
    this.left -= steps
    if (this.left < 0 || (this.leftForTask -= steps) < 0) throw new TooDifferent()
  }

  /** Nothing where the task costs more than one page may, or than is left. */
  attempt<T>(task: () => T): T | undefined {
    this.leftForTask = REVIEW_LIMITS.pageSteps
    try {
      if (this.left >= 0) return task()
    } catch (error) {
      if (!(error instanceof TooDifferent)) throw error
    }
    this.wasCutShort = true
    return undefined
  }
}
