import { createHash } from 'node:crypto'
import { closeSync, openSync, readFileSync, readSync } from 'node:fs'
import { resolve } from 'node:path'
import { scanHtml } from '../../html/scan-html.ts'
import { decodePath, encodePath, findServed, resolvePath } from '../../html/url.ts'
import { bytesOf } from '../../output/file-bytes.ts'
import { sizeOf, type OutputFile } from '../../output/output-file.ts'
import type { BuildResult } from '../../pipeline/types.ts'
import { decodeText } from '../../source/decode.ts'
import { mayBeLfsPointer, readLfsPointer, type LfsPointer } from '../../source/lfs.ts'
import { OverBudget } from '../../source/meter.ts'
import { isHtml } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import type { Version } from '../page/passages.ts'
import type { ComparedPage } from '../types.ts'
import { REVIEW_LIMITS } from '../work.ts'

// A page that only sends the reader on is no longer than this.
const LONGEST_REDIRECT = 4096

/** One side of a comparison. */
export class ComparedSite {
  readonly files: Map<string, OutputFile>
  readonly pages = new Map<string, ComparedPage>()
  /** Where each redirect leads: a path, or the URL of another site. */
  readonly redirects = new Map<string, string>()
  /** Some file was too large to read, and is known only by its size. */
  wasCutShort = false
  private bytesLeft = REVIEW_LIMITS.fileBytes / 2

  constructor(readonly result: BuildResult) {
    this.files = new Map(result.files.map((file) => [file.path, file]))
    const titles = new Map(result.pages.map(({ path, title }) => [path, title]))
    const sources = new Map(result.posts.map(({ path, file }) => [path, file]))
    for (const { path } of result.files.filter(({ path }) => isHtml(path))) {
      const target = sources.has(path) ? undefined : this.redirectIn(path)
      if (target !== undefined) this.redirects.set(path, target)
      else this.pages.set(path, { path, title: titles.get(path) ?? '', file: sources.get(path) })
    }
  }

  /** The file that a URL in the page `from` leads to. */
  fileAt(url: string, from: string): string | undefined {
    const prefix = decodePath(this.result.basePath.slice(1))
    const { url: home, basePath } = this.result
    const path = resolvePath(home && url.startsWith(home) ? basePath + url.slice(home.length) : url, prefix + from)
    return path?.startsWith(prefix)
      ? findServed(path.slice(prefix.length), (each) => this.files.has(each))?.file
      : undefined
  }

  text(path: string): string {
    const file = this.files.get(path)!
    if ('content' in file && typeof file.content === 'string') return file.content
    if (sizeOf(file) > 4 * REVIEW_LIMITS.pageLength) throw new OverBudget()
    return decodeText(bytesOf(file)).text
  }

  /** A file's path without its fingerprint, which changes with the content. */
  lastingName(path: string): string {
    return this.files.get(path)?.immutable ? path.replace(/\.[\da-f]{10}(?=\.[^./]+$)/, '') : path
  }

  readonly lastingNames = remembered(() => new Set([...this.files.keys()].map((path) => this.lastingName(path))))

  /** A page's HTML. The print page repeats every post, whose changes are told on their own pages, so it comes without them. */
  private ownHtml(path: string): string {
    const html = this.text(path)
    const start = path === this.result.printPage ? html.search(/<(nav|section) [^<>]{0,500}goo-(toc|chapter)\b/) : -1
    const end = html.lastIndexOf('</section>')
    return start < 0 || end < start ? html : html.slice(0, start) + html.slice(end + '</section>'.length)
  }

  /** `moves` has the new path of each page that has moved since. */
  version(path: string, moves?: Map<string, string>): Version {
    const imageKey = (url: string) => {
      const file = this.fileAt(url, path)
      return file === undefined ? url : this.digest(file)
    }
    const targetOf = (url: string) => {
      const file = /^(#|$)/.test(url) ? undefined : this.fileAt(url, path)
      return file && (moves?.get(file) ?? this.lastingName(file))
    }
    const source = this.pages.get(path)?.file
    const titleOf = (page: string) => this.pages.get(page)?.title
    return {
      html: this.ownHtml(path),
      imageKey,
      titleOf,
      targetOf: remembered(targetOf),
      source: source && encodePath(source),
    }
  }

  /** The text of a post's source. */
  source(file: string): string {
    return decodeText(readFileSync(resolve(this.result.root, file))).text
  }

  /** Whether a file here holds the same as one of another site. */
  holdsSame(path: string, other: ComparedSite, otherPath = path): boolean {
    const [a, b] = [this.files.get(path)!, other.files.get(otherPath)!]
    if ('content' in a && 'content' in b) return a.content === b.content || bytesOf(a).equals(bytesOf(b))
    return this.digest(path) === other.digest(otherPath)
  }

  /** A file that git did not fetch from LFS gets the digest of the file that it stands for. */
  readonly digest = remembered((path: string): string => {
    const file = this.files.get(path)!
    const pointer = this.lfsPointer(path)
    if (pointer) return pointer.oid
    if (sizeOf(file) > this.bytesLeft) return ((this.wasCutShort = true), `${sizeOf(file)} bytes`)
    this.bytesLeft -= sizeOf(file)
    return 'content' in file ? createHash('sha256').update(file.content).digest('hex') : digestOnDisk(file.source)
  })

  lfsPointer(path: string): LfsPointer | undefined {
    const file = this.files.get(path)!
    return mayBeLfsPointer(sizeOf(file)) ? readLfsPointer(bytesOf(file)) : undefined
  }

  private redirectIn(path: string): string | undefined {
    if (sizeOf(this.files.get(path)!) > LONGEST_REDIRECT) return undefined
    const html = this.text(path)
    const url = /refresh/i.test(html) ? scanHtml(html).references.find(({ tag }) => tag === 'meta')?.url : undefined
    return url && (this.fileAt(url, path) ?? url)
  }
}

const chunk = remembered(() => Buffer.allocUnsafe(1 << 20))

function digestOnDisk(path: string): string {
  const hash = createHash('sha256')
  const handle = openSync(path, 'r')
  try {
    for (let size; (size = readSync(handle, chunk())) > 0;) hash.update(chunk().subarray(0, size))
  } finally {
    closeSync(handle)
  }
  return hash.digest('hex')
}
