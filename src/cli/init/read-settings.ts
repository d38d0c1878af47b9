import { existsSync } from 'node:fs'
import { extname, join, posix } from 'node:path'
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser'
import { parseDocument } from 'yaml'
import { isLanguage } from '../../source/dates.ts'
import { readText } from '../../source/decode.ts'
import { orUndefined } from '../../source/or-undefined.ts'

const parseYaml = (text: string): unknown => parseDocument(text, { schema: 'failsafe' }).toJS()

/** What a TOML or YAML file holds, with YAML's values as text. A file that is missing or broken holds nothing. */
export function readData(path: string): unknown {
  return orUndefined(() => {
    const { text } = readText(path)
    return extname(path) === '.toml' ? getStaticTOMLValue(parseTOML(text)) : parseYaml(text)
  })
}

/** Looks up text in a settings file, ours or another tool's. */
export function readSettings(path: string) {
  const settings = readData(path)
  const lookUp = (...keys: string[]) => textOf(dig(settings, ...keys))
  return Object.assign(lookUp, { has: (key: string) => Boolean(dig(settings, key)) })
}

export const dig = (data: unknown, ...keys: (string | number)[]): unknown =>
  keys.reduce<unknown>(
    (map, key) => (typeof map === 'object' && map && Object.hasOwn(map, key) ? Reflect.get(map, key) : undefined),
    data,
  )

export const textOf = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined)
export const languageOf = (tag: string | undefined) => (tag && isLanguage(tag) ? tag : undefined)

/** `./docs/` as `docs`. */
export const folderPath = (path: string) => posix.join(path, '.').replace(/(.)\/$/, '$1')

/** Where projects keep their site, if not at the root, as in a monorepo. One deeper down is more likely an example's. */
const NAMES = ['website', 'docs', 'doc', 'documentation', 'site', 'www']
const SITE_FOLDERS = ['.', ...['.', 'packages', 'apps'].flatMap((parent) => NAMES.map((name) => `${parent}/${name}`))]

/** The path from `root` of the first of these settings files that there is. */
export function findConfig(root: string, names: string[]): string | undefined {
  const paths = SITE_FOLDERS.flatMap((folder) => names.map((name) => posix.join(folder, name)))
  return paths.find((path) => existsSync(join(root, path)))
}

/** A page's front matter, with every value as text. */
export function readFrontMatter(path: string): unknown {
  return orUndefined(() => {
    const { text } = readText(path)
    const end = text.startsWith('---\n') ? text.indexOf('\n---', 3) : -1
    return end < 0 ? undefined : parseYaml(text.slice(4, end))
  })
}
