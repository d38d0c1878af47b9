// Hugo's settings, and the pages that they hide.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import picomatch from 'picomatch'
import { isTarget } from '../../../site/conventions/hugo/cascade.ts'
import { readDate } from '../../../source/dates.ts'
import { fromPlain } from '../../../source/plain.ts'
import { findConfig, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, filesUnder, mapOf, readConfig } from './blog.ts'

const NAMES = ['hugo', 'config'].flatMap((name) => ['toml', 'yaml', 'yml', 'json'].map((ending) => `${name}.${ending}`))

/** Hugo reads keys in any letter case. */
export function lowerKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(lowerKeys)
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key.toLowerCase(), lowerKeys(each)]))
}

/** The site's folder from `root`, and its settings for production. */
export function readHugoConfig(root: string): { folder: string; config: Data } | undefined {
  const file = findConfig(root, [...NAMES, ...NAMES.map((name) => `config/_default/${name}`)])
  const folder = file && posix.dirname(file.replace('config/_default/', ''))
  if (!folder || !(/hugo\.\w+$/.test(file) || existsSync(join(root, folder, 'content')))) return undefined
  const config = mapOf(lowerKeys(readConfig(root, file)))
  for (const environment of ['_default', 'production']) {
    const within = posix.join(folder, 'config', environment)
    for (const name of filesUnder(join(root, within)).filter((each) => /^\w+\.(toml|ya?ml|json)$/.test(each))) {
      const read = mapOf(lowerKeys(readConfig(root, posix.join(within, name))))
      const key = name.replace(/\..*/, '').toLowerCase()
      Object.assign(config, NAMES.includes(name) ? read : { [key]: read[key] ?? { ...mapOf(config[key]), ...read } })
    }
  }
  // Other tools have a config.toml too.
  const isHugo = /hugo\.\w+$/.test(file) || 'baseurl' in config || existsSync(join(root, folder, 'archetypes'))
  return isHugo ? { folder, config } : undefined
}

export const mainLanguage = (config: Data) => textOf(config.defaultcontentlanguage)?.toLowerCase() ?? 'en'
export const otherLanguages = (config: Data) =>
  Object.keys(mapOf(config.languages)).filter((tag) => tag !== mainLanguage(config))
export const contentMount = (config: Data): Data =>
  listOf(mapOf(config.module).mounts)
    .map(mapOf)
    .find(({ target, lang }) => target === 'content' && (lang ?? mainLanguage(config)) === mainLanguage(config)) ?? {}

function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime()
  return readDate(textOf(value) ?? '', { timezone: 'UTC', language: 'en' }).date?.toMillis() ?? NaN
}

/** Whether front matter, with its keys in lower case, hides a page now. `frontmatter` may name other keys for its dates. */
export function hides(keys: Data, name = '', frontmatter: Data = {}): boolean {
  const time = (key: string, usual: string[]) =>
    listOf(frontmatter[key] ?? ':default')
      .flatMap((each) => (each === ':default' ? usual : String(each).toLowerCase()))
      .map((each) => timeOf(each === ':filename' ? /\d{4}-\d\d-\d\d/.exec(name)?.[0] : keys[each]))
      .find((each) => !Number.isNaN(each)) ?? NaN
  const starts = time('publishdate', ['publishdate', 'pubdate']) || time('date', ['date'])
  return (
    [keys.draft, keys.headless].some((value) => String(value) === 'true') ||
    /^(never|link|false)$/.test(String(mapOf(keys.build ?? keys._build).render)) ||
    starts > Date.now() ||
    time('expirydate', ['expirydate', 'unpublishdate']) <= Date.now()
  )
}

/** A page's front matter, with what the cascades that reach it add. The first of them wins. */
export function withCascades(keys: Data, cascades: unknown[], name: string): Data {
  const given = cascades
    .map(mapOf)
    .filter((each) => isTarget(fromPlain(each.target ?? each._target), `content/${name}`))
  return Object.assign({}, ...given.toReversed(), keys) as Data
}

/** What the settings hide: a test for a file of the content folder, and lines of .gitignore for files to come. */
export function hiddenByConfig(config: Data, content: string, keysOf: (name: string) => Data | undefined) {
  const patterns = listOf(config.ignorefiles).map(String)
  const expressions = patterns.map(
    (pattern) => new RegExp(pattern.replace('(?i)', ''), pattern.includes('(?i)') ? 'i' : ''),
  )
  const mount = contentMount(config)
  const globs = (value: unknown) => listOf(value).map((glob) => String(glob).replace(/^(! )?\//, '$1'))
  const left = [...globs(mount.excludefiles), ...globs(mount.files).flatMap((glob) => /^! (.*)/.exec(glob)?.[1] ?? [])]
  const taken = [...globs(mount.includefiles), ...globs(mount.files).filter((glob) => !glob.startsWith('! '))]
  const anyOf = (each: string[]) =>
    picomatch(each.flatMap((glob) => [glob, `${glob}/**`, glob.replace(/\*\*(?=[^/])/, '**/*')]))
  const [isLeft, isTaken] = [anyOf(left), anyOf(taken)]
  const cascades = listOf(config.cascade).map(mapOf)
  const tags = otherLanguages(config)

  const isHidden = (name: string) => {
    if (expressions.some((each) => each.test(posix.join(content, name))) || isLeft(name)) return true
    if ((taken.length > 0 && !isTaken(name)) || tags.some((tag) => name.toLowerCase().includes(`.${tag}.`))) return true
    const keys = keysOf(name)
    if (!keys) return false
    if (listOf(config.disablekinds).includes('page') && !/(^|\/)_index\./.test(name)) return true
    // What its own front matter hides is left for each build to judge.
    return !hides(keys) && hides(withCascades(keys, cascades, name), name, mapOf(config.frontmatter))
  }
  const lines = [
    ...patterns.flatMap(asLine),
    ...left.filter((glob) => !/[{}]/.test(glob)).map((glob) => `/${glob.replace(/\*\*(?=[^/])/, '**/*')}`),
    ...tags.map((tag) => `*.${tag}.md`),
    ...cascades
      .filter((each) => hides(each))
      .map((each) => mapOf(each.target ?? each._target))
      .filter(({ environment = 'production', kind = 'page' }) => environment === 'production' && kind === 'page')
      .flatMap(
        ({ path = '/**' }) => /^(\/[\w/-]*?)\/?\*\*$/.exec(String(path))?.[1]?.replace(/\/?$/, '/**/*.md') ?? [],
      ),
  ]
  return { isHidden, lines }
}

/** A regular expression that is only an ending or a folder's name, as a line of .gitignore. */
function asLine(pattern: string): string[] {
  const [, text, end] = /^(?:\.\*)?((?:[\w/-]|\\[./])+)(?:\.\*)?(\$?)$/.exec(pattern) ?? []
  const plain = text?.replaceAll('\\', '')
  if (!plain) return []
  const rooted = /(?:^|\/)content(\/.+)/.exec(plain)?.[1]
  const start = rooted ?? (plain.startsWith('/') ? `**${plain}` : `**/*${plain}`)
  return [start + (end || plain.endsWith('/') ? '' : '*')]
}
