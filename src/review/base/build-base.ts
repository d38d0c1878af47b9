import { join, relative, resolve } from 'node:path'
import type { BuildResult } from '../../pipeline/types.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import { isFolder } from '../../source/disk.ts'
import { pathsUpFrom, writeBaseFolder, type Difference, type Layout } from './base-folder.ts'

export interface BaseSource {
  /** The real path of the folder that holds all the sources. */
  checkout: string
  difference: Difference
  head: BuildResult
  /** Gives an empty folder, which lasts until the comparison has been used. */
  scratch: () => string
  /** `inBase` gives the base's path for one of the checkout. `undefined` where the base has no site. */
  build: (inBase: (path: string) => string) => Promise<BuildResult | undefined>
}

/**
 * Builds the site as it would be without the difference. A plain checkout of the base would lack what was added for
 * both: submodules, LFS files, packages and generated data. What the head read is copied. Where the base turns out to
 * read more, that is copied too, and it is built again.
 */
export async function buildBase(source: BaseSource): Promise<BuildResult | undefined> {
  const { checkout, difference, head } = source
  const layout: Layout = { checkout, difference, files: new Set(), folders: new Set(), skipped: [] }
  /** Gives the paths that are new to the layout. */
  const addPathsOf = (result: BuildResult, folder: string) =>
    pathsReadBy(result).flatMap((used) => {
      const path = join(checkout, relative(folder, used))
      if (!isWithin(folder, used) || layout.files.has(path) || layout.folders.has(path)) return []
      // A tree that holds the site's own folder may hold a whole project, of which it publishes little.
      const isWhole = isFolder(used) && !isWithin(used, result.root)
      layout[isWhole ? 'folders' : 'files'].add(path)
      return path
    })
  addPathsOf(head, checkout)
  for (;;) {
    const folder = realPath(source.scratch())
    layout.skipped = [realPath(head.outputDir), folder].filter((path) => isWithin(checkout, path))
    const standIns = await writeBaseFolder(folder, layout)
    const base = await source.build((path) =>
      isWithin(checkout, path) ? join(folder, relative(checkout, path)) : path,
    )
    if (!base) return undefined
    const aboveStandIns = new Set([...standIns].flatMap(pathsUpFrom))
    const lacked = (path: string) =>
      pathsUpFrom(path).some((each) => standIns.has(each)) || (layout.folders.has(path) && aboveStandIns.has(path))
    if (!addPathsOf(base, folder).some(lacked)) return base
  }
}

function pathsReadBy({ root, sources, posts, hidden, files }: BuildResult): string[] {
  return [
    root,
    ...sources.flatMap((path) => [path, realPath(path)]),
    ...[...posts.map(({ file }) => file), ...hidden].map((file) => resolve(root, file)),
    ...files.flatMap((file) => ('source' in file ? file.source : [])),
  ]
}
