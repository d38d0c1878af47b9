// .gitbook.yaml, as the settings that site.yaml would give.
import { posix } from 'node:path'
import * as z from 'zod/mini'
import type { SiteFiles } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import type { BaseSettings } from './inherited.ts'
import { settingsAt, textAt } from './settings-values.ts'
import { checkSettings, parseSettings } from './settings.ts'

const text = z.optional(z.string())
const schema = z.looseObject({
  root: text,
  structure: z.optional(z.looseObject({ readme: text, summary: text })),
  redirects: z.optional(z.record(z.string(), z.string())),
})

export async function readGitBook(file: SourceFile, files: SiteFiles): Promise<BaseSettings | undefined> {
  const parsed = await parseSettings(file, files.problems, 'root: ./docs/')
  if (!parsed) return undefined
  const config = checkSettings(parsed, file, schema, files.problems)
  const { root = '.', structure: { readme = 'README.md', summary = 'SUMMARY.md' } = {} } = config.valid
  const folder = posix.join(posix.dirname(file.path), root)
  const hasOwn = (name: string, usual: string) => posix.join('.', name) !== usual
  const home = hasOwn(readme, 'README.md') && {
    '/': textAt(config.place('structure', 'readme'), posix.join('.', readme)),
  }
  const settings = settingsAt(file.at(0), {
    edition: '2',
    theme: 'goo:book',
    urls: 'folders',
    markdown: { dialect: 'gitbook' },
    global: { numbers: false },
    collections: [
      {
        path: '/',
        posts: textAt(config.place('root'), folder),
        tree: true,
        menu: hasOwn(summary, 'SUMMARY.md')
          ? textAt(config.place('structure', 'summary'), posix.join(folder, summary))
          : undefined,
      },
    ],
    redirects: {
      ...home,
      ...Object.fromEntries(
        Object.entries(config.valid.redirects ?? {}).map(([old, target]) => [
          posix.join('/', old, '/'),
          textAt(config.place('redirects', old), /^https?:/i.test(target) ? target : pageOf(target)),
        ]),
      ),
    },
  })
  return { settings, inherited: {} }
}

/** A folder stands for its README.md. */
const pageOf = (target: string) => posix.join('.', target, target.endsWith('/') ? 'README.md' : '')
