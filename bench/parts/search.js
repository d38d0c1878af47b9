// How often exact text is among the first three results, in each folder as a book, and what those searches fetch.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { timed } from '../measure.js'
import { folderOfText } from '../real-text.js'
import { copyBook } from '../copy-book.js'

const SAMPLE = 400

export default async function ({ scratch, cli, folders }) {
  if (folders.length === 0) console.error('  It needs a folder of Markdown as an argument.')
  const engine = join(scratch, 'engine.mjs')
  const source = fileURLToPath(new URL('../../src/steps/search/browser/search.ts', import.meta.url))
  buildSync({ entryPoints: [source], bundle: true, format: 'esm', outfile: engine })
  const { searcher } = await import(pathToFileURL(engine))

  const rows = []
  for (const [number, folder] of folders.entries()) {
    const { label, files } = folderOfText(folder)
    const site = join(scratch, `book-${number}`)
    copyBook(folder, site)
    timed(process.execPath, [cli, 'build'], { cwd: site })
    const index = openIndex(join(site, 'build/goo-search'), searcher)
    const holders = (query) => index.sections.filter(({ text }) => text.includes(query.toLowerCase()))
    const code = [...new Set(files.flatMap(({ text }) => inlineCodeIn(text)))]
    const kinds = {
      'Four-word phrases of one section': sample(phrasesIn(index.sections), (query) => holders(query).length === 1),
      'Inline code of one section': sample(code, (query) => holders(query).length === 1),
      'Inline code of several sections': sample(code, (query) => holders(query).length > 1),
    }
    for (const [kind, queries] of Object.entries(kinds)) {
      const missed = []
      for (const query of queries) {
        const first = (await index.search(query)).results.slice(0, 3)
        if (!holders(query).some(({ url }) => first.some((result) => result.url === url))) missed.push(query)
      }
      if (missed.length > 0) console.error(`  Missed in ${label}: ${JSON.stringify(missed.slice(0, 20))}`)
      const found = queries.length - missed.length
      const name = `${kind} of ${label}, in the first three results`
      if (queries.length > 0)
        rows.push({ name, measured: `${found} of ${queries.length}`, ratio: found / queries.length, atLeast: 0.95 })
    }
    for (const title of new Set(index.sections.map((section) => section.title))) {
      await index.search(title)
      await index.search(title.replace(/(\p{L}{2})(\p{L})(\p{L})(?=\p{L})/u, '$1$3$2'))
    }
    const costs = index.costs.sort((a, b) => a - b).map((bytes) => Math.round(bytes / 1000))
    rows.push({
      name: `A first search of ${label}, gzipped, against 150 kB`,
      measured: `${costs[costs.length >> 1]} kB, and at most ${costs.at(-1)} kB in ${costs.length} queries`,
      ratio: costs.at(-1) / 150,
      atMost: 1,
    })
  }
  return rows
}

/** Each search is a new reader's, and adds what it fetched to `costs`. */
function openIndex(folder, searcher) {
  const files = new Map()
  const file = (path) => {
    if (!files.has(path)) {
      const bytes = readFileSync(join(folder, path))
      files.set(path, { size: gzipSync(bytes).length, json: path.endsWith('.json') && JSON.parse(bytes) })
    }
    return files.get(path)
  }
  const sections = file('index.json')
    .json.pages.flat()
    .flatMap(([name]) => {
      const { url, title, sections } = file(`index/${name}.json`).json
      return sections.map(([id, heading, text]) => ({
        url: id ? `${url}#${encodeURIComponent(id)}` : url,
        title,
        text: `${heading || title}\n${text}`.toLowerCase(),
      }))
    })
  const costs = []
  const search = async (query) => {
    const fetched = ['box.js', 'search-panel.js']
    const importModule = (path) => import(`data:text/javascript;base64,${readFileSync(join(folder, path), 'base64')}`)
    const found = await searcher(
      async (path) => (fetched.push(path), file(path).json),
      () => (fetched.push('stemmer.js'), importModule('stemmer.js')),
    )(query)
    costs.push(fetched.reduce((sum, path) => sum + file(path).size, 0))
    return found
  }
  return { sections, search, costs }
}

const phrasesIn = (sections) => sections.flatMap(({ text }) => text.match(/(?<!\S)(?:\p{L}+ ){3}\p{L}+(?!\S)/gu) ?? [])

function inlineCodeIn(markdown) {
  const prose = markdown.replace(/^\s*(```|~~~)[^]*?^\s*\1/gm, '')
  return [...prose.matchAll(/`([^`]+)`/g)]
    .map(([, code]) => code.replace(/\s+/g, ' ').trim())
    .filter((code) => code && code.length <= 80)
}

/** Evenly spread over the book, so the same each time. */
function sample(all, isWanted) {
  const spread = (list, count) =>
    list.filter((_, at) => Math.floor((at * count) / list.length) !== Math.floor(((at - 1) * count) / list.length))
  return spread(spread(all, 4 * SAMPLE).filter(isWanted), SAMPLE)
}
