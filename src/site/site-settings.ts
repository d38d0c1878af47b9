import { posix } from 'node:path'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { child, descend, isEmpty, type Dict, type Value } from '../source/value.ts'
import type { BaseSettings } from './inherited.ts'
import { siteSchema, type SiteSettings } from './schema.ts'
import { isNull, layOver } from './settings-values.ts'
import { checkSettings, parseSettings, type Settings } from './settings.ts'

/** Reads site.yaml, laid over the settings that it `extends`. */
export async function readSiteSettings(config: string, files: SiteFiles): Promise<Settings<SiteSettings> | undefined> {
  const file = files.read(config)
  const own = file && (await parseSettings(file, files.problems))
  if (!own) return undefined
  const name = child(own, 'extends')
  if (name?.kind !== 'scalar' || isEmpty(name)) return checkSettings(own, file, siteSchema, files.problems)
  // A site that lacks its base would lack the rules that hide pages, so nothing more is read.
  const base = await readBase({ text: name.text, place: name.place! }, files)
  if (!base) return undefined
  const { docs } = base.inherited
  if (docs && !isNull(child(own, 'repository'))) delete docs.editUrl
  const merged = layOver(base.settings, own, isNull)
  const collections = child(own, 'collections')
  if (collections?.kind === 'list')
    merged.entries.set('collections', { ...collections, items: collections.items.map((each) => completed(each, base)) })
  return checkSettings(merged, file, siteSchema, files.problems, base.inherited)
}

/** A collection of the base's own folder keeps what it does not set, such as the menu. */
function completed(collection: Value, { settings }: BaseSettings): Value {
  const inherited = descend(settings, ['collections', 0]) as Dict
  const [own, theirs] = [collection, inherited].map((each) => {
    const posts = child(each, 'posts')
    return posts?.kind === 'scalar' && posix.join(posts.text, './')
  })
  return collection.kind === 'map' && own === theirs ? layOver(inherited, collection, isNull) : collection
}

async function readBase(name: Named, files: SiteFiles): Promise<BaseSettings | undefined> {
  if (!/\.ya?ml$/i.test(name.text)) {
    const cause = `\`extends\` must name a mkdocs.yml or a .gitbook.yaml, not ${quote(name.text)}`
    return files.problems.error('bad-value', name.place, cause, 'Name one of those, or remove it.')
  }
  const file = files.open(name)
  if (!file) return undefined
  if (/(^|\/)\.gitbook\.ya?ml$/.test(file.path)) return (await import('./gitbook-settings.ts')).readGitBook(file, files)
  return (await import('./mkdocs/mkdocs.ts')).readMkDocs(file, files)
}
