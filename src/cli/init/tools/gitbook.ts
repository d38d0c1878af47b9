import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { filesIn, type Folder, type Project } from '../project.ts'
import { folderPath, readSettings } from '../read-settings.ts'
import { bookIn, plainMarkdown } from './markdown.ts'

const kind = 'a GitBook'

export function gitBook(within: Folder): Project | undefined {
  const { root, markdown } = within
  const config = ['.gitbook.yaml', '.gitbook.yml'].find((name) => existsSync(join(root, name)))
  if (config) {
    const setting = readSettings(join(root, config))
    const folder = folderPath(setting('root') ?? '.')
    if (filesIn(folder, markdown).length === 0) return undefined
    const book = bookIn(folder, within)
    const summary = setting('structure', 'summary')
    const menu = summary ? `${posix.join(folder, summary)} gives the menu.` : book.menu
    return { ...book, kind, menu, settings: { extends: config } }
  }
  // GitBook needs no settings file, but keeps what is uploaded to it in this folder.
  const book = plainMarkdown(within)
  if (!book || !existsSync(join(root, book.folder, '.gitbook'))) return undefined
  const settings = { urls: 'folders', markdown: { dialect: 'gitbook' }, global: { numbers: false }, ...book.settings }
  return { ...book, kind, settings }
}
