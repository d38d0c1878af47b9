import { oncePerFile } from '../source/problems.ts'
import { describeValue, isEmpty, type Dict } from '../source/value.ts'
import { emptyMap } from './data/entries.ts'
import { parseFlatYaml } from './data/flat-yaml.ts'
import { parseYaml } from './data/yaml.ts'

export type Split =
  | { kind: 'none' }
  | { kind: 'unclosed'; opensAt: number }
  | { kind: 'closed'; start: number; end: number; bodyStart: number }

/** Where a post's front matter lies. */
export function splitFrontMatter(text: string): Split {
  const opensAt = Math.max(0, text.search(/\S/))
  const opener = /-{3,}[^\S\n]*(?:\n|$)/y
  opener.lastIndex = opensAt
  if (!opener.test(text)) return { kind: 'none' }
  const start = opener.lastIndex
  const closer = /\n(?:-{3,}|\.\.\.)[^\S\n]*(?:\n|$)/g
  closer.lastIndex = start - 1
  const closing = closer.exec(text)
  return closing
    ? { kind: 'closed', start, end: closing.index + 1, bodyStart: closer.lastIndex }
    : { kind: 'unclosed', opensAt }
}

/** The keys of front matter that Goo reads, beside those that hide a post. */
export const READ_KEYS = 'title date updated author summary tags slug aliases template order'.split(' ')

/** Front matter in which `Title` is `title` too, unless there is a `title`. The key as it was typed stays. */
export function withKeysInAnyCase(frontMatter: Dict): Dict {
  const added = [...frontMatter.entries].flatMap(([typed, value]) => {
    const key = typed.toLowerCase()
    return READ_KEYS.includes(key) && !frontMatter.entries.has(key) ? [[key, value] as const] : []
  })
  return added.length === 0 ? frontMatter : { ...frontMatter, entries: new Map([...frontMatter.entries, ...added]) }
}

/** A post's front matter and where its Markdown starts; nothing when the front matter is at fault. */
export const readFrontMatter = oncePerFile((file, problems): { frontMatter: Dict; bodyStart: number } | undefined => {
  const split = splitFrontMatter(file.text)
  if (split.kind === 'none') return { frontMatter: { isPost: true, ...emptyMap(file.at(0)) }, bodyStart: 0 }
  if (split.kind === 'unclosed') {
    const hint = 'End it with a line of `---`. For a rule at the top of a post, write `***`.'
    return problems.error(
      'front-matter',
      file.at(split.opensAt, 3),
      'The front matter that opens here is never closed',
      hint,
    )
  }
  const { start, end, bodyStart } = split
  const value = parseFlatYaml(file, start, end) ?? parseYaml(file, problems, { start, end, format: 'front matter' })
  if (value.kind === 'broken') return undefined
  const place = file.at(file.text.indexOf('-'), 3)
  const map = isEmpty(value) ? emptyMap(place) : value
  if (map.kind === 'map') return { frontMatter: { isPost: true, ...map, place }, bodyStart }
  const cause = `The front matter must be a map, but it is ${describeValue(value)}`
  return problems.error(
    'front-matter',
    value.place!,
    cause,
    'Write one `key: value` a line, with a space after the colon.',
  )
})
