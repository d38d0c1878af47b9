import { createHash } from 'node:crypto'
import { bytesOf } from '../../output/output-file.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { FOLDER, pathOf, type Manifest, type TextFile } from './format.ts'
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
}

interface IndexedPage {
  sources: Searchable['sources']
  texts: (IndexFile & { sections: number })[]
  sections: Weighed[]
}

const afresh = () => ({ scales: new Scales(), pages: new Map<string, IndexedPage>() })
const earlierBuilds = cacheTable(afresh)

/** Writes the search box's scripts, and an index of the pages as plugins have left them. */
export function addSearch(catalog: Catalog, pages: RenderedPage[], outputs: Outputs, cache?: BuildCache): void {
  const place = catalog.site.settings.place('search')
  const write = (name: string, content: string, immutable?: true) => {
    const path = `${FOLDER}/${name}`
    if (outputs.claim(path, { kind: 'added', noun: 'the search at', place }))
      outputs.files.set(path, { path, content, immutable })
  }
  const add = ({ name, content }: IndexFile) => {
    if (!outputs.has(`${FOLDER}/${pathOf(name)}`)) write(pathOf(name), content, true)
    return name
  }
  const htmlOf = (path: string) => {
    const file = outputs.files.get(path)
    return file && ('content' in file && typeof file.content === 'string' ? file.content : bytesOf(file).toString())
  }

  const known = earlierBuilds(cache) ?? afresh()
  const earlier = known.pages
  known.pages = new Map()
  const manifest: Manifest = { terms: [], words: '', pages: [] }
  for (const page of searchablePages(catalog, pages, htmlOf)) {
    const before = earlier.get(page.path)
    const indexed = before?.sources.every((source, at) => source === page.sources[at])
      ? before
      : index(page, known.scales)
    known.pages.set(page.path, indexed)
    if (indexed.texts.length > 0) manifest.pages.push(indexed.texts.map((file) => [add(file), file.sections]))
  }

  const sections = [...known.pages.values()].flatMap((page) => page.sections)
  const { files, words } = invert(known.scales.terms, sections)
  manifest.terms = files.map((file) => [file[0][0]!, add(indexFile(file))])
  manifest.words = add(indexFile(words))
  write('index.json', JSON.stringify(manifest))
  write('box.js', GOO_SEARCH_BOX)
  write('search-panel.js', GOO_SEARCH_PANEL)
}

function index(page: Searchable, scales: Scales): IndexedPage {
  const files: TextFile[] = textFilesOf(page.read())
  return {
    sources: page.sources,
    texts: files.map((file) => ({ ...indexFile(file), sections: file.sections.length })),
    sections: files
      .flatMap(({ sections }) => sections)
      .map((section, at) => scales.weigh(files[0]!.title, section, at === 0)),
  }
}

function indexFile(value: unknown): IndexFile {
  const content = JSON.stringify(value)
  return { name: createHash('sha256').update(content).digest('hex').slice(0, 12), content }
}
