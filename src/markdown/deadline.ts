import { createContext, Script, type Context } from 'node:vm'
import { LIMITS } from '../source/limits.ts'
import { Refusal } from './post.ts'
import type { Span } from './types.ts'

let runner: { script: Script; context: Context } | undefined

/**
 * Runs library code whose cost no count can bound, such as a grammar's regular expressions, and refuses the post if
 * it overruns or overflows the stack. `culprit` says where it had got to.
 */
export function withDeadline<Result>(work: () => Result, culprit: () => Culprit, extraSeconds = 0): Result {
  // Only a script's timeout can interrupt synchronous code.
  runner ??= { script: new Script('work()'), context: createContext() }
  runner.context.work = work
  try {
    const timeout = Math.max(1, Math.ceil(1000 * (LIMITS.markdownSeconds + extraSeconds)))
    return runner.script.runInContext(runner.context, { timeout }) as Result
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException
    if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && name !== 'RangeError') throw error
    const { span, what, hint } = culprit()
    throw new Refusal('too-complex', span, `${what} takes too much work`, hint)
  } finally {
    runner.context.work = undefined
  }
}

interface Culprit {
  span: Span
  /** Such as "colouring this code". */
  what: string
  hint: string
}
