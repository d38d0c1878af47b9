import { LIMITS } from '../source/limits.ts'
import { OverBudget } from '../source/meter.ts'
import { withinSeconds } from '../source/stopwatch.ts'
import { Refusal } from './document.ts'
import type { Span } from './types.ts'

interface Culprit {
  span: Span
  /** Such as "Colouring this code". */
  what: string
  hint: string
}

/** As `withinSeconds`, but refuses the post if `work` overruns or overflows the stack. `culprit` says where it had got to. */
export function withDeadline<Result>(work: () => Result, culprit: () => Culprit, extraSeconds = 0): Result {
  try {
    return withinSeconds(Math.max(0.1, LIMITS.markdownSeconds + extraSeconds), work)
  } catch (error) {
    if (!(error instanceof OverBudget) && (error as Error | undefined)?.name !== 'RangeError') throw error
    const { span, what, hint } = culprit()
    throw new Refusal('too-complex', span, `${what} takes too much work`, hint)
  }
}
