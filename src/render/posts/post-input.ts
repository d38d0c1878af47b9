import { escapeHtml } from '../../html/escape.ts'
import type { MarkdownInput, RenderedMarkdown } from '../../markdown/types.ts'
import type { Post } from '../../site/types.ts'
import { respelling } from '../../source/fix.ts'
import { suggest, listNames } from '../../source/nearest.ts'
import { Problems, quote } from '../../source/problems.ts'
import { type Value, entriesOf, descend, describeValue } from '../../source/value.ts'
import type { Catalog } from './catalog.ts'
import { dialectOf } from './markdown-options.ts'
import type { Spliced } from './spliced.ts'

/** What the Markdown pipeline needs of a post. `pluginNames` are the names that plugins add to every scope. */
export function inputOf(post: Post, text: string, catalog: Catalog, pluginNames: string[]): MarkdownInput {
  const { site } = catalog
  const { file, frontMatter } = post
  const dialect = dialectOf(post, catalog)
  if (!text.includes('{{')) return { text, path: file.path, dialect, fillsActions: true }
  const values = new Map<string, string>()
  const flatten = (value: Value, key: string) => {
    if (value.kind === 'scalar') values.set(key, site.escape ? escapeHtml(value.text) : value.text)
    if (value.kind === 'list') value.items.forEach((item, index) => flatten(item, `${key}.${index}`))
    if (value.kind === 'map') for (const [name, entry] of entriesOf(value)) flatten(entry, `${key}.${name}`)
  }
  for (const [name, entry] of entriesOf(frontMatter)) flatten(entry, name)
  const names = [
    'title',
    'global',
    'site',
    'page',
    'collections',
    'tags',
    ...pluginNames,
    ...catalog.entryOf(post).data.keys(),
  ]
  return { text, path: file.path, dialect, fillsActions: true, values, names }
}

/** By build: the causes that are told only once. */
const told = new WeakMap<Problems, Set<string>>()

export function reportProblems(
  { frontMatter }: Post,
  source: Spliced,
  rendered: RenderedMarkdown,
  problems: Problems,
): void {
  for (const { offset, length, meant, isOncePerSite, inMacros, ...problem } of rendered.problems) {
    // `checkMacros` reports it.
    if (inMacros) continue
    if (isOncePerSite) {
      const causes = told.get(problems) ?? told.set(problems, new Set()).get(problems)!
      if (causes.has(problem.cause)) continue
      causes.add(problem.cause)
    }
    const place = source.placeOf(offset, length)
    problems.add({ ...problem, place, fix: meant === undefined ? undefined : { place, text: meant } })
  }
  for (const { key, offset, length } of rendered.unknownKeys) {
    const place = source.placeOf(offset, length)
    const shown = quote(`post.${key}`)
    const value = descend(frontMatter, key.split('.'))
    const names = [...frontMatter.entries.keys()].slice(0, 200).map((name) => `post.${name}`)
    if (value)
      problems.error(
        'not-text',
        place,
        `${shown} is ${describeValue(value)}, and only text can be written`,
        'Name one of its keys or items.',
      )
    else
      problems.error(
        'unknown-key',
        place,
        `${shown} is not in this post's front matter`,
        suggest(`post.${key}`, names, `Add it there${names.length > 0 ? `, beside ${listNames(names)}` : ''}.`),
        respelling(place, `post.${key}`, names),
      )
  }
}
