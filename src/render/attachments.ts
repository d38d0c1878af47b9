import { resolvePath, findServed } from '../html/url.ts'
import { addCopies } from '../output/copies.ts'
import type { Outputs } from '../output/outputs.ts'
import { SiteUrl, isRootRelative } from '../output/site-url.ts'
import { warnOfEarlyFile } from '../site/hidden-folders.ts'
import { toCopies } from '../site/static-files.ts'
import type { Copy, Site } from '../site/types.ts'
import { cacheMap, type BuildCache } from '../source/cache.ts'
import { remembered } from '../source/remembered.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Place } from '../source/source-file.ts'
import type { Links } from './links.ts'
import type { Holder } from './posts/withheld.ts'
import { referencesIn, type KnownReferences } from './references-in.ts'
import { linksInSettings } from './settings-links.ts'

const earlierReferences: (cache: BuildCache | undefined) => KnownReferences | undefined = cacheMap()

/** The files that are copied: those that always are, and those that wait for something published to refer to them. */
export class Attachments {
  /** At first, those that always are. */
  readonly published: Copy[]
  private readonly waiting: Map<string, Copy>
  private readonly references?: KnownReferences

  /** `withheld` are the files that belong to hidden posts. */
  constructor(
    private readonly site: Site,
    private readonly withheld: Map<Copy, Holder>,
    private readonly files: SiteFiles,
    cache?: BuildCache,
  ) {
    this.references = earlierReferences(cache)
    this.published = site.copies.filter((copy) => !withheld.has(copy))
    this.waiting = new Map([...site.onDemand, ...[...withheld.keys()].map((copy) => [copy.path, copy] as const)])
  }

  private readonly paths = remembered(
    () => new Map([...this.site.onDemand, ...this.site.copies.map((copy) => [copy.path, copy] as const)]),
  )

  private readonly bySource = remembered(
    () =>
      new Map(
        [...this.site.onDemand.values(), ...this.site.copies].map((copy) => [
          this.files.nameOf(copy.source).normalize(),
          copy,
        ]),
      ),
  )

  /** Whether there is a file for this output path, should something refer to it. */
  has(path: string): boolean {
    return this.paths().has(path)
  }

  /** The file that is, or would be, published at an output path. */
  at(path: string): Copy | undefined {
    return this.paths().get(path)
  }

  /** `name` is from the site's folder. */
  from(name: string): Copy | undefined {
    return this.bySource().get(name)
  }

  /** Takes in a file from outside the posts and static folders, under its own name where that is free. */
  adopt(name: string, source: string, isTaken: (path: string) => boolean): Copy | undefined {
    // Hosts leave out folders whose names start with a dot.
    let path = name.replace(/(^|\/)\.+/g, '$1')
    while (isTaken(path)) path = `files/${path}`
    const [copy] = toCopies([{ name: path, path: source }], '', this.files)
    if (!copy) return undefined
    this.waiting.set(path, copy)
    this.paths().set(path, copy)
    this.bySource().set(name, copy)
    return copy
  }

  /** Publishes each waiting file that a page refers to, and then each that those refer to. */
  publishReferred(links: Links, outputs: Outputs, siteUrl: SiteUrl): void {
    const { waiting, files } = this
    if (waiting.size === 0) return
    const exists = (path: string) => outputs.claims.has(path) || waiting.has(path)
    const queue = [...outputs.files.values()]
    const refer = (written: string, from: string, place?: Place) => {
      const url = written.startsWith(siteUrl.absolute) ? written.slice(siteUrl.absolute.length - 1) : written
      const wanted = resolvePath(isRootRelative(url) ? siteUrl.unprefixed(url, exists) || '/' : url, from)
      const path =
        wanted === undefined
          ? undefined
          : [wanted, wanted.normalize('NFC'), wanted.normalize('NFD')]
              .map((each) => findServed(each, exists))
              .find(Boolean)?.file
      const copy = path === undefined || outputs.claims.has(path) ? undefined : waiting.get(path)
      if (!copy) return
      waiting.delete(copy.path)
      if (files.refusal(copy.source, copy.path)) return
      this.warnIfEarly(copy, place ?? outputs.claims.get(from)?.place)
      addCopies([copy], files, outputs)
      this.published.push(copy)
      queue.push(copy)
    }
    const follow = (url: string, from: string, place?: Place) => {
      refer(url, from, place)
      // A viewer is given its file in the query.
      if (url.includes('?'))
        for (const value of URL.parse(url, 'http://site')?.searchParams.values() ?? []) refer(value, from, place)
    }
    for (const { url, base, place } of [...links.internal.values(), ...linksInSettings(this.site)])
      follow(url, base, place)
    // A large site has no room for a second copy of its pages.
    const known = outputs.isLarge ? undefined : this.references
    for (const file of queue)
      for (const url of referencesIn(file, siteUrl.absolute, links.pages.has(file.path), known)) follow(url, file.path)
  }

  /** The files that stayed back with hidden posts, each with its post. Both are named from the site's folder. */
  stillWithheld(): { file: string; post: string }[] {
    const shown = new Set(this.published.map(({ source }) => source))
    const held = [...this.withheld].filter(([{ source }]) => !shown.has(source))
    const posts = new Map(held.map(([{ source }, { post }]) => [this.files.nameOf(source), post.file.path]))
    return [...posts.keys()].sort().map((file) => ({ file, post: posts.get(file)! }))
  }

  private warnIfEarly(copy: Copy, place = this.files.startOf(copy.source)): void {
    const holder = this.withheld.get(copy)
    if (holder?.isOwn) warnOfEarlyFile(this.files.nameOf(copy.source), holder.post, place, this.files.problems)
  }
}
