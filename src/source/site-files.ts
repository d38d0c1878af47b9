import { readFileSync, statSync, type Stats } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { isBookkeeping } from './bookkeeping.ts'
import { entersGit, realPath, type Boundary } from './boundary.ts'
import { Budget } from './budget.ts'
import { bundledThemes, BUNDLED } from './bundled-themes.ts'
import { readText } from './decode.ts'
import { stampOf, UNSETTLED_MS } from './disk.ts'
import { replacing } from './fix.ts'
import { warnOfLfsPointer } from './lfs.ts'
import { LIMITS } from './limits.ts'
import { Locator, readFailure, type Miss } from './locator.ts'
import { OverBudget } from './meter.ts'
import { isNotebook, isSecretName } from './paths.ts'
import { quote, Problems } from './problems.ts'
import { remembered } from './remembered.ts'
import { SourceFile, type Place } from './source-file.ts'

/** A path or other text from a site's settings, and where it is written. */
export interface Named {
  text: string
  place: Place
}

/** Files that earlier builds decoded, by name, so that two checkouts of one site share what is the same. */
export type TextCache = Map<string, { stamp: string; file: SourceFile; legacyAt?: number }>

export function hiddenSource(name: string): Miss {
  const cause = `${quote(name)} is a draft or held back, and using it here would publish it`
  return {
    code: 'draft-source',
    cause,
    hint: 'Publish that post, or move the text that both need to a file of its own.',
  }
}

/** The one way in which a build reads its sources. */
export class SiteFiles {
  readonly locator: Locator
  /** Absolute paths that were read, or looked for. */
  readonly touched = new Set<string>()
  /** Absolute paths of the files and folders that are sources. */
  readonly sources = new Set<string>()
  /** Absolute paths of the folders in which every file is a source. */
  readonly walked = new Set<string>()
  /** Where to look for a file that the site lacks. */
  themeFolder?: string
  /** What the bundled themes share, where the site has one of them. */
  sharedThemeFolder?: string
  /** Whether a file, by its real path, is a draft or held-back post, or a copy of one. */
  isHidden: (real: string) => boolean = () => false
  /** Judges a file that is named for its contents, and reports at that name. With `false`, it may not be used. */
  admits: (path: string, name: Named) => boolean = () => true
  readonly budget: Budget

  constructor(
    readonly root: string,
    readonly problems: Problems,
    boundary?: Boundary,
    private readonly cache?: TextCache,
  ) {
    this.locator = new Locator(boundary)
    this.budget = new Budget(problems)
  }

  /** An absolute path as diagnostics name it. */
  nameOf(path: string): string {
    const below = (folder: string) => path.startsWith(folder + sep) && path.slice(folder.length + 1)
    const bundled = below(bundledThemes())
    const name = bundled ? BUNDLED + bundled : below(this.root) || relative(this.root, path)
    return sep === '/' ? name : name.replaceAll(sep, '/')
  }

  /** The start of a file whose text is not read. */
  startOf(path: string): Place {
    return new SourceFile(this.nameOf(path), '').at(0)
  }

  /** Looks in each of `bases`: by default the site, then its theme. */
  look(
    name: string,
    kind: 'file' | 'folder',
    bases = [this.root, this.themeFolder, this.sharedThemeFolder],
  ): string | Miss {
    let first: Miss | undefined
    for (const base of bases) {
      if (base === undefined) continue
      const found = this.locator.locate(base, name, kind)
      if (typeof found === 'string') return this.refusal(this.use(found), name) ?? found
      const meant =
        found.typo &&
        resolve(
          base,
          name.replace(found.typo.typed, () => found.typo!.meant),
        )
      if (meant && this.refusal(meant, name)) delete found.typo
      if (found.code !== 'outside-root') this.touched.add(resolve(base, name.replaceAll('\\', '/')))
      if (found.code !== 'missing-file') return found
      first ??= found
    }
    return first!
  }

  /** As `look`, reporting a miss at the line that names the path. */
  find({ text, place }: Named, kind: 'file' | 'folder'): string | undefined {
    const found = this.look(text, kind)
    if (typeof found === 'string') return kind === 'folder' || this.admits(found, { text, place }) ? found : undefined
    const unrooted = text.replace(/^[/\\]+/, '')
    const isWrittenAsUrl = unrooted !== text && typeof this.look(unrooted, kind) === 'string'
    return this.report(
      isWrittenAsUrl
        ? {
            ...found,
            hint: `Did you mean ${quote(unrooted)}? A file's path has no leading \`/\`.`,
            typo: { typed: text, meant: unrooted },
          }
        : found,
      place,
    )
  }

  open(name: Named): SourceFile | undefined {
    const path = this.find(name, 'file')
    return path === undefined ? undefined : this.read(path)
  }

  use(path: string): string {
    this.touched.add(path)
    this.sources.add(path)
    return path
  }

  report({ code, cause, hint, typo }: Miss, place: Place): undefined {
    return this.problems.error(code, place, cause, hint, typo && replacing(place, typo.typed, typo.meant))
  }

  /** Why a file that is there may not be a source, if it may not. */
  refusal(path: string, name: string): Miss | undefined {
    const real = realPath(path)
    const parts = [path, real].flatMap((each) => this.nameOf(each).split('/'))
    if (parts.some((part) => isSecretName(part) || entersGit(part) || isBookkeeping(part))) {
      return {
        code: 'secret-file',
        cause: `${quote(name)} may hold secrets, and is never published`,
        hint: 'Name another file.',
      }
    }
    return this.isHidden(real) ? hiddenSource(name) : undefined
  }

  /** The text of a file that was found. The same object comes back for as long as the file is unchanged. */
  readonly read = remembered((path: string) => this.decode(path))

  private decode(path: string): SourceFile | undefined {
    const entry = this.guarded(path, (stats) => {
      const name = this.nameOf(path)
      const known = this.cache?.get(name)
      const stamp = `${path}:${stampOf(stats)}`
      if (known?.stamp === stamp) return known
      const { text, legacyAt } = readText(path)
      const file = known?.file.text === text ? known.file : new SourceFile(name, text)
      const fresh = { stamp: Date.now() - stats.ctimeMs < UNSETTLED_MS ? '' : stamp, file, legacyAt }
      this.cache?.set(name, fresh)
      return fresh
    })
    if (entry) warnOfLfsPointer(entry.file.path, entry.file.text, this.problems)
    if (entry?.legacyAt !== undefined) {
      const cause = `${entry.file.path} is not UTF-8, so it was read as Windows-1252`
      this.problems.warn('legacy-encoding', entry.file.at(entry.legacyAt, 1), cause, 'Save it as UTF-8.')
    }
    return entry?.file
  }

  /** The text of a file that is only copied, to look into. Nothing is reported, and a large file is not read. */
  peek(path: string): SourceFile | undefined {
    return new SiteFiles(this.root, new Problems(), undefined, this.cache).read(path)
  }

  readBytes(path: string): Buffer | undefined {
    const bytes = this.guarded(path, () => readFileSync(path))
    if (bytes) warnOfLfsPointer(this.nameOf(path), bytes, this.problems)
    return bytes
  }

  private guarded<T>(path: string, read: (stats: Stats) => T): T | undefined {
    try {
      const stats = statSync(path)
      // A notebook holds its images.
      const limit = LIMITS.sourceBytes * (isNotebook(path) ? 8 : 1)
      if (stats.size <= limit) {
        this.budget.bytes(stats.size, this.startOf(path))
        return read(stats)
      }
      const cause = `${quote(this.nameOf(path))} is larger than ${limit / 2 ** 20} MiB, the limit for a source file`
      return this.problems.error('too-large', this.startOf(path), cause, 'Split it, or move it to the static folder.')
    } catch (error) {
      if (error instanceof OverBudget) throw error
      return this.report(readFailure(error, quote(this.nameOf(path))), this.startOf(path))
    }
  }
}
