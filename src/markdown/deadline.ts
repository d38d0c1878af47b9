import { createContext, Script, type Context } from 'node:vm'
import { LIMITS } from '../source/limits.ts'
import { Refusal } from './post.ts'
import type { Span } from './types.ts'

interface Culprit {
  span: Span
  /** Such as "Colouring this code". */
  what: string
  hint: string
}

/** Counts seconds of work. Time spent waiting for a busy machine is not held against a post. */
export class Stopwatch {
  readonly #began = performance.now()
  readonly #used = process.cpuUsage()

  get seconds(): number {
    const { user, system } = process.cpuUsage(this.#used)
    return Math.min((performance.now() - this.#began) / 1e3, (user + system) / 1e6)
  }
}

/**
 * Runs library code whose cost no count can bound, such as a grammar's regular expressions, and refuses the post if
 * it overruns or overflows the stack. `culprit` says where it had got to. `work` may be started a second time.
 */
export function withDeadline<Result>(work: () => Result, culprit: () => Culprit, extraSeconds = 0): Result {
  const seconds = Math.max(0.1, LIMITS.markdownSeconds + extraSeconds)
  const stopwatch = new Stopwatch()
  let outcome = attempt(work, seconds)
  if (outcome === 'late') {
    const share = stopwatch.seconds / seconds
    if (share < 0.5) outcome = attempt(work, seconds / Math.max(share, 0.05))
  }
  if (typeof outcome === 'object') return outcome.result
  const { span, what, hint } = culprit()
  throw new Refusal('too-complex', span, `${what} takes too much work`, hint)
}

let runner: { script: Script; context: Context } | undefined

function attempt<Result>(work: () => Result, seconds: number): { result: Result } | 'late' | 'overflow' {
  // Only a script's timeout can interrupt synchronous code.
  runner ??= { script: new Script('work()'), context: createContext() }
  runner.context.work = work
  try {
    return { result: runner.script.runInContext(runner.context, { timeout: Math.ceil(1000 * seconds) }) as Result }
  } catch (error) {
    const { code, name } = (error ?? {}) as NodeJS.ErrnoException
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return 'late'
    if (name === 'RangeError') return 'overflow'
    throw error
  } finally {
    runner.context.work = undefined
  }
}
