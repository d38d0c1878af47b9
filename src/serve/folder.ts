import { lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { isWithin } from '../source/boundary.ts'
import { decodeName, onDisk } from './file-names.ts'

export interface FolderEntry {
  /** From the folder, with `/`. */
  path: string
  /** Absolute, with links followed. */
  source: string
  stats: Stats
}

/** What a path is not taken for, as the end of a sentence about it. */
type Refusal = string

export const isHiddenName = (name: string) => name.startsWith('.')

/** A folder on disk as it is at each moment. Nothing outside it can be reached, by `..` or by a link. */
export class Folder {
  private readonly path: string

  /** Files and folders whose name `isShown` rejects do not exist here. */
  constructor(
    path: string,
    private readonly isShown: (name: string) => boolean,
  ) {
    this.path = resolve(path)
  }

  /** The file or folder at a path; `''` is the folder itself. */
  find(path: string): FolderEntry | undefined {
    try {
      const root = this.root()
      let entry = root
      for (const name of path === '' ? [] : path.split('/')) {
        // Taking only listed names keeps letter case exact on every system, and leaves `..` and `\` no meaning.
        const child = this.names(entry).includes(name) ? this.child(root, entry, name) : undefined
        if (typeof child !== 'object') return undefined
        entry = child
      }
      return entry
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined
      throw error
    }
  }

  /** Every file below `start`. `enters` can pass over a path; `onRefused` hears of those that cannot be taken. */
  walk(
    start: FolderEntry,
    enters: (path: string) => boolean = () => true,
    onRefused: (path: string, why: Refusal) => void = () => {},
  ): FolderEntry[] {
    const root = this.root()
    const visit = (folder: FolderEntry, above: string[]): FolderEntry[] =>
      this.names(folder).flatMap((name) => {
        const path = pathOf(folder, name)
        if (!enters(path)) return []
        const child = this.child(root, folder, name)
        if (typeof child === 'object' && !above.includes(child.source)) {
          return child.stats.isFile() ? child : visit(child, [...above, child.source])
        }
        onRefused(path, typeof child === 'string' ? child : 'is a link to a folder that holds it')
        return []
      })
    return visit(start, [start.source])
  }

  private root(): FolderEntry {
    const source = realPath(this.path)
    return { path: '', source, stats: lstatSync(onDisk(source)) }
  }

  private names({ source, stats }: FolderEntry): string[] {
    if (!stats.isDirectory()) return []
    return readdirSync(onDisk(source), 'buffer').map(decodeName).filter(this.isShown).sort()
  }

  private child(root: FolderEntry, parent: FolderEntry, name: string): FolderEntry | Refusal {
    let source = join(parent.source, name)
    if (lstatSync(onDisk(source)).isSymbolicLink()) {
      try {
        source = realPath(source)
      } catch {
        return 'is a link that leads nowhere'
      }
      if (!isWithin(root.source, source)) return 'is a link that leads out of the folder'
      if (!relative(root.source, source).split(sep).every(this.isShown)) return 'is a link to a hidden file'
    }
    const stats = lstatSync(onDisk(source))
    if (!stats.isFile() && !stats.isDirectory()) return 'is neither a file nor a folder'
    return { path: pathOf(parent, name), source, stats }
  }
}

const pathOf = (parent: FolderEntry, name: string) => (parent.path ? `${parent.path}/${name}` : name)
const realPath = (path: string) => decodeName(realpathSync.native(onDisk(path), 'buffer'))
