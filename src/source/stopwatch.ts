// Time is the processor's, and this thread's alone, so that a busy machine changes no verdict.
import { existsSync, readFileSync } from 'node:fs'
import { createContext, Script, type Context } from 'node:vm'
import { OverBudget } from './meter.ts'
import { remembered } from './remembered.ts'

const SCHEDULER_STATS = '/proc/thread-self/schedstat'
// Asking for the processor's time after every post took a twentieth of a build.
const SHORTEST_LAP_MS = 20
/** How much longer than the work should need an attempt is given. */
const MARGIN = 1.1

/** Node 20 can tell one thread's time only on Linux. Elsewhere it gives the whole process's. */
const threadClock = remembered((): (() => number) => {
  const { threadCpuUsage } = process as { threadCpuUsage?: () => NodeJS.CpuUsage }
  const byScheduler = () => parseInt(readFileSync(SCHEDULER_STATS, 'latin1')) / 1e9
  if (!threadCpuUsage && existsSync(SCHEDULER_STATS) && byScheduler() > 0) return byScheduler
  return () => {
    const { user, system } = threadCpuUsage?.() ?? process.cpuUsage()
    return (user + system) / 1e6
  }
})

/** What attempts took that a busy machine made us start again. It counts for nothing. */
let abandoned = 0

/** Counts seconds of work. */
export class Stopwatch {
  private began = performance.now()
  private used = threadClock()() - abandoned

  get seconds(): number {
    return Math.min((performance.now() - this.began) / 1e3, threadClock()() - abandoned - this.used)
  }

  /** The seconds since the last lap. A very short one gives 0, and is added to the next. */
  lap(): number {
    if (performance.now() - this.began < SHORTEST_LAP_MS) return 0
    const { seconds } = this
    this.began = performance.now()
    this.used = threadClock()() - abandoned
    return seconds
  }
}

/**
 * Runs library code whose cost no count can bound, such as a grammar's regular expressions, and throws `OverBudget` if
 * it takes more than `seconds`. Only the clock can interrupt it, so on a busy machine `work` is started again.
 */
export function withinSeconds<Result>(seconds: number, work: () => Result): Result {
  for (let timeout = MARGIN * seconds; ;) {
    const stopwatch = new Stopwatch()
    const outcome = attempt(work, timeout)
    const used = stopwatch.seconds
    if (used > seconds) throw new OverBudget()
    if (outcome) return outcome.result
    abandoned += used
    timeout *= Math.min((2 * seconds) / used, 20)
  }
}

let runner: { script: Script; context: Context } | undefined

function attempt<Result>(work: () => Result, seconds: number): { result: Result } | undefined {
  // Only a script's timeout can interrupt synchronous code.
  runner ??= { script: new Script('work()'), context: createContext() }
  runner.context.work = work
  try {
    return { result: runner.script.runInContext(runner.context, { timeout: Math.ceil(1000 * seconds) }) as Result }
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
    throw error
  } finally {
    runner.context.work = undefined
  }
}
