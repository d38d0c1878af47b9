import { readFileSync, statSync } from 'node:fs'
import { contentTag } from '../resources.ts'

const MOST_COMPARED = 8 * 1024 * 1024

/** A file that is no source, written during this many builds in a row, is taken to be written by them. */
const STREAK = 4

type Writes = Map<string, { tag?: string; streak: number }>

/**
 * Tells the changes that building itself makes, such as a plugin's generated file or a log kept in the site's folder,
 * which would have one build start the next for ever.
 */
export class Echoes {
  private previous: Writes = new Map()
  private current: Writes = new Map()
  private endedAt = Infinity

  buildStarted(): void {
    this.previous = this.current
    this.current = new Map()
    this.endedAt = Infinity
  }

  buildEnded(): void {
    this.endedAt = Date.now() + 1
  }

  /** A source is an echo only if the latest build has already seen its content, so no edit is ever passed over. */
  has(path: string, isSource: boolean): boolean {
    let tag: string | undefined
    try {
      const stats = statSync(path)
      if (stats.ctimeMs > this.endedAt) return false
      if (stats.isFile() && stats.size <= MOST_COMPARED) tag = contentTag(readFileSync(path))
    } catch {
      // Gone already, as a temporary file is.
    }
    const before = this.previous.get(path)
    const streak = (before?.streak ?? 0) + 1
    this.current.set(path, { tag, streak })
    return (tag !== undefined && tag === before?.tag) || (!isSource && streak >= STREAK)
  }
}
