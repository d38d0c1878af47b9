import { posix } from 'node:path'
import { isIndex } from '../../site/routes.ts'
import { groupBy } from '../../source/groups.ts'
import { nearest, onlyNearest } from '../../source/nearest.ts'
import { remembered } from '../../source/remembered.ts'
import { numbersIn } from '../../source/typo.ts'

/** What a broken link most likely meant. With `isSure`, nothing else is as likely. */
export interface Guess {
  name: string
  isSure: boolean
}

// Each search by spelling goes through many names, so a site with thousands of broken links gets only so many.
const MOST_SEARCHES = 1000
// One through every path is the slowest, and gives only a hint.
const MOST_WIDE_SEARCHES = 20
const IMAGE = /\.(png|jpe?g|gif|webp|avif|svg)$/i

/** Finds the name that another is a typo of. */
export function createSpeller(): (typed: string, names: Iterable<string>) => Guess | undefined {
  let searches = 0
  return (typed, names) => {
    // Comparing two names takes the square of their length.
    searches += Math.min(100, Math.ceil(typed.length / 48) ** 2)
    if (searches > MOST_SEARCHES) return undefined
    const name = nearest(typed, names)
    return name === undefined ? undefined : { name, isSure: name === onlyNearest(typed, names) }
  }
}

const fold = (path: string) => path.normalize().toLowerCase()

/** A page's path without what may be left out or written in several ways. Another file's as it is. */
const keyOf = (path: string) => path.replace(/(^|\/)(index\.html?)?$|\.(html?|md|markdown)$/i, '')
const ownKey = (folder: string) => (folder === '.' ? '' : folder)
const foldedKey = (path: string) => fold(keyOf(path))
const stemOf = (path: string) => foldedKey(path).replace(/(?<=[^/])\.\w{1,8}$/, '')
const folderOf = (path: string) => posix.dirname(keyOf(path))
const nameOf = (path: string) => posix.basename(keyOf(path))
const foldedName = (path: string) => fold(nameOf(path))

/** Finds the file among `paths` that a broken link most likely meant. */
export class PathGuesser {
  private wideSearches = 0

  constructor(
    private readonly paths: () => Iterable<string>,
    private readonly spell: ReturnType<typeof createSpeller>,
  ) {}

  readonly guess = remembered((path: string): Guess | undefined => {
    const same = this.alike(fold, path) ?? this.alike(foldedKey, path)
    if (same) return { name: same[0]!, isSure: same.length === 1 }
    const found = [this.otherExtension(path), this.beside(path), this.moved(path)].filter((each) => each !== undefined)
    const sure = new Set(found.filter(({ isSure }) => isSure).map(({ name }) => name))
    if (sure.size > 0) return { name: [...sure][0]!, isSure: sure.size === 1 }
    return found[0] ?? this.anywhere(path)
  })

  private otherExtension(path: string): Guess | undefined {
    const [name, second] = this.alike(stemOf, path) ?? []
    return name === undefined ? undefined : { name, isSure: !second && IMAGE.test(path) && IMAGE.test(name) }
  }

  private beside(path: string): Guess | undefined {
    const folder = folderOf(path)
    const near = this.spell(nameOf(path), this.namesIn(folder))
    return (
      near &&
      this.withKey(
        near.name === 'index' && this.hasIndex(folder) ? ownKey(folder) : posix.join(folder, near.name),
        near.isSure,
      )
    )
  }

  /** The same name in a folder that was mistyped, or that is a step up or down from the one that was written. */
  private moved(path: string): Guess | undefined {
    const namesakes = this.alike(foldedName, path)
    if (!namesakes) return undefined
    const folder = folderOf(path)
    const folders = this.foldersOf(namesakes)
    const near = this.spell(folder, folders)
    if (near) return { name: namesakes[folders.indexOf(near.name)]!, isSure: near.isSure }
    const holds = (outer: string, inner: string) =>
      inner === '.' || outer.startsWith(`${inner}/`) || outer.endsWith(`/${inner}`)
    const isRelated = holds(folder, folders[0]!) || holds(folders[0]!, folder)
    const isSure = isRelated && numbersIn(folder) === numbersIn(folders[0]!)
    return namesakes.length === 1 ? { name: namesakes[0]!, isSure } : undefined
  }

  private anywhere(path: string): Guess | undefined {
    const near = ++this.wideSearches > MOST_WIDE_SEARCHES ? undefined : this.spell(keyOf(path), this.keys())
    return near && this.withKey(near.name, false)
  }

  private withKey(key: string, isSure: boolean): Guess {
    const [name, second] = this.indexBy(keyOf).get(key)!
    return { name: name!, isSure: isSure && second === undefined }
  }

  private alike(key: (path: string) => string, path: string): string[] | undefined {
    return this.indexBy(key).get(key(path))
  }

  private hasIndex(folder: string): boolean {
    return this.indexBy(keyOf).get(ownKey(folder))?.some(isIndex) ?? false
  }

  private readonly keys = remembered(() => [...this.indexBy(keyOf).keys()])
  private readonly namesIn = remembered((folder: string) => [
    ...(this.hasIndex(folder) ? ['index'] : []),
    ...(this.indexBy(folderOf).get(folder)?.map(nameOf) ?? []),
  ])
  private readonly foldersOf = remembered((paths: string[]) => paths.map(folderOf))

  private readonly indexBy = remembered((key: (path: string) => string) => groupBy(new Set(this.paths()), key))
}
