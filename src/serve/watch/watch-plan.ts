import { dirname, sep } from 'node:path'
import type { BuildResult } from '../../pipeline/types.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import { listFolder, nearestExisting } from '../../source/disk.ts'
import { remembered } from '../../source/remembered.ts'
import { isHiddenName } from '../folder.ts'

/** Keeps a site.yaml at the top of a vast tree from using up the system's watches. Sources are watched regardless. */
const MOST_FOLDERS_NEARBY = 1000

export const NEVER_WATCHED = new Set(['.git', 'node_modules'])

/**
 * All that is in a `source` folder is a source. What is in a `nearby` one may be, since plugins read what the build
 * never hears of. In a `shared` one, outside the site, only the listed sources and their ancestors count.
 */
export type FolderKind = 'source' | 'nearby' | 'shared'

export interface WatchPlan {
  /** What the build read or looked for. */
  sources: Set<string>
  /** The folders that lead to sources. */
  ancestors: Set<string>
  folders: Map<string, FolderKind>
  outputDir: string
}

export type Footprint = Pick<BuildResult, 'root' | 'outputDir' | 'sources'>

/** What to watch after a build. */
export function planWatch({ root, outputDir, sources: touched }: Footprint): WatchPlan {
  const plan: WatchPlan = { sources: new Set(touched), ancestors: new Set(), folders: new Map(), outputDir }
  const list = remembered(listFolder)
  const addTree = (top: string, kind: FolderKind) => {
    const queue = list(top) ? [top] : []
    for (const folder of queue) {
      plan.folders.set(folder, kind)
      for (const entry of list(folder) ?? []) {
        if (!entry.isDirectory() || NEVER_WATCHED.has(entry.name)) continue
        if (kind === 'nearby' && (isHiddenName(entry.name) || queue.length >= MOST_FOLDERS_NEARBY)) continue
        const path = inside(folder, entry.name)
        if (path !== outputDir && !plan.folders.has(path)) queue.push(path)
      }
    }
  }

  const parents = new Set(touched.map((path) => dirname(path)))
  for (const parent of [...parents]) {
    for (const entry of list(parent) ?? []) {
      if (entry.isFile() || !plan.sources.has(inside(parent, entry.name))) continue
      const target = realPath(inside(parent, entry.name))
      plan.sources.add(target)
      parents.add(dirname(target))
      if (!isWithin(target, root)) addTree(target, 'source')
    }
  }
  addTree(root, 'nearby')

  for (const parent of parents) {
    for (let path = parent; !plan.ancestors.has(path); path = dirname(path)) plan.ancestors.add(path)
    const folder = nearestExisting(parent)
    if (!plan.folders.has(folder)) plan.folders.set(folder, 'shared')
  }
  return plan
}

export const inside = (folder: string, name: string) => (folder.endsWith(sep) ? folder + name : folder + sep + name)
