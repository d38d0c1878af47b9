// Finished books and docs, with menu, includes and search: against mdBook and Material for MkDocs.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseDocument } from 'yaml'
import { contest } from '../contest.js'
import { copyBook, copyProject } from '../copy-book.js'
import { material, mdbook } from '../peers.js'
import { folderOfText } from '../real-text.js'
import { bookSettings, shortPages, writeTree } from '../sites.js'

const SHORT_PAGES = 60
const MKDOCS =
  'site_name: Book\nsite_dir: build\ntheme: { name: material }\nmarkdown_extensions: [pymdownx.superfences]\n'

/** In place of the project's own, whose preprocessors are programs. */
const bookToml = (source) => `[book]\ntitle = "Book"\nsrc = ${JSON.stringify(source)}\n[build]\nbuild-dir = "build"\n`
const byMdbook = (make, atMost) => ({ tool: mdbook(), make, args: ['build'], atMost })
const byMaterial = (make) => ({ tool: material(), make, args: ['build', '--quiet'], atMost: 0.4 })

export default function (bench) {
  const projects = bench.folders.flatMap((folder) => {
    if (existsSync(join(folder, 'SUMMARY.md'))) return contest(bench, book(folder))
    // An earlier bundle may not read mkdocs.yml.
    return existsSync(join(folder, '../mkdocs.yml')) ? contest({ ...bench, beside: undefined }, docs(folder)) : []
  })
  return [...contest(bench, shortBook()), ...projects]
}

function shortBook() {
  const make = (site) =>
    writeTree(site, { 'site.yaml': bookSettings('src'), 'book.toml': bookToml('src'), ...shortPages(SHORT_PAGES) })
  const name = `A book of ${SHORT_PAGES} short pages with \`goo:book\``
  return { name, rounds: 11, pages: SHORT_PAGES, make, peers: [byMdbook(make, 2)] }
}

function book(folder) {
  const chapters = new Set(readFileSync(join(folder, 'SUMMARY.md'), 'utf8').match(/(?<=\]\()[^):]+\.md(?=\))/g))
  return {
    name: `${folderOfText(folder).name} with \`goo:book\``,
    rounds: 5,
    pages: chapters.size,
    make: (site) => copyBook(folder, site),
    peers: [
      byMdbook((site) => writeTree(site, { 'book.toml': bookToml(copyProject(folder, site)) }), 1.3),
      byMaterial((site) =>
        cpSync(folder, join(writeTree(site, { 'mkdocs.yml': MKDOCS }), 'docs'), { recursive: true }),
      ),
    ],
  }
}

function docs(folder) {
  const { name, files } = folderOfText(folder)
  const copy = (site, added) => {
    copyProject(folder, site, join(folder, '..'))
    writeTree(site, added)
  }
  const settings = parseDocument(readFileSync(join(folder, '../mkdocs.yml'), 'utf8'))
  for (const key of ['hooks', 'strict']) settings.delete(key)
  settings.set('plugins', ['search'])
  settings.set('site_dir', 'build')
  return {
    name: `${name} by \`extends: mkdocs.yml\``,
    rounds: 5,
    // A project may leave some of its files out.
    pages: Math.floor(0.9 * files.length),
    make: (site) => copy(site, { 'site.yaml': 'extends: mkdocs.yml\noutput: build\n' }),
    peers: [byMaterial((site) => copy(site, { 'mkdocs.yml': String(settings) }))],
  }
}
