import { HtmlPage } from '../html/page.ts'
import { memoryOf, type Budget } from '../source/budget.ts'
import { LIMITS } from '../source/limits.ts'
import { foldersOf } from '../source/paths.ts'
import { quote, type Problems } from '../source/problems.ts'
import { describePlace, type Place } from '../source/source-file.ts'
import { deflatedFile } from './deflated-file.ts'
import { bytesOf, decodeLosslessly, isText, textOf } from './file-bytes.ts'
import type { OutputFile } from './output-file.ts'

/** The source of an output file. */
export interface Claim {
  kind: 'page' | 'static' | 'added'
  place: Place
  /** For messages: "the post". */
  noun: string
  /** The first of the site's plugins to write it. */
  plugin?: Place
  /** The place that wrote a line and column of the file. */
  trace?(line: number, column: number): Promise<Place | undefined> | Place | undefined
}

/** Past this much text, it is worth compressing the rest and reading it again for each step. */
const MOST_TEXT_BYTES = 48 * 2 ** 20
/** A scan takes several times the memory of its page, so only this much HTML keeps one. */
const MOST_SCANNED = 8 * 2 ** 20

function isTooLong(path: string): boolean {
  const parts = path.length > 80 ? path.split('/') : []
  return parts.length > LIMITS.pathFolders || parts.some((part) => Buffer.byteLength(part) > 255)
}

/** The files of the built site, each with one source. */
export class Outputs {
  readonly files = new Map<string, OutputFile>()
  readonly claims = new Map<string, Claim>()

  /** Each folder, and the last file that was claimed in it. */
  private readonly folders = new Map<string, string>()
  private readonly folded = new Map<string, string>()
  /** What each file in memory counts for in the budget. */
  private readonly charges = new WeakMap<OutputFile, number>()
  private textBytes = 0
  private readonly pages = new Map<OutputFile, HtmlPage>()
  private pagesLength = 0

  constructor(
    readonly problems: Problems,
    readonly budget: Budget,
  ) {}

  readonly has = (path: string): boolean => this.files.has(path)

  /** Reserves a path, or reports who has it. */
  claim(path: string, claim: Claim): boolean {
    if (isTooLong(path)) {
      this.problems.error(
        'bad-path',
        claim.place,
        `${quote(path)} is too long for a file name`,
        `Shorten each name to 255 bytes, and use fewer than ${LIMITS.pathFolders} folders.`,
      )
      return false
    }
    const rival = this.claims.has(path) ? path : this.inTheWayOf(path)
    const both = (other: string) =>
      [this.claims.get(other)!, claim].map(({ noun, place }) => `${noun} ${describePlace(place)}`)
    if (rival !== undefined) {
      const [first, second] = both(rival)
      const cause =
        rival === path
          ? `Two sources make ${path}: ${first} and ${second}`
          : `One name cannot be a file and a folder: ${first} makes ${rival}, and ${second} makes ${path}`
      this.problems.error('output-conflict', claim.place, cause, 'Rename one of them, or give it another path.')
      return false
    }
    const key = path.normalize().toLowerCase()
    const twin = this.folded.get(key)
    if (twin !== undefined && this.claims.has(twin)) {
      const [first, second] = both(twin)
      const cause = `${twin} (from ${first}) and ${path} (from ${second}) differ only in letter case or in how accents are stored`
      this.problems.warn(
        'case-conflict',
        claim.place,
        cause,
        'Rename one: on macOS and Windows it overwrites the other.',
      )
    }
    this.folded.set(key, path)
    this.claims.set(path, claim)
    for (const folder of foldersOf(path)) this.folders.set(folder, path)
    return true
  }

  /**
   * Adds or replaces a file whose path is claimed. What it takes in memory beyond the old one draws on the budget, where
   * `charge` puts it or else at the file's source.
   */
  put(given: OutputFile, charge?: (bytes: number) => void): void {
    const { place, plugin } = this.claims.get(given.path)!
    const { file, bytes } = this.held(given)
    const old = this.files.get(file.path)
    if (old) this.pages.delete(old)
    const added = bytes - ((old && this.charges.get(old)) ?? 0)
    this.budget.release()
    if (charge) charge(added)
    else this.budget.bytes(added, plugin ?? place)
    this.charges.set(file, bytes)
    this.files.set(file.path, file)
  }

  /** A file's text and scan, which all steps share until it changes. */
  page(path: string): HtmlPage {
    const file = this.files.get(path)!
    let page = this.pages.get(file)
    if (page) return page
    page = new HtmlPage(textOf(file))
    if ((this.pagesLength += page.text.length) > MOST_SCANNED) {
      this.pages.clear()
      this.pagesLength = page.text.length
    }
    this.pages.set(file, page)
    return page
  }

  /** Makes the edits that `queue` asks for, and keeps the file's encoding. Gives its new text. */
  edit(path: string, queue: (page: HtmlPage) => unknown): string {
    const file = this.files.get(path)!
    const page = this.page(path)
    queue(page)
    const text = page.takeEdited()
    if (text === page.text) return text
    const content = isText(file) ? text : decodeLosslessly(bytesOf(file)).encode(text)
    this.put({ path, content, immutable: file.immutable })
    return text
  }

  /** Whether text is now held compressed, which a cache of it would undo. */
  get isLarge(): boolean {
    return this.textBytes > MOST_TEXT_BYTES
  }

  /** Gives a file a second name, which holds a hash of its content. One that is on disk stays there. */
  putHashed(path: string, hashed: string): void {
    if (this.claim(hashed, { ...this.claims.get(path)!, kind: 'added' }))
      this.files.set(hashed, { ...this.files.get(path)!, path: hashed, immutable: true })
  }

  remove(path: string): void {
    this.files.delete(path)
    this.claims.delete(path)
  }

  sorted(): OutputFile[] {
    return [...this.files.keys()].sort().map((path) => this.files.get(path)!)
  }

  private held(file: OutputFile): { file: OutputFile; bytes: number } {
    if (!('content' in file)) return { file, bytes: 0 }
    const { path, content, immutable } = file
    const bytes = memoryOf(content)
    if (typeof content !== 'string') return { file, bytes }
    this.textBytes += bytes
    return this.isLarge ? deflatedFile(path, content, immutable) : { file, bytes }
  }

  /** A file that is one of this path's folders, or lies under it. */
  private inTheWayOf(path: string): string | undefined {
    const last = this.folders.get(path)
    const below =
      last === undefined || this.claims.has(last)
        ? last
        : [...this.claims.keys()].find((other) => other.startsWith(`${path}/`))
    return below ?? foldersOf(path).find((folder) => this.claims.has(folder))
  }
}
