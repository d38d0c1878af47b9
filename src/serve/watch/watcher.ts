// One system watch a folder, and none a file: that sees a save by rename, and a site of 10,000 posts needs a handful.
import { statSync, watch, type FSWatcher } from 'node:fs'
import { basename, dirname } from 'node:path'
import { isWithin } from '../../source/boundary.ts'
import { listFolder } from '../../source/disk.ts'
import { inside, NEVER_WATCHED, type WatchPlan } from './watch-plan.ts'

/** File times lag the clock by up to a tick of the kernel's. */
const CLOCK_SLACK_MS = 20

interface Listener {
  changed(path: string, isSource: boolean): void
  /** The system refused to watch a folder. */
  refused(folder: string, code: string): void
}

export class Watcher {
  private readonly watches = new Map<string, FSWatcher | undefined>()
  private plan?: WatchPlan

  constructor(private readonly listener: Listener) {}

  /** Moves on to the plan of a build that began at `startedAt`, and reports what has changed unwatched since then. */
  follow(plan: WatchPlan, startedAt: number): void {
    const before = this.plan
    this.plan = plan
    for (const folder of this.watches.keys()) if (!plan.folders.has(folder)) this.drop(folder)
    const added = [...plan.folders.keys()].filter((folder) => !this.watches.has(folder))
    for (const folder of added) this.watches.set(folder, this.open(folder))

    const inAdded = added
      .filter((folder) => plan.folders.get(folder) !== 'shared')
      .flatMap((folder) => [folder, ...(listFolder(folder) ?? []).map(({ name }) => inside(folder, name))])
    const inShared = [...plan.sources].filter((path) => plan.folders.get(dirname(path)) === 'shared')
    const unwatched = [...inAdded, ...inShared.filter((path) => added.length > 0 || !before?.sources.has(path))]
    const missed = unwatched.find((path) => changeTime(path) >= startedAt - CLOCK_SLACK_MS)
    if (missed !== undefined) this.listener.changed(missed, true)
  }

  private open(folder: string): FSWatcher | undefined {
    try {
      // Windows reports the removal of a watched folder as an error.
      return watch(folder, (event, name) => this.notice(folder, event, name)).on('error', () => this.lose(folder))
    } catch (error) {
      const { code = 'unknown' } = error as NodeJS.ErrnoException
      if (code === 'ENOENT') setImmediate(() => this.lose(folder))
      else this.listener.refused(folder, code)
      return undefined
    }
  }

  private notice(folder: string, event: string, name: string | null): void {
    const { sources, ancestors, folders, outputDir } = this.plan!
    const path = inside(folder, name ?? '')
    // A folder's own removal comes under its own name.
    if (name === null || (event === 'rename' && name === basename(folder))) return this.lose(folder)
    if (event === 'rename' && this.watches.has(path)) return this.lose(path)
    const kind = folders.get(folder)
    if (sources.has(path) || ancestors.has(path)) this.listener.changed(path, true)
    else if (kind !== 'shared' && path !== outputDir && !NEVER_WATCHED.has(name)) {
      this.listener.changed(path, kind === 'source')
    }
  }

  /** A watch stays with the folder that it began on, so a folder that may have been replaced needs a new one. */
  private lose(top: string): void {
    for (const folder of this.watches.keys()) if (isWithin(top, folder)) this.drop(folder)
    this.listener.changed(top, true)
  }

  private drop(folder: string): void {
    this.watches.get(folder)?.close()
    this.watches.delete(folder)
  }
}

function changeTime(path: string): number {
  try {
    const { ctimeMs } = statSync(path)
    // A time in the future comes from another machine's clock, and says nothing.
    return ctimeMs > Date.now() + CLOCK_SLACK_MS ? 0 : ctimeMs
  } catch {
    return 0
  }
}
