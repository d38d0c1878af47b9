// .gitbook.yaml, as the settings that site.yaml would give.
import { posix } from 'node:path'
import * as z from 'zod/mini'
import type { SiteFiles } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import type { BaseSettings } from './inherited.ts'
import { settingsAt, textAt, withKeys } from './settings-values.ts'
import { checkSettings, parseSettings } from './settings.ts'

const text = z.optional(z.string())
const schema = z.looseObject({
  root: text,
  structure: z.optional(z.looseObject({ summary: text })),
  redirects: z.optional(z.record(z.string(), z.string())),
})

export async function readGitBook(file: SourceFile, files: SiteFiles): Promise<BaseSettings | undefined> {
  const parsed = await parseSettings(file, files.problems, 'root: ./docs/')
  if (!parsed) return undefined
  const config = checkSettings(parsed, file, schema, files.problems)
  const folder = posix.join(posix.dirname(file.path), config.valid.root ?? '.')
  const summary = config.named('structure', 'summary')
  const menu = summary && textAt(summary.place, posix.join(folder, summary.text))
  const settings = settingsAt(file.at(0), {
    edition: '2',
    theme: 'goo:book',
    urls: 'folders',
    markdown: { dialect: 'gitbook' },
    global: { numbers: false },
    collections: [{ path: '/', posts: textAt(config.place('root'), folder), tree: true, menu }],
    redirects: withKeys(config.value('redirects'), (old) => posix.join('/', old.replace(/\.md$/, ''), '/')),
  })
  return { settings, inherited: {} }
}
