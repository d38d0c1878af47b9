import { posix } from 'node:path'
import { nearest } from '../source/nearest.ts'
import { remembered } from '../source/remembered.ts'

// Each search by spelling goes through many names, so a site with thousands of broken links gets only so many.
const MOST_SEARCHES = 1000

const fold = (path: string) => path.normalize().toLowerCase()
const stem = (path: string) => fold(path).replace(/\/(index\.html)?$|\.\w{1,8}$/, '')

/** Finds the output file that a broken link most likely meant. */
export class PathGuesser {
  private searches = 0

  constructor(private readonly files: Map<string, unknown>) {}

  affords(): boolean {
    return ++this.searches <= MOST_SEARCHES
  }

  guess(path: string): string | undefined {
    const alike = (key: (path: string) => string) => this.indexBy(key).get(key(path))
    const exact = alike(fold)?.[0] ?? alike(stem)?.[0]
    if (exact !== undefined || !this.affords()) return exact
    const asFile = /\.\w{1,8}$/.test(path) ? path : `${path.replace(/\/$/, '')}.html`
    const beside = nearest(posix.basename(asFile), (this.indexBy(folderOf).get(folderOf(asFile)) ?? []).map(nameOf))
    const moved = this.indexBy(nameOf).get(nameOf(asFile))
    if (moved?.length === 1) return moved[0]
    return beside === undefined ? nearest(asFile, moved ?? this.files.keys()) : posix.join(folderOf(asFile), beside)
  }

  private readonly indexBy = remembered((key: (path: string) => string) => {
    const index = new Map<string, string[]>()
    for (const path of this.files.keys()) {
      const name = key(path)
      if (!index.has(name)) index.set(name, [])
      index.get(name)!.push(path)
    }
    return index
  })
}

const folderOf = (path: string) => posix.dirname(path)
const nameOf = (path: string) => posix.basename(path)
