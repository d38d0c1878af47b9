// What the recognisers of Jekyll and Hugo share.
import { join, posix } from 'node:path'
import { globbySync } from 'globby'
import ignore from 'ignore'
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser'
import { parse } from 'yaml'
import { parseBaseUrl } from '../../../html/base-url.ts'
import { readAnyFrontMatter } from '../../../site/conventions/hugo/front-matter.ts'
import { isTimezone } from '../../../source/dates.ts'
import { readStart } from '../../../source/disk.ts'
import { decodeText, readText } from '../../../source/decode.ts'
import { listNames } from '../../../source/nearest.ts'
import { isMap, toPlain } from '../../../source/plain.ts'
import { Problems } from '../../../source/problems.ts'
import { SourceFile } from '../../../source/source-file.ts'
import { UnreadableSettings } from '../project.ts'
import { languageOf, textOf } from '../read-settings.ts'

export type Data = Record<string, unknown>

export const mapOf = (value: unknown): Data => (isMap(value) ? value : {})

/** Settings that cannot be read may hide pages, so this throws for them. */
export function readConfig(root: string, name: string): Data {
  try {
    const { text } = readText(join(root, name))
    const options = { version: '1.1', uniqueKeys: false, logLevel: 'error' } as const
    return mapOf(name.endsWith('.toml') ? getStaticTOMLValue(parseTOML(text)) : parse(text, options))
  } catch (error) {
    throw new UnreadableSettings(
      `${name} cannot be read: ${(error as Error).message.split('\n')[0]!.replace(/[.:]?$/, '.')}`,
      { cause: error },
    )
  }
}

/** The files in a folder, from that folder. */
export const filesUnder = (folder: string, left: string[] = []): string[] =>
  globbySync('**', {
    cwd: folder,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: ['**/node_modules', ...left],
  }).sort()

export const hasFrontMatter = (path: string) => /^---/.test(decodeText(readStart(path, 16)).text)

/** A page's front matter, with every value as text, and its body. */
export function readPage(path: string): { keys: Data; body: string } {
  const file = new SourceFile(path, readText(path).text)
  const read = readAnyFrontMatter(file, new Problems())
  return { keys: read ? mapOf(toPlain(read.frontMatter)) : {}, body: file.text.slice(read?.bodyStart) }
}

export const literally = (name: string) => `/${name.replace(/[\\*?[\]]/g, '\\$&')}`

/**
 * A collection's `exclude`. `lines` say as much as they can for files to come, and then each of today's `names` that
 * they get wrong is named.
 */
export function excludeLines(lines: string[], names: string[], isLeftOut: (name: string) => boolean) {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines)
  const wrong = names.filter((name) => rules.ignores(name) !== isLeftOut(name))
  const all = [...new Set(lines), ...wrong.map((name) => (isLeftOut(name) ? '' : '!') + literally(name))]
  return all.length > 0 ? all : undefined
}

export const within = (folder: string, names: string[]) =>
  folder === '.' ? names : names.flatMap((name) => (name.startsWith(`${folder}/`) ? name.slice(folder.length + 1) : []))

/** The keys that both tools have. A value that Goo would refuse is left out. */
export function siteSettings(from: Record<'name' | 'url' | 'author' | 'language' | 'timezone', unknown>): Data {
  const [name, url, timezone] = [from.name, from.url, from.timezone].map((each) => textOf(each)?.trim())
  return {
    ...(name && { name }),
    url: url && url !== '/' && parseBaseUrl(url) ? url.replace(/\/$/, '') : undefined,
    author: textOf(from.author) ?? textOf(mapOf(from.author).name),
    language: languageOf(textOf(from.language)?.replace('_', '-')),
    timezone: timezone && isTimezone(timezone) ? timezone : undefined,
  }
}

/** For pages that are no posts, and so have no date or neighbours to show. */
export const PAGE_TEMPLATE = 'templates/page.tmpl'

/** A page that lists a collection, below the text of `content` if there is any. */
export const listPage = (title: string, path: string, collection: string, size: unknown, content?: string) => ({
  title,
  path,
  template: 'templates/blog.tmpl',
  content,
  paginate: { collection, size: Number.isInteger(size) && Number(size) > 0 ? size : 50 },
})

/** Every text among the layouts, to tell what they did for the posts. */
export function layoutTexts(folder: string, globs: string[]): string {
  const names = globbySync(globs, { cwd: folder, followSymbolicLinks: false, suppressErrors: true })
  return names.map((name) => readText(posix.join(folder, name)).text).join('\n')
}

/** An archive or a search page often has no text, but only the name of a layout. */
export function emptyPagesNote(names: string[], read: (name: string) => ReturnType<typeof readPage>) {
  const empty = names.filter((name) => read(name).keys.layout && !read(name).body.trim())
  return empty.length > 0 && `A layout wrote all of ${listNames(empty)}, so only the title is left.`
}

export const macrosNote = (layouts: string) =>
  /\b[Mm]acros["']?\s*:|\\newcommand/.test(layouts) &&
  'A layout defines macros for math. Put those macros in a TeX file, and name it as `markdown.macros`.'
