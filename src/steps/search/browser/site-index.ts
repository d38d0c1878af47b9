import { pathOf, unpackWords, type Manifest, type Section, type TermsFile, type TextFile } from '../format.ts'
import type { Stemmer } from '../words.ts'

/** A short prefix on a large site begins more terms than are worth fetching. */
const MOST_FILES_FOR_PREFIX = 4

/** The index of a site, fetched a file at a time. */
export class SiteIndex {
  /** By number. There is no section 0. */
  readonly sections = [{ page: -1, file: '', at: 0 }]
  private readonly files = new Map<string, Promise<unknown>>()

  constructor(
    private readonly manifest: Manifest,
    private readonly fetchJson: (path: string) => Promise<unknown>,
    readonly stem?: Stemmer,
  ) {
    manifest.pages.forEach((files, page) => {
      for (const [file, count] of files) for (let at = 0; at < count; at++) this.sections.push({ page, file, at })
    })
  }

  /** The postings of a term, or with `isPrefix` of each term that begins so. */
  async lookUp(text: string, isPrefix: boolean): Promise<[term: string, postings: string][]> {
    const { terms: all } = this.manifest
    const fits = (term: string) => (isPrefix ? term.startsWith(text) : term === text)
    const files = all.filter(([first], at) => fits(first) || (first < text && text < (all[at + 1]?.[0] ?? '\uffff')))
    const read = files.slice(0, MOST_FILES_FOR_PREFIX).map(([, file]) => this.read<TermsFile>(file))
    return (await Promise.all(read)).flatMap(([terms, postings]) =>
      terms.flatMap((term, at): [string, string][] => (fits(term) ? [[term, postings[at]!]] : [])),
    )
  }

  /** The same number for sections that have one address. */
  addressOf(section: number): number {
    return this.manifest.sameAddress[section] ?? section
  }

  async words(): Promise<string[]> {
    return unpackWords(await this.read(this.manifest.words))
  }

  async text(section: number): Promise<{ url: string; title: string; section: Section }> {
    const { file, at } = this.sections[section]!
    const { url, title, sections } = await this.read<TextFile>(file)
    return { url, title, section: sections[at]! }
  }

  private read<T>(file: string): Promise<T> {
    if (!this.files.has(file)) this.files.set(file, this.fetchJson(pathOf(file)))
    return this.files.get(file) as Promise<T>
  }
}
