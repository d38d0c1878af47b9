import { constants, copyFileSync, mkdirSync, readdirSync, readlinkSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import type { BuildResult } from '../../pipeline/types.ts'
import { Failure } from '../../publish/failure.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import type { Job } from '../job-resources.ts'
import { addFoldersAbove, findDifference, type Difference } from './difference.ts'
import type { Commits } from './history.ts'

/** The workspace as it would be without the pull request. */
export interface BaseFolder {
  /** Stands for the workspace. */
  folder: string
  /** The workspace's `node_modules` folders, which it links to. */
  packages: string[]
}

/**
 * Copies the workspace, with the pull request's changes taken back. A plain checkout of the base would lack what the
 * workflow has added for both: submodules, LFS files, packages and generated data.
 */
export async function makeBaseFolder(job: Job, commits: Commits, head: BuildResult): Promise<BaseFolder> {
  const { workspace } = job.context
  const { touched, tracked, submodules } = await findDifference(job, commits)
  const folder = job.scratch()
  const inCopy = (path: string) => folder + path.slice(workspace.length)
  const wanted = new Set([...submodules, ...head.sources.flatMap((source) => [source, realPath(source)])])
  for (const path of wanted) addFoldersAbove(path, tracked)
  const output = realPath(head.outputDir)
  const skipped = [output, job.context.tempDir, folder]
  const packages: string[] = []

  // Folders that neither git nor the site knows, such as another tool's output, are left out.
  const copy = (from: string, isWanted: boolean) => {
    const entries = readdirSync(from, { withFileTypes: true })
    // A folder that the pull request adds must not be there, empty.
    const kept = entries.filter(({ name }) => name !== '.git' && !touched.has(from + sep + name))
    if (entries.length === 0 || kept.some((entry) => !entry.isDirectory())) mkdirSync(inCopy(from), { recursive: true })
    for (const entry of kept) {
      const path = from + sep + entry.name
      if (skipped.includes(path)) continue
      if (entry.isFile()) copyFileSync(path, inCopy(path), constants.COPYFILE_FICLONE)
      else if (entry.name === 'node_modules' && !isTouchedIn(path, touched)) packages.push(path)
      else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(path), inCopy(path))
      else if (entry.isDirectory() && (isWanted || wanted.has(path) || tracked.has(path))) {
        copy(path, isWanted || wanted.has(path))
      }
    }
  }
  copy(workspace, wanted.has(workspace))

  const makeRoomFor = (path: string) => {
    if (!isWithin(folder, realPath(dirname(inCopy(path))))) throw new Failure('a link in the base leads out of it')
    mkdirSync(dirname(inCopy(path)), { recursive: true })
    return inCopy(path)
  }
  for (const [path, old] of touched) {
    if (!old || isWithin(output, path)) continue
    if (old.isLink) symlinkSync(old.bytes, makeRoomFor(path))
    else writeFileSync(makeRoomFor(path), old.bytes, { flag: 'wx' })
  }
  for (const path of packages) symlinkSync(path, makeRoomFor(path), 'junction')
  return { folder, packages }
}

const isTouchedIn = (folder: string, touched: Difference['touched']) =>
  [...touched.keys()].some((path) => path.startsWith(folder + sep))
