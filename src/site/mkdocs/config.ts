// Reads mkdocs.yml and what it inherits, as data: no tag runs code or reads the environment.
import { posix } from 'node:path'
import * as z from 'zod/mini'
import { quote } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { child, entriesOf, isEmpty, yesOrNo, type Dict, type Value } from '../../source/value.ts'
import { layOver } from '../settings-values.ts'
import { checkSettings, parseSettings, type Settings } from '../settings.ts'

const MOST_INHERITED = 10

const text = z.optional(z.string())
const flag = z.optional(z.string().check(z.refine((word) => yesOrNo(word) !== undefined, { error: 'true or false' })))
const listOrMap = z.optional(z.union([z.array(z.unknown()), z.looseObject({})], { error: 'a list or a map' }))
const theme = z.looseObject({ custom_dir: text, logo: text, favicon: text, language: text, locale: text })
const script = z.union([z.string(), z.looseObject({ path: z.string(), type: text, defer: flag, async: flag })], {
  error: 'a path, or a map with `path`',
})

const shape = {
  site_name: text,
  site_description: text,
  site_author: text,
  site_url: text,
  copyright: text,
  repo_url: text,
  edit_uri: text,
  edit_uri_template: text,
  docs_dir: text,
  use_directory_urls: flag,
  exclude_docs: text,
  draft_docs: text,
  not_in_nav: text,
  nav: z.optional(z.array(z.unknown())),
  theme: z.optional(z.union([z.string(), theme], { error: 'a name or a map' })),
  extra_css: z.optional(z.array(z.string())),
  extra_javascript: z.optional(z.array(script)),
  markdown_extensions: listOrMap,
  plugins: listOrMap,
}
const schema = z.looseObject(shape)

export type Config = Settings<z.output<typeof schema>>

export async function readConfig(file: SourceFile, files: SiteFiles): Promise<Config | undefined> {
  const merged = await readInheriting(file, files, [])
  if (!merged) return undefined
  if (!child(merged, 'site_name')) {
    const cause = `${file.path} has no \`site_name\`, so it may not be MkDocs' file. Only MkDocs' keys are read from it`
    files.problems.warn('ignored-input', file.at(0), cause, "Add `site_name`, or move Goo's settings to site.yaml.")
  }
  for (const key of Object.keys(shape)) {
    const { tag, place } = child(merged, key) ?? {}
    if (tag !== '!ENV') continue
    const cause = `Goo reads no environment variable, so ${quote(key)} is as if none were set`
    files.problems.warn('ignored-input', place!, cause, 'Write the value here, or set its like in site.yaml.')
  }
  return checkSettings(merged, file, schema, files.problems)
}

async function readInheriting(file: SourceFile, files: SiteFiles, heirs: string[]): Promise<Dict | undefined> {
  const parsed = await parseSettings(file, files.problems, 'site_name: My site')
  const own = parsed && withoutTags(parsed)
  if (own?.kind !== 'map') return undefined
  const name = child(own, 'INHERIT')
  if (!name || isEmpty(name)) return own
  const refuse = (why: string) =>
    files.problems.error('bad-value', name.place!, `\`INHERIT\` ${why}`, 'Name a file that inherits from no other.')
  if (name.kind !== 'scalar') return refuse('must be the name of a file')
  const parent = files.open({ text: besideFile(file, name.text), place: name.place! })
  if (!parent) return undefined
  if (heirs.includes(parent.path)) return refuse(`leads back to ${quote(parent.path)}`)
  if (heirs.length >= MOST_INHERITED) return refuse(`goes through more than ${MOST_INHERITED} files`)
  const under = await readInheriting(parent, files, [...heirs, file.path])
  return under && layOver(under, own)
}

/** A path that is written in a file, from the site's folder. */
export const besideFile = (file: SourceFile, path: string) =>
  posix.isAbsolute(path) ? path : posix.join(posix.dirname(file.path), path)

/** `!ENV` gives its default, and a Python object its dotted name. */
function withoutTags(value: Value): Value {
  const { tag, place } = value
  if (tag === '!ENV') {
    const fallback = value.kind === 'list' && value.items.length > 1 ? withoutTags(value.items.at(-1)!) : undefined
    return { ...(fallback ?? { kind: 'scalar', text: '', bare: true, place }), tag }
  }
  if (tag?.includes(':python/')) return { kind: 'scalar', text: tag.slice(tag.lastIndexOf(':') + 1), place }
  if (value.kind === 'list') return { ...value, items: value.items.map(withoutTags) }
  if (value.kind !== 'map') return value
  return { ...value, entries: new Map(entriesOf(value).map(([key, entry]) => [key, withoutTags(entry)])) }
}
