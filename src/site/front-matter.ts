import { isNotebook } from '../source/paths.ts'
import { oncePerFile, type Problems } from '../source/problems.ts'
import { SourceFile } from '../source/source-file.ts'
import { describeValue, isEmpty, type Dict, type Value } from '../source/value.ts'
import { emptyMap } from './data/entries.ts'
import { parseFlatYaml } from './data/flat-yaml.ts'
import { parseToml } from './data/toml.ts'
import { parseYaml } from './data/yaml.ts'
import { notebookFrontMatter } from './notebooks/notebook.ts'

export type Split =
  | { kind: 'none' }
  | { kind: 'unclosed'; opensAt: number }
  | { kind: 'closed'; start: number; end: number; bodyStart: number }

const YAML = { mark: '---', opener: /-{3,}[^\S\n]*(?:\n|$)/y, closer: /\n(?:-{3,}|\.\.\.)[^\S\n]*(?:\n|$)/g }
export const TOML = { mark: '+++', opener: /\+{3}[^\S\n]*(?:\n|$)/y, closer: /\n\+{3}[^\S\n]*(?:\n|$)/g }

/** Where a post's front matter lies. */
export function splitFrontMatter(text: string, { opener, closer } = YAML): Split {
  const opensAt = Math.max(0, text.search(/\S/))
  opener.lastIndex = opensAt
  if (!opener.test(text)) return { kind: 'none' }
  const start = opener.lastIndex
  closer.lastIndex = start - 1
  const closing = closer.exec(text)
  return closing
    ? { kind: 'closed', start, end: closing.index + 1, bodyStart: closer.lastIndex }
    : { kind: 'unclosed', opensAt }
}

/** Edition 2 reads TOML as well as YAML. */
export const formatOf = (text: string, edition: number) => (edition > 1 && /^\s*\+{3}/.test(text) ? TOML : YAML)

/** The keys of front matter that Goo reads, beside those that hide a post. */
export const READ_KEYS = 'title date updated author summary tags slug aliases template order'.split(' ')

/** Front matter with these keys set too. Where a typed key stands is kept. */
export function withKeys(frontMatter: Dict, keys: Record<string, Value | undefined>): Dict {
  const added = Object.entries(keys).filter((entry): entry is [string, Value] => entry[1] !== undefined)
  return added.length === 0 ? frontMatter : { ...frontMatter, entries: new Map([...frontMatter.entries, ...added]) }
}

/** Front matter in which `Title` is `title` too, unless there is a `title`. The key as it was typed stays. */
export function withKeysInAnyCase(frontMatter: Dict): Dict {
  const added = [...frontMatter.entries].flatMap(([typed, value]) => {
    const key = typed.toLowerCase()
    return READ_KEYS.includes(key) && !frontMatter.entries.has(key) ? [[key, value as Value] as const] : []
  })
  return withKeys(frontMatter, Object.fromEntries(added))
}

/** A post's front matter and where its Markdown starts; `undefined` when the front matter is at fault. */
export function readFrontMatter(file: SourceFile, edition: number, problems: Problems) {
  if (isNotebook(file.path)) return notebookFrontMatter(file, problems)
  return (formatOf(file.text, edition) === TOML ? readToml : readYaml)(file, problems)
}

const readYaml = readerOf(
  YAML,
  (file, start, end, problems) =>
    parseFlatYaml(file, start, end) ?? parseYaml(file, problems, { start, end, format: 'front matter' }),
)

// The parser takes a whole file, so it gets one in which every value has the same offset.
const readToml = readerOf(TOML, ({ path, text }, _, end, problems) =>
  parseToml(new SourceFile(path, text.slice(0, end).replace(TOML.mark, '   ')), problems),
)

function readerOf(
  format: typeof YAML,
  parse: (file: SourceFile, start: number, end: number, problems: Problems) => Value,
) {
  return oncePerFile((file, problems): { frontMatter: Dict; bodyStart: number } | undefined => {
    const split = splitFrontMatter(file.text, format)
    if (split.kind === 'none') return { frontMatter: { isPost: true, ...emptyMap(file.at(0)) }, bodyStart: 0 }
    if (split.kind === 'unclosed') {
      const cause = 'The front matter that opens here is never closed'
      const hint = `End it with a line of \`${format.mark}\`. For a rule at the top of a post, write \`***\`.`
      return problems.error('front-matter', file.at(split.opensAt, 3), cause, hint)
    }
    const value = parse(file, split.start, split.end, problems)
    if (value.kind === 'broken') return undefined
    const place = file.at(file.text.indexOf(format.mark), 3)
    const map = isEmpty(value) ? emptyMap(place) : value
    if (map.kind === 'map') return { frontMatter: { isPost: true, ...map, place }, bodyStart: split.bodyStart }
    const cause = `The front matter must be a map, but it is ${describeValue(value)}`
    const hint = 'Write one `key: value` a line, with a space after the colon.'
    return problems.error('front-matter', value.place!, cause, hint)
  })
}
