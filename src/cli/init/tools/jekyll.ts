import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Folder, Project } from '../project.ts'
import { readSettings } from '../read-settings.ts'
import { plainMarkdown } from './markdown.ts'

const NOTE =
  "This is a Jekyll site. Its layouts, Liquid and permalinks do not carry over: see Goo's docs/guides/from-jekyll.md."

export function jekyll(within: Folder): Project | undefined {
  const book = plainMarkdown(within)
  const file = book && [book.folder, '.'].map((each) => join(within.root, each, '_config.yml')).find(existsSync)
  if (!book || !file) return undefined
  const name = readSettings(file)('title')
  return { ...book, settings: { ...(name && { name }), ...book.settings }, notes: [NOTE] }
}
