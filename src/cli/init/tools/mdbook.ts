import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { filesIn, type Folder, type Project } from '../project.ts'
import { folderPath, languageOf, readSettings } from '../read-settings.ts'
import { bookIn, plainMarkdown } from './markdown.ts'

export function mdBook(within: Folder): Project | undefined {
  const { root, markdown } = within
  const source = readSettings(join(root, 'book.toml'))('book', 'src')
  const declared = source && folderPath(source)
  const book = declared && filesIn(declared, markdown).length > 0 ? bookIn(declared, within) : plainMarkdown(within)
  // A book's src/ may lie in a subfolder, with book.toml beside it.
  const file = book && join(root, book.folder === declared ? '.' : posix.dirname(book.folder), 'book.toml')
  if (!book || !file || !existsSync(file)) return undefined
  const setting = readSettings(file)
  const [name, language] = [setting('book', 'title'), languageOf(setting('book', 'language'))]
  return { ...book, kind: 'an mdBook', settings: { ...(name && { name }), language, ...book.settings } }
}
