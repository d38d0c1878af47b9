import { textOf } from '../../output/file-bytes.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { FOLDER, pathOf, type Manifest } from './format.ts'
import { indexFile, indexPage, type IndexedPage, type IndexFile } from './index-page.ts'
import { invert } from './invert.ts'
import { searchablePages } from './pages.ts'
import { Scales } from './weigh.ts'

/** browser/box.ts and browser/search-panel.ts, written in by the bundler. */
declare const GOO_SEARCH_BOX: string
declare const GOO_SEARCH_PANEL: string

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
    return file && textOf(file)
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
    const now = isSame ? before : indexPage(page, known.scales, budget, source)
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
