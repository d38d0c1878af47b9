import type { BuildResult } from '../../pipeline/types.ts'
import { Echoes } from './echoes.ts'
import { planWatch, type Footprint } from './watch-plan.ts'
import { Watcher } from './watcher.ts'

/** Long enough for the steps of one save to end, short enough not to be felt. */
const QUIET_MS = 8
/** While files keep changing, as in a checkout, a build starts this often. */
const LONGEST_WAIT_MS = 500
/** Timers stand still while a laptop sleeps, so the clock is read again this often. */
const CLOCK_CHECK_MS = 10_000
/** With no more processor time than answering requests takes, a build is waiting on a plugin, perhaps for ever. */
const STALL = { ms: 2000, microseconds: 300_000 }

export interface Builder {
  /** Builds, and does what is to be done with the result. Nothing where the build could not run. */
  build(abandoned: AbortSignal): Promise<BuildResult | undefined>
  refused(folder: string, code: string): void
  /** Whether builds go by the real clock, so that `nextChange` will come. */
  followsClock: boolean
}

/** Builds again, one build at a time, whenever a source changes or a post's time comes. */
export class Rebuilder {
  private readonly echoes = new Echoes()
  private readonly watcher: Watcher
  private isBuilding = false
  private waitingSince?: number
  private pause?: NodeJS.Timeout
  private alarm?: NodeJS.Timeout

  /** `footprint` is what to watch until a build says more. */
  constructor(
    private readonly builder: Builder,
    private footprint: Footprint,
  ) {
    this.watcher = new Watcher({
      changed: (path, isSource) => this.echoes.has(path, isSource) || this.request(),
      refused: (folder, code) => builder.refused(folder, code),
    })
  }

  async build(): Promise<void> {
    const startedAt = Date.now()
    this.waitingSince = undefined
    this.isBuilding = true
    this.echoes.buildStarted()
    const result = await this.buildUnlessStalled()
    this.echoes.buildEnded()
    this.footprint = result ?? this.footprint
    this.watcher.follow(planWatch(this.footprint), startedAt)
    this.isBuilding = false
    this.wakeAt(this.builder.followsClock ? result?.nextChange : undefined)
    if (this.waitingSince !== undefined) this.request()
  }

  /** Gives up on a stalled build only for a newer change, which may be the fix. */
  private buildUnlessStalled(): Promise<BuildResult | undefined> {
    const controller = new AbortController()
    let check: NodeJS.Timeout
    let used = process.cpuUsage()
    const stalled = new Promise<undefined>((resolve) => {
      check = setInterval(() => {
        const { user, system } = process.cpuUsage(used)
        used = process.cpuUsage()
        if (this.waitingSince === undefined || user + system > STALL.microseconds) return
        controller.abort()
        resolve(undefined)
      }, STALL.ms)
    })
    return Promise.race([this.builder.build(controller.signal), stalled]).finally(() => clearInterval(check))
  }

  private request(): void {
    this.waitingSince ??= performance.now()
    if (this.isBuilding) return
    clearTimeout(this.pause)
    const left = this.waitingSince + LONGEST_WAIT_MS - performance.now()
    this.pause = setTimeout(() => void this.build(), Math.max(0, Math.min(QUIET_MS, left)))
  }

  private wakeAt(time: Date | undefined): void {
    clearTimeout(this.alarm)
    if (!time) return
    const left = time.getTime() - Date.now()
    if (left <= 0) this.request()
    else this.alarm = setTimeout(() => this.wakeAt(time), Math.min(left, CLOCK_CHECK_MS))
  }
}
