// Each folder as a finished book, with menu, includes and search: against MkDocs Material.
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { copyBook } from '../copy-book.js'
import { against, race, timed } from '../measure.js'
import { mkdocsVersion } from '../peers.js'
import { folderOfText } from '../real-text.js'
import { writeTree } from '../sites.js'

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
  }
  return rows
}
