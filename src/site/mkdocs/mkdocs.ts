// mkdocs.yml, as the settings that site.yaml would give.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { textOfHtml } from '../../html/text.ts'
import { encodePath } from '../../html/url.ts'
import type { Problems } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { child, entriesOf, yesOrNo, type Value } from '../../source/value.ts'
import type { BaseSettings } from '../inherited.ts'
import { settingsAt, textAt, withKeys } from '../settings-values.ts'
import { besideFile, readConfig, type Config } from './config.ts'
import { docsRules } from './docs-rules.ts'
import { pluginsOf } from './entries.ts'
import { extensionsOf } from './extensions.ts'
import { warnOfWhatIsLeftOut } from './left-out.ts'
import { languageOf, lookOf, overridesOf } from './look.ts'

export async function readMkDocs(file: SourceFile, files: SiteFiles): Promise<BaseSettings | undefined> {
  const { problems } = files
  const config = await readConfig(file, files)
  if (!config) return undefined
  const { docs_dir: docsDir = 'docs', use_directory_urls: hasFolders = 'true', site_url: url, repo_url } = config.valid
  const posts = { text: besideFile(file, docsDir), place: config.place('docs_dir') }
  const folder = files.find(posts, 'folder')
  if (folder === undefined) return undefined
  const { copies, templates } = overridesOf(config, files)
  warnOfWhatIsLeftOut(config, templates, problems)

  const menu = menuOf(config, problems)
  const redirects = pluginsOf(config).find(({ name }) => name === 'redirects')
  const settings = settingsAt(file.at(0), {
    edition: '2',
    theme: 'goo:book',
    name: config.value('site_name'),
    author: config.value('site_author'),
    url: config.value('site_url'),
    sitemap: url !== undefined && /^https?:/i.test(url) && !existsSync(join(folder, 'sitemap.xml')) ? true : undefined,
    language: languageOf(config, problems),
    urls: textAt(config.place('use_directory_urls'), yesOrNo(hasFolders) ? 'folders' : 'files'),
    repository: repo_url === undefined ? undefined : { url: config.value('repo_url') },
    markdown: { dialect: 'mkdocs' },
    global: lookOf(config),
    collections: [
      {
        path: '/',
        posts: textAt(posts.place, posts.text),
        tree: true,
        menu: menu && withTextLabels(menu),
        unlisted: 'publish',
      },
    ],
    redirects: withKeys(child(redirects?.options, 'redirect_maps'), (old) => addressOf(old, yesOrNo(hasFolders)!)),
    diagnostics: { 'unread-draft': 'error' },
  })
  const markdownExtensions = extensionsOf(config, docsDir, problems)
  return { settings, inherited: { markdownExtensions, docs: docsRules(config, folder, files), copies } }
}

/** `pages` is what `nav` was called before MkDocs 1.0. Its first form was a list of lists. */
function menuOf(config: Config, problems: Problems): Value | undefined {
  const pages = config.value('pages')
  if (config.valid.nav || pages?.kind !== 'list') return config.value('nav')
  if (pages.items.every(({ kind }) => kind !== 'list')) return pages
  const cause = "This form of `pages` is not read, so the menu follows the files' names"
  return problems.warn(
    'ignored-input',
    pages.place!,
    cause,
    'Write it as `nav`, with `- Title: file.md` for each page.',
  )
}

/** A label is HTML to MkDocs, and text here. */
function withTextLabels(value: Value): Value {
  if (value.kind === 'list') return { ...value, items: value.items.map(withTextLabels) }
  if (value.kind !== 'map') return value
  const textOf = (label: string) => (/&#?\w+;|<\/\w|<br/.test(label) && textOfHtml(label)) || label
  return { ...value, entries: new Map(entriesOf(value).map(([label, each]) => [textOf(label), withTextLabels(each)])) }
}

/** Where MkDocs would publish a page of this name. */
function addressOf(name: string, hasFolders: boolean): string {
  const { dir, name: stem } = posix.parse(name)
  const last = stem === 'index' || stem === 'README' ? '' : stem + (hasFolders ? '/' : '.html')
  return encodePath(posix.join('/', dir, '/', last))
}
