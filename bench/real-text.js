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
  const files = markdownIn(fileURLToPath(new URL('../node_modules', import.meta.url)), /^readme\.md$/i)
  return { name: `The READMEs in node_modules (${sizeOf(files)})`, files }
}

export function folderOfText(folder) {
  const files = markdownIn(folder, /\.md$/)
  if (files.length === 0) throw new Error(`${folder} holds no .md file`)
  const label = `${basename(dirname(folder))}/${basename(folder)}`
  return { name: `${label} (${sizeOf(files)})`, label, files }
}

function sizeOf(files) {
  const bytes = files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0)
  return `${files.length} files, ${(bytes / 1e6).toFixed(1)} MB`
}

/** The files as posts in `folder` that Goo and Hugo both make one page of. */
export function asPosts(files, folder) {
  return Object.fromEntries(
    files.map(({ path, text }, number) => {
      const name = path
        .replace(/\.md$/i, '')
        .replace(/[^a-z\d]+/gi, '-')
        .toLowerCase()
      // Front matter may hide a page, and Hugo stops at a shortcode that it does not know.
      const body = text.replace(/^---\r?\n[^]*?\n---\r?\n/, '').replace(/\{\{(?=[<%])/g, '{{ ')
      return [`${folder}/${number}-${name.slice(-100)}.md`, `---\ntitle: Page ${number}\n---\n\n${body}`]
    }),
  )
}
