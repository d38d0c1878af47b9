// Each folder as a finished book, with menu, includes and search: against MkDocs Material, and what a first search costs.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { against, race, timed } from '../measure.js'
import { mkdocsVersion } from '../peers.js'
import { folderOfText } from '../real-text.js'
import { bookSettings, writeTree } from '../sites.js'

const MKDOCS =
  'site_name: Book\nsite_dir: build\ntheme: { name: material }\nmarkdown_extensions: [pymdownx.superfences]\n'

export default async function ({ scratch, cli, folders }) {
  if (folders.length === 0) console.error('  It needs a folder of Markdown as an argument.')
  const rows = []
  for (const [number, folder] of folders.entries()) {
    const { label } = folderOfText(folder)
    const [ours, theirs] = ['goo', 'mkdocs'].map((name) => join(scratch, `${name}-${number}`))
    copyBook(folder, ours)
    const build = () => timed(process.execPath, [cli, 'build'], { cwd: ours })
    build()
    const version = mkdocsVersion()
    if (version) {
      cpSync(folder, join(writeTree(theirs, { 'mkdocs.yml': MKDOCS }), 'docs'), { recursive: true })
      const pages = readdirSync(join(ours, 'build'), { recursive: true }).filter((path) =>
        path.endsWith('.html'),
      ).length
      const [goo, mkdocs] = race(3, [
        { cwd: ours, pages, run: build },
        // Goo may add a home page, which MkDocs does not.
        { cwd: theirs, pages: pages - 1, run: () => timed('mkdocs', ['build', '--quiet'], { cwd: theirs }) },
      ])
      rows.push(against(`${label} with \`goo:book\`, against MkDocs ${version} with Material`, goo, mkdocs, 0.5))
    } else console.error('  MkDocs is not on the PATH. On Debian: apt-get install mkdocs mkdocs-material')
    rows.push(await firstSearchRow(label, join(ours, 'build/goo-search'), scratch))
  }
  return rows
}

/** With the rest of its repository, which its includes may name. */
function copyBook(folder, site) {
  let root = folder
  while (!existsSync(join(root, '.git')) && root !== dirname(root)) root = dirname(root)
  if (root === dirname(root)) root = existsSync(join(folder, '../book.toml')) ? dirname(folder) : folder
  const filter = (path) => path === root || !/^(\.git|node_modules|target|build)$/.test(basename(path))
  cpSync(root, site, { recursive: true, filter })
  writeTree(site, { 'site.yaml': bookSettings(relative(root, folder).replaceAll('\\', '/') || '.') })
}

/** The dearest of many searches, each by a new reader: for every page's title, as it is and with a typo. */
async function firstSearchRow(label, folder, scratch) {
  const engine = join(scratch, 'engine.mjs')
  const source = fileURLToPath(new URL('../../src/steps/search/browser/search.ts', import.meta.url))
  buildSync({ entryPoints: [source], bundle: true, format: 'esm', outfile: engine })
  const { searcher } = await import(pathToFileURL(engine))
  const read = (path) => readFileSync(join(folder, path))
  const json = (path) => JSON.parse(read(path))

  const titles = json('index.json').pages.map(([[file]]) => json(`index/${file}.json`).title)
  const queries = titles.flatMap((title) => [title, title.replace(/(\p{L}{2})(\p{L})(\p{L})(?=\p{L})/u, '$1$3$2')])
  const costs = []
  for (const query of queries) {
    const fetched = ['box.js', 'search-panel.js']
    await searcher(async (path) => (fetched.push(path), json(path)))(query)
    costs.push(fetched.reduce((sum, path) => sum + gzipSync(read(path)).length, 0))
  }
  const most = Math.max(...costs)
  return {
    name: `A first search of ${label}, gzipped, against 150 kB`,
    measured: `at most ${Math.round(most / 1000)} kB in ${queries.length} queries`,
    ratio: most / 150_000,
    atMost: 1,
  }
}
