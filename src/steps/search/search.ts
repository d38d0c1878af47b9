import { textOf } from '../../output/file-bytes.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { FOLDER, packWords, pathOf, type Manifest } from './format.ts'
import { indexFile, indexPage, type IndexedPage, type IndexFile } from './index-page.ts'
import { invert } from './invert.ts'
import { searchablePages } from './pages.ts'
import { Vocabulary } from './vocabulary.ts'
import { Weigher } from './weigh.ts'

/** browser/box.ts and browser/search-panel.ts, written in by the bundler. */
declare const GOO_SEARCH_BOX: string
declare const GOO_SEARCH_PANEL: string

interface Index {
  language: string
  weigher: Weigher
  pages: Map<string, IndexedPage>
}

const earlierBuilds = cacheTable((): { index?: Index } => ({}))

/** Writes the search box's scripts, and an index of the pages as plugins have left them. */
export async function addSearch(
  catalog: Catalog,
  pages: RenderedPage[],
  outputs: Outputs,
  cache?: BuildCache,
): Promise<void> {
  const { budget } = outputs
  const place = catalog.site.settings.place('search')
  const write = (name: string, content: string | Buffer, immutable?: true) => {
    const path = `${FOLDER}/${name}`
    if (outputs.claim(path, { kind: 'added', noun: 'the search at', place }))
      outputs.files.set(path, { path, content, immutable })
  }
  const add = ({ name, content }: IndexFile, spender = place) => {
    budget.bytes(content.length, spender)
    if (!outputs.has(`${FOLDER}/${pathOf(name)}`)) write(pathOf(name), content, true)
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

  const language = (catalog.site.settings.valid.language ?? 'en').split('-')[0]!.toLowerCase()
  // The forms of an English word are worked out from the query, which costs a build nothing.
  const stemmer = language === 'en' ? undefined : await (await import('./stemmers.ts')).loadStemmer(language)
  if (stemmer) write('stemmer.js', stemmer.source)
  const earlier = earlierBuilds(cache) ?? {}
  if (earlier.index?.language !== language)
    earlier.index = { language, weigher: new Weigher(new Vocabulary(stemmer?.stem)), pages: new Map() }
  const known = earlier.index
  const sections: IndexedPage['sections'] = []
  const indexed = new Map<string, IndexedPage>()
  const manifest: Manifest = { terms: [], words: '', pages: [], sameAddress: {}, hasStemmer: stemmer !== undefined }
  for (const page of searchablePages(catalog, pages, htmlOf)) {
    const source = outputs.claims.get(page.path)!.place
    const before = known.pages.get(page.path)
    const isSame = before?.sources.every((each, at) => each === page.sources[at])
    const now = before && isSame ? before : indexPage(page, known.weigher, budget, source)
    // It holds the page's text, which in a large site would be a second copy.
    if (cache && !outputs.isLarge) indexed.set(page.path, now)
    const number = sections.length + 1
    for (const [section, first] of now.sameAddress) manifest.sameAddress[number + section] = number + first
    for (const section of now.sections) sections.push(section)
    manifest.pages.push(now.texts.map((file) => [add(file, source), file.sections]))
  }
  known.pages = indexed

  const { files, words } = invert(known.weigher.vocabulary, sections)
  manifest.terms = files.map((file) => [file[0][0]!, add(indexFile(file))])
  manifest.words = add(indexFile(packWords(words)))
  write('index.json', JSON.stringify(manifest))
}
