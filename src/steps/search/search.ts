import { createHash } from 'node:crypto'
import { bytesOf } from '../../output/output-file.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { memoryOf, type Budget } from '../../source/budget.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import type { Place } from '../../source/source-file.ts'
import { FOLDER, pathOf, type Manifest } from './format.ts'
import { invert } from './invert.ts'
import { searchablePages, type Searchable } from './pages.ts'
import { textFilesOf } from './text-files.ts'
import { Scales, type Weighed } from './weigh.ts'

/** browser/box.ts and browser/search-panel.ts, written in by the bundler. */
declare const GOO_SEARCH_BOX: string
declare const GOO_SEARCH_PANEL: string

interface IndexFile {
  name: string
  content: string
  size: number
}

interface IndexedPage {
  sources: Searchable['sources']
  texts: (IndexFile & { sections: number })[]
  sections: Weighed[]
}

/** To number it, and later to sort and write it. */
const STEPS_PER_NEW_TERM = 20

const afresh = () => ({ scales: new Scales(), pages: new Map<string, IndexedPage>() })
const earlierBuilds = cacheTable(afresh)

/** Writes the search box's scripts, and an index of the pages as plugins have left them. */
export function addSearch(catalog: Catalog, pages: RenderedPage[], outputs: Outputs, cache?: BuildCache): void {
  const { budget } = outputs
  const place = catalog.site.settings.place('search')
  const write = (name: string, content: string, immutable?: true) => {
    const path = `${FOLDER}/${name}`
    if (outputs.claim(path, { kind: 'added', noun: 'the search at', place }))
      outputs.files.set(path, { path, content, immutable })
  }
  const add = ({ name, content, size }: IndexFile, spender = place) => {
    if (budget.bytes(size, spender) && !outputs.has(`${FOLDER}/${pathOf(name)}`)) write(pathOf(name), content, true)
    return name
  }
  const htmlOf = (path: string) => {
    const file = outputs.files.get(path)
    return file && ('content' in file && typeof file.content === 'string' ? file.content : bytesOf(file).toString())
  }

  write('box.js', GOO_SEARCH_BOX)
  write('search-panel.js', GOO_SEARCH_PANEL)
  // Such a site is not published. The scripts are enough to keep its links whole.
  if (outputs.problems.errorCount > 0) return

  const known = earlierBuilds(cache) ?? afresh()
  const indexed = new Map<string, IndexedPage>()
  const manifest: Manifest = { terms: [], words: '', pages: [] }
  for (const page of searchablePages(catalog, pages, htmlOf)) {
    const source = outputs.claims.get(page.path)!.place
    const before = known.pages.get(page.path)
    const isSame = before?.sources.every((each, at) => each === page.sources[at])
    const now = isSame ? before : index(page, known.scales, budget, source)
    if (!now) return
    indexed.set(page.path, now)
    manifest.pages.push(now.texts.map((file) => [add(file, source), file.sections]))
  }
  known.pages = indexed

  const sections = [...indexed.values()].flatMap((page) => page.sections)
  const { files, words } = invert(known.scales.terms, sections)
  manifest.terms = files.map((file) => [file[0][0]!, add(indexFile(file))])
  manifest.words = add(indexFile(words))
  write('index.json', JSON.stringify(manifest))
}

/** Nothing once the budget is spent. */
function index(page: Searchable, scales: Scales, budget: Budget, place: Place): IndexedPage | undefined {
  const { html } = page
  const steps = html.length / 50 + occurrences(html, /</g)
  if (!budget.work(steps, place) || !budget.values(2 * occurrences(html, /<h[1-6]/gi), place)) return undefined
  const files = textFilesOf(page.read())
  const sections: Weighed[] = []
  for (const section of files.flatMap((file) => file.sections)) {
    const {
      termsRead,
      terms: { length: termsKnown },
    } = scales
    const weighed = scales.weigh(files[0]!.title, section, sections.length === 0)
    const newTerms = scales.terms.length - termsKnown
    sections.push(weighed)
    budget.work(scales.termsRead - termsRead + STEPS_PER_NEW_TERM * newTerms, place)
    budget.values(2 * newTerms, place)
    if (!budget.bytes(2 * weighed.byteLength, place)) return undefined
  }
  const texts = files.map((file) => ({ ...indexFile(file), sections: file.sections.length }))
  return { sources: page.sources, texts, sections }
}

function occurrences(text: string, pattern: RegExp): number {
  let count = 0
  while (pattern.test(text)) count++
  return count
}

function indexFile(value: unknown): IndexFile {
  const content = JSON.stringify(value)
  return { name: createHash('sha256').update(content).digest('hex').slice(0, 12), content, size: memoryOf(content) }
}
