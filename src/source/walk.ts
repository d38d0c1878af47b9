import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { join, sep } from 'node:path'
import { entersGit, isWithin, realPath } from './boundary.ts'
import { LIMITS } from './limits.ts'
import { readFailure } from './locator.ts'
import { quote } from './problems.ts'
import { count } from './quantities.ts'
import { remembered } from './remembered.ts'
import type { SiteFiles } from './site-files.ts'
import { unfetchedSubmodule } from './submodules.ts'

export interface WalkedFile {
  /** From the folder that was walked, with `/`. */
  name: string
  /** Absolute. */
  path: string
  /** Where it really lies, if the walk followed a symbolic link to reach it. */
  real?: string
}

/** Whether to take a file or folder. `real` is where it leads. */
type Accept = (entry: string, path: string, real: string) => boolean

/**
 * The regular files under a folder, in an order that does not depend on the file system. Links are followed. A submodule
 * that was not fetched is an error, unless `isNeeded` says no to its name, which is empty for `folder` itself.
 */
export function walk(
  files: SiteFiles,
  folder: string,
  accept: Accept,
  isNeeded: (submodule: string) => boolean = () => true,
): WalkedFile[] {
  const found: WalkedFile[] = []
  const listings = new Map<string, Dirent[]>()
  const links = new Map<string, ReturnType<typeof follow>>()
  const submoduleAt = remembered(unfetchedSubmodule)
  const top = realPath(folder)
  const realIfLinked = (real: string, name: string) => (links.size > 0 && real !== join(top, name) ? real : undefined)
  let seen = 0

  const visit = (path: string, prefix: string, reals: string[]) => {
    const here = reals.at(-1)!
    if (!listings.has(here)) listings.set(here, list(files, path))
    const unfetched = listings.get(here)!.length <= 1 && submoduleAt(here)
    if (unfetched && isNeeded(prefix.slice(0, -1))) files.report(unfetched, files.startOf(path))
    for (const entry of listings.get(here)!) {
      if (++seen > LIMITS.folderEntries) return
      const entryPath = path + sep + entry.name
      const own = here + sep + entry.name
      if (!accept(entry.name, entryPath, own)) continue
      const isPlain = entry.isFile() || entry.isDirectory()
      if (!isPlain && !links.has(own)) links.set(own, follow(files, entryPath, reals))
      const target = isPlain ? { real: own, isFolder: entry.isDirectory() } : links.get(own)
      if (!target || (!isPlain && !accept(entry.name, entryPath, target.real))) continue
      if (target.isFolder) visit(entryPath, `${prefix}${entry.name}/`, [...reals, target.real])
      else
        found.push({ name: prefix + entry.name, path: entryPath, real: realIfLinked(target.real, prefix + entry.name) })
    }
  }
  files.walked.add(folder)
  visit(folder, '', [top])

  if (seen <= LIMITS.folderEntries) return found
  const cause = `${quote(files.nameOf(folder))} holds more than ${count(LIMITS.folderEntries, 'file')} and folders`
  files.problems.error(
    'too-many',
    files.startOf(folder),
    cause,
    'Look for links that repeat a folder, or split the site.',
  )
  return []
}

function list(files: SiteFiles, folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch (error) {
    files.report(readFailure(error, quote(files.nameOf(folder))), files.startOf(folder))
    return []
  }
}

/** Where a link leads. A pipe or device is reported here too, since reading one could block for ever. */
function follow(
  files: SiteFiles,
  path: string,
  openFolders: string[],
): { real: string; isFolder: boolean } | undefined {
  const shown = quote(files.nameOf(path))
  try {
    const real = realpathSync.native(path)
    const isFolder = statSync(real).isDirectory()
    const miss = files.locator.inspect(path, shown, isFolder ? 'folder' : 'file')
    if (miss) return files.report(miss, files.startOf(path))
    if (entersGit(files.nameOf(real))) {
      return files.problems.error('outside-root', files.startOf(path), `${shown} leads into .git`, 'Remove the link.')
    }
    if (isFolder && openFolders.some((open) => isWithin(real, open))) {
      const cause = `${shown} is a symbolic link to a folder that holds it`
      return files.problems.error('link-loop', files.startOf(path), cause, 'Remove the link.')
    }
    if (isFolder) files.walked.add(real)
    return { real: files.use(real), isFolder }
  } catch (error) {
    return files.report(readFailure(error, shown), files.startOf(path))
  }
}
