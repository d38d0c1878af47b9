// What becomes of each file that an output folder holds already.
import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { foldersOf } from '../../source/paths.ts'
import { bytesOf } from '../file-bytes.ts'
import { sizeOf, type OutputFile } from '../output-file.ts'
import { isContent, listFiles } from './list-files.ts'
import { readRecord, type OutputRecord } from './record.ts'
import type { Target } from './target.ts'

export interface Plan {
  /** Files that go, and that the new site does not have. */
  stale: string[]
  /** Files that go or are overwritten though no record lists them, and so are saved first. */
  unknown: string[]
  /** What the new site does not have, and that stays. */
  kept: string[]
  record: OutputRecord
}

export function planWrite(files: OutputFile[], target: Target): Plan {
  const { real, site, isDisposable } = target
  const paths = files.map(({ path }) => path)
  const made = new Set(paths)
  const present = listFiles(real)
  const others = present.filter((path) => !made.has(path))
  if (isDisposable) return { stale: others, unknown: [], kept: [], record: new Map([[site, paths]]) }

  const earlier = readRecord(real)
  // Only what was listed on disk can go, so a record reaches nothing through a link.
  const goes = staleTest(earlier, target)
  const [stale, kept] = [others.filter(goes), others.filter((path) => !goes(path))]
  const recorded = new Set([...(earlier?.values() ?? [])].flat())
  const nonFolders = new Set(present)
  // The disk is asked, since it may take `CV.html` for `cv.html`.
  const overwritten = (present.length > 0 ? files : []).filter(
    (file) =>
      !recorded.has(file.path) && !foldersOf(file.path).some((each) => nonFolders.has(each)) && differs(file, real),
  )
  return {
    stale,
    // The first few are named to the user, who will most miss what is gone altogether.
    unknown: [...(earlier ? [] : stale.toSorted(shallowFirst)), ...overwritten.map(({ path }) => path)],
    kept,
    record: neighboursOf(earlier, site, files, real).set(site, paths),
  }
}

/** Whether a file of the folder goes, if the new site does not have it. */
export function staleTest(record: OutputRecord | undefined, { site, isInSite }: Target): (path: string) => boolean {
  if (!record) return (path) => isInSite && isContent(path)
  const own = new Set(record.get(site))
  const theirs = new Set([...record].flatMap(([key, paths]) => (key === site ? [] : paths)))
  return (path) => own.has(path) && !theirs.has(path)
}

const shallowFirst = (a: string, b: string) => foldersOf(a).length - foldersOf(b).length || (a < b ? -1 : 1)

/** The other sites of a record, with the files that are still theirs once `files` are written. */
function neighboursOf(record: OutputRecord | undefined, site: string, files: OutputFile[], folder: string) {
  const made = new Map(files.map((file) => [file.path, file]))
  const neighbours: OutputRecord = new Map()
  for (const [key, paths] of record ?? []) {
    // A site whose every file this one writes is gone, or is this one from where it used to lie.
    if (key === site || paths.every((path) => made.has(path))) continue
    neighbours.set(
      key,
      paths.filter((path) => !made.has(path) || !differs(made.get(path)!, folder)),
    )
  }
  return neighbours
}

/** Whether writing a file would destroy something else of its name. */
function differs(file: OutputFile, folder: string): boolean {
  const path = join(folder, file.path)
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) return false
  return !stats.isFile() || stats.size !== sizeOf(file) || !bytesOf(file).equals(readFileSync(path))
}
