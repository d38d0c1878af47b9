import { Meter, unlessOverBudget } from '../source/meter.ts'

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

/** Counts work instead of timing it, so that the same two sites always give the same answer. */
export class Work {
  private readonly all = new Meter(REVIEW_LIMITS.steps)
  private task?: Meter
  wasCutShort = false

  charge(steps: number): void {
    this.all.charge(steps)
    this.task?.charge(steps)
  }

  /** `undefined` where the task costs more than one page may, or than is left. */
  attempt<T>(task: () => T): T | undefined {
    this.task = new Meter(REVIEW_LIMITS.pageSteps)
    try {
      this.charge(0)
      return task()
    } catch (error) {
      this.wasCutShort = true
      return unlessOverBudget(error)
    }
  }
}
