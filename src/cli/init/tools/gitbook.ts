import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { readText } from '../../../source/decode.ts'
import { count } from '../../../source/quantities.ts'
import { filesIn, type Folder, type Project } from '../project.ts'
import { folderPath, readSettings } from '../read-settings.ts'
import { menuAddresses } from './gitbook-addresses.ts'
import { bookIn, plainMarkdown } from './markdown.ts'

export function gitBook(within: Folder): Project | undefined {
  const { root, markdown } = within
  const config = ['.gitbook.yaml', '.gitbook.yml'].find((name) => existsSync(join(root, name)))
  const setting = readSettings(join(root, config ?? '.gitbook.yaml'))
  const book = config ? bookIn(folderPath(setting('root') ?? '.'), within) : plainMarkdown(within)
  if (!book || filesIn(book.folder, markdown).length === 0) return undefined
  // GitBook needs no settings file, but keeps what is uploaded to it in this folder.
  if (!config && !existsSync(join(root, book.folder, '.gitbook'))) return undefined

  const summary = posix.join(book.folder, setting('structure', 'summary') ?? 'SUMMARY.md')
  const hasSummary = markdown.includes(summary)
  const moved = Object.entries(hasSummary ? menuAddresses(readText(join(root, summary)).text) : {}).filter(([, file]) =>
    markdown.includes(posix.join(book.folder, file)),
  )
  const own = { urls: 'folders', markdown: { dialect: 'gitbook' }, global: { numbers: false }, ...book.settings }
  const note = `GitBook takes addresses from the menu, and Goo from the files, so site.yaml has ${count(moved.length, 'redirect')}.`
  return {
    kind: 'a GitBook',
    folder: book.folder,
    menu: hasSummary ? `${summary} gives the menu.` : book.menu,
    settings: {
      ...(config ? { extends: config } : own),
      ...(moved.length > 0 && { redirects: Object.fromEntries(moved) }),
    },
    notes: moved.length > 0 ? [note] : [],
  }
}
