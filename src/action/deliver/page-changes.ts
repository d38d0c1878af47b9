import type { BuildOptions } from '../../pipeline/types.ts'
import { findChanges } from '../../publish/branch/changes.ts'
import { pathBelow } from '../../publish/paths.ts'
import { isHtml } from '../../source/paths.ts'
import { buildSite, siteFolderOf } from '../build-site.ts'
import type { SiteOnBranch } from './site-on-branch.ts'

export interface Page {
  path: string
  title?: string
}

export interface PageChanges {
  added: Page[]
  changed: Page[]
  removed: Page[]
  /** How many files that are not pages differ. */
  otherFiles: number
}

/**
 * What merging would do to production. The site is built again in memory as production would be, since taking the
 * prefix out of a preview's bytes goes wrong wherever they were minified or fingerprinted.
 */
export async function comparePages(branch: SiteOnBranch, options: BuildOptions): Promise<PageChanges | undefined> {
  const tip = (await branch.remote()).lastTip
  const result = await buildSite({ ...options, preview: undefined, write: false, strict: false })
  if (!tip || !result.ok) return undefined
  const changes = findChanges(tip, branch.production, siteFolderOf(result).files)
  const titles = new Map(result.pages.map(({ path, title }) => [path, title]))
  let otherFiles = 0
  const pagesAmong = (paths: string[]): Page[] => {
    const inSite = paths.map((path) => pathBelow(branch.production.folder, path)!)
    const pages = inSite.filter((path) => titles.has(path) || isHtml(path))
    otherFiles += paths.length - pages.length
    return pages.map((path) => ({ path, title: titles.get(path) }))
  }
  const added = pagesAmong(changes.added.map(({ path }) => path))
  const changed = pagesAmong(changes.changed.map(({ path }) => path))
  const removed = pagesAmong(changes.removed)
  return { added, changed, removed, otherFiles }
}
