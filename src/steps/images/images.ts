import { join, posix } from 'node:path'
import { startOfHead } from '../../html/head.ts'
import { HtmlPage } from '../../html/page.ts'
import { resolvePath } from '../../html/url.ts'
import { bytesOf, textOf } from '../../output/file-bytes.ts'
import type { Outputs } from '../../output/outputs.ts'
import { isRootRelative, type SiteUrl } from '../../output/site-url.ts'
import type { Attachments } from '../../render/attachments.ts'
import { CACHE_NAME } from '../../source/bookkeeping.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { isHtml } from '../../source/paths.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Place } from '../../source/source-file.ts'
import { makeCopies } from './copies.ts'
import { DiskCache, type Stored } from './disk-cache.ts'
import { Encoders } from './encoders.ts'
import { readImage } from './formats/read-image.ts'
import { imageTagsOf, SIZED, SIZED_STYLE, type ImageTag } from './markup.ts'
import { readOriginal, warnOfCameraData, type Original } from './originals.ts'
import { widthsFor, type Candidate } from './sizes.ts'

const IMAGE = /\.(p?jpe?g|jpe|pjp|jf?if|a?png|webp)$/i
const OTHER_PHOTO = /\.(hei[cf]|hif|avif|jxl|tiff?|mpo|dng|cr[23]|nef|arw|raf)$/i

interface Options {
  cache?: BuildCache
  confine?: { write: string[] }
  onProgress?: (done: number, total: number, what: 'images') => void
}

/** Builds that share a cache in memory, as a pull request and its base do, use the first one's folder on disk. */
const cacheFolder = cacheTable<{ path?: string }>(() => ({}))

/** The images of one build: their copies, their tags, and their camera data. */
export class Images {
  private readonly cache: DiskCache
  private readonly ownsCache: boolean
  private readonly encoders: Encoders
  private readonly originals = new Map<string, Original | undefined>()
  private readonly candidates = new Map<string, Promise<Candidate[]>>()
  /** By output path, with the path of the original. */
  private readonly copies = new Map<string, { original: string; copy: Stored }>()

  constructor(
    private readonly parts: { files: SiteFiles; outputs: Outputs; attachments: Attachments; url: SiteUrl },
    { cache, confine, onProgress }: Options,
  ) {
    const { root } = parts.files
    const own = join(root, CACHE_NAME)
    const shared = cacheFolder(cache) ?? {}
    if (confine?.write.some((folder) => isWithin(realPath(folder), root)) !== false) shared.path ??= own
    this.cache = new DiskCache(shared.path)
    this.ownsCache = shared.path === own
    this.encoders = new Encoders((done, total) => onProgress?.(done, total, 'images'))
  }

  /** HTML of the output file `from`, with sizes and copies for its images. With `opensPage`, the first is not lazy. */
  async sized(html: string, from: string, place: Place, opensPage: boolean): Promise<string> {
    const page = new HtmlPage(html)
    await Promise.all(imageTagsOf(page, opensPage).map((tag) => this.complete(tag, from, place)))
    return page.takeEdited()
  }

  readonly stripped = (bytes: Buffer): Buffer => readImage(bytes)?.stripped ?? bytes

  /** Adds the copies of the images that are published, and of no other. */
  addCopies(): void {
    const { outputs } = this.parts
    for (const [path, { original, copy }] of [...this.copies].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (!outputs.has(original)) continue
      const { place } = outputs.claims.get(original)!
      if (outputs.claim(path, { kind: 'added', noun: 'a smaller copy of', place }))
        outputs.put({ path, immutable: true, ...copy })
    }
  }

  /** Takes the camera data out of every image in the output, shown or not, and gives pages the style that theirs need. */
  finish(): void {
    const { outputs, files } = this.parts
    for (const [path, file] of outputs.files) {
      if (isHtml(path) && outputs.claims.get(path)!.kind === 'page' && textOf(file).includes(` ${SIZED}`))
        outputs.edit(path, (page) => page.insert(startOfHead(page.text), SIZED_STYLE))
      if (OTHER_PHOTO.test(path) && 'source' in file)
        warnOfCameraData(file, files.startOf(file.source), this.cache, files)
      if (!IMAGE.test(path) || this.copies.has(path)) continue
      const original =
        'source' in file
          ? this.originalOf(file)
          : readOriginal({ content: bytesOf(file) }, files.startOf(join(files.root, path)), this.cache, files)
      if (original) outputs.put({ ...original.file, path, immutable: file.immutable })
    }
    if (this.ownsCache) this.cache.tidy()
  }

  stop(): void {
    this.encoders.stop()
  }

  private async complete(tag: ImageTag, from: string, place: Place): Promise<void> {
    const { attachments, files, url } = this.parts
    const src = isRootRelative(tag.src) ? url.unprefixed(tag.src, (each) => attachments.has(each)) : tag.src
    const wanted = resolvePath(src, from) ?? ''
    const file = ['NFC', 'NFD'].reduce(
      (found, form) => found ?? attachments.at(wanted.normalize(form)),
      attachments.at(wanted),
    )
    const image = file && IMAGE.test(file.path) && !files.refusal(file.source, file.path) && this.originalOf(file)
    if (!image || image.isDamaged) return

    const widths = widthsFor(image, tag.shownWidth(image))
    const key = [file.source, ...widths].join()
    if (!this.candidates.has(key))
      this.candidates.set(key, makeCopies(image, widths, { cache: this.cache, encoders: this.encoders, files }))
    const { dir, name: stem } = posix.parse(file.path)
    const choices = (await this.candidates.get(key)!).map(({ width, copy }) => {
      if (!copy) return { width }
      // A copy is made from the largest of its set, so that is part of what it is.
      const name = `${[...stem].slice(0, 50).join('')}.${image.hash.slice(0, 8)}-${widths[0]}-${width}.webp`
      this.copies.set(posix.join(dir, name), { original: file.path, copy })
      return { width, name }
    })
    // An edit is in memory alone and in the whole.
    files.budget.bytes(2 * tag.complete(image, choices), place)
  }

  private originalOf({ source, size }: { source: string; size: number }): Original | undefined {
    const { files } = this.parts
    if (!this.originals.has(source))
      this.originals.set(source, readOriginal({ source, size }, files.startOf(source), this.cache, files))
    return this.originals.get(source)
  }
}
