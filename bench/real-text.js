// Markdown that people wrote.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

function markdownIn(folder, pattern) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((file) => ({ path: file.slice(folder.length + 1), text: readFileSync(file, 'utf8') }))
}

export function readmes() {
  const found = markdownIn(fileURLToPath(new URL('../node_modules', import.meta.url)), /^readme\.md$/i)
  const files = found.map(({ path, text }, number) => {
    const name = dirname(path).replace(/[^a-z\d]+/gi, '-')
    return { path: `${number}-${name.toLowerCase().slice(-100)}.md`, text }
  })
  return { name: `The READMEs in node_modules (${sizeOf(files)})`, files }
}

export function folderOfText(folder) {
  const files = markdownIn(folder, /\.md$/)
  if (files.length === 0) throw new Error(`${folder} holds no .md file`)
  const label = `${basename(dirname(folder))}/${basename(folder)}`
  return { name: `${label} (${sizeOf(files)})`, label, files }
}

/** The files of several folders, as one site. */
export function foldersOfText(folders) {
  const files = folders.flatMap((folder, number) =>
    folderOfText(folder).files.map(({ path, text }) => ({ path: `${number}/${path}`, text })),
  )
  return { name: `The folders together (${sizeOf(files)}), with one plain template`, files }
}

function sizeOf(files) {
  const bytes = files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0)
  return `${files.length} files, ${(bytes / 1e6).toFixed(1)} MB`
}

/** The files as posts in `folder` that Goo and Hugo both make one page of. */
export function asPosts(files, folder) {
  return Object.fromEntries(
    files.map(({ path, text }, number) => {
      // Names are kept, so that links lead where they did. But to Hugo an index takes in the other files of its folder.
      const name = path.replace(/(^|\/)_?index\.md$/i, `$1index-${number}.md`)
      // Front matter may hide a page, and Hugo stops at a shortcode that it does not know.
      const body = text.replace(/^---\r?\n[^]*?\n---\r?\n/, '').replace(/\{\{(?=[<%])/g, '{{ ')
      return [`${folder}/${name}`, `---\ntitle: Page ${number}\n---\n\n${body}`]
    }),
  )
}
