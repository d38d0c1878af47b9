import picomatch from 'picomatch'
import { Failure } from '../failure.ts'
import { foldersAbove, joinPath, pathBelow } from '../paths.ts'
import type { SiteFile } from '../types.ts'
import { recordedFolder } from './record.ts'
import type { Tip } from './remote-branch.ts'
import { hasSameContent } from './site-files.ts'

/** The folder that a run owns, and what it must leave there. */
export interface OwnedFolder {
  folder: string
  /** Absent for a preview, which owns all of its folder. */
  production?: { previewDir: string; keep: string[] }
  /** Files and folders in it that belong to a list of versions. */
  versionPaths?: string[]
}

/** Paths are from the branch's root. */
export interface Changes {
  added: SiteFile[]
  changed: SiteFile[]
  removed: string[]
  /** Files of the site that would replace what is not the run's own. */
  blocked: string[]
}

export const noChanges = (): Changes => ({ added: [], changed: [], removed: [], blocked: [] })

export function addChanges(changes: Changes, more: Changes): void {
  changes.added = changes.added.concat(more.added)
  changes.changed = changes.changed.concat(more.changed)
  changes.removed = changes.removed.concat(more.removed)
  changes.blocked = changes.blocked.concat(more.blocked)
}

/** What makes a folder of the branch hold `site`. `extras` have paths from the branch's root, and win over it. */
export function findChanges(tip: Tip, owned: OwnedFolder, site: SiteFile[], extras: SiteFile[] = []): Changes {
  const { folder } = owned
  const inTheWay = [...foldersAbove(folder), folder].find((path) => tip.tree.has(path))
  if (inTheWay !== undefined && site.length > 0) {
    throw new Failure(`\`${inTheWay}\` is a file on the branch, so \`${folder}\` cannot be a folder. Choose another.`)
  }
  const placed = site.map((file) => ({ ...file, path: joinPath(folder, file.path) }))
  const wanted = new Map([...placed, ...extras].map((file) => [file.path, file]))
  const isForeign = foreignTest(tip, owned)
  const stays = stayingTest(tip, owned)
  const changes = noChanges()

  const staying = new Set<string>()
  for (const path of tip.tree.keys()) {
    if (pathBelow(folder, path) === undefined || recordedFolder(path) === folder) continue
    if (stays(path)) staying.add(path)
    else if (!wanted.has(path)) changes.removed.push(path)
  }

  // Git lets a file replace a folder, and a folder a file.
  const stayingFolders = new Set([...staying].flatMap(foldersAbove))
  const collides = (path: string) => stayingFolders.has(path) || foldersAbove(path).some((above) => staying.has(above))
  for (const [path, file] of wanted) {
    const entry = tip.tree.get(path)
    if (isForeign(path) || isReserved(path) || collides(path)) changes.blocked.push(path)
    else if (!entry) changes.added.push(file)
    else if (!hasSameContent(entry, file)) changes.changed.push(file)
  }
  return changes
}

/** Whether a path in the run's folder stays although the site has no such file. */
export function stayingTest(tip: Tip, owned: OwnedFolder): (path: string) => boolean {
  const tests = [foreignTest(tip, owned), keptTest(owned)]
  return (path) => tests.some((test) => test(path))
}

/** A site may not forge a record, nor hold a name that git takes for its own folder. */
function isReserved(path: string): boolean {
  return [...foldersAbove(path), path].some((each) => recordedFolder(each) !== undefined) || GIT_FOLDER.test(path)
}

const GIT_FOLDER = /(^|[/\\])(\.git|git~1)[. ]*([/\\]|$)/i

/** Previews, whoever made them, the folders of other runs, and versions with their list. */
function foreignTest({ records }: Tip, { folder, production, versionPaths }: OwnedFolder): (path: string) => boolean {
  if (!production) return () => false
  const isPreview = (above: string) => {
    const parent = /^(.*)\/pr-\d+$/s.exec(above)?.[1]
    return `/${parent}`.endsWith(`/${production.previewDir}`) && parent !== undefined
  }
  // A folder of versions has no record of its own, but theirs say that it is one.
  const roots = [...records].flatMap(([listed, { isListed }]) => (isListed ? foldersAbove(listed).slice(-1) : []))
  const others = new Set([...records.keys(), ...roots, ...(versionPaths ?? [])])
  return (path) =>
    versionPaths?.includes(path) ||
    foldersAbove(path).some((above) => pathBelow(folder, above) && (others.has(above) || isPreview(above)))
}

/** A glob may start at the run's folder or at the branch's root, and one that names a folder keeps all of it. */
export function keptTest({ folder, production }: OwnedFolder): (path: string) => boolean {
  if (!production) return () => false
  const matcher = (globs: string[]) => {
    const matches = picomatch(globs.map((glob) => glob.replace(/^!?(\.?\/)?|\/$/g, '')).filter(Boolean), { dot: true })
    return (path: string) => [path, ...foldersAbove(path)].some((each) => matches(each))
  }
  const included = matcher(production.keep.filter((glob) => !glob.startsWith('!')))
  const excluded = matcher(production.keep.filter((glob) => glob.startsWith('!')))
  return (path) => {
    const inside = pathBelow(folder, path)!
    if (inside === 'CNAME' || inside === '.nojekyll') return true
    return [inside, path].some(included) && ![inside, path].some(excluded)
  }
}
