import { Problems, quote } from '../../source/problems.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { entriesOf, isEmpty, oneOrMany, type Dict, type Scalar, type Value } from '../../source/value.ts'
import { emptyMap } from '../data/entries.ts'
import { readFrontMatter } from '../front-matter.ts'
import { addressFile } from '../routes.ts'

type Read = ReturnType<typeof readFrontMatter>

const KEY = /^( {0,3})([\w-]+):/
const MAY_HIDE = /\b(?:draft|publish_at|expires_at)["']? *[:=](?! *false\b)/i

const isText = (value: Value) => value.kind === 'scalar'
/** The keys that mean something to Goo and nothing to MkDocs, so that a page may use them in any way. */
const USABLE = new Map<string, (value: Value) => boolean>([
  ['title', isText],
  ['summary', isText],
  ['description', isText],
  ['order', (value) => value.kind === 'scalar' && Number.isFinite(Number(value.text))],
  ['aliases', (value) => oneOrMany(value).every(isAddress)],
])

const isAddress = (value: Value) =>
  value.kind === 'scalar' && !!addressFile({ text: value.text, place: value.place! }, '', new Problems())

/** MkDocs also reads `key: value` lines with no `---` around them, and builds a page whatever its front matter holds. */
export function readMkDocsFrontMatter(file: SourceFile, edition: number, problems: Problems): Read {
  const read = KEY.test(file.text) ? readKeyLines(file) : readLeniently(file, edition, problems)
  return read && { ...read, frontMatter: withUsableKeys(read.frontMatter, problems) }
}

/** They end at a blank line, or one that is neither a key nor an indented continuation. */
function readKeyLines(file: SourceFile): Read {
  const entries = new Map<string, Scalar>()
  const { keyPlaces = new Map(), ...map } = emptyMap(file.at(0))
  let [offset, key] = [0, '']
  for (const line of file.text.split('\n')) {
    const [opening = '', margin = '', name] = KEY.exec(line) ?? []
    if (!name && !(/^(?: {4}|\t)/.test(line) && line.trim())) break
    if (name) keyPlaces.set((key = name.toLowerCase()), file.at(offset + margin.length, name.length))
    const text = line.slice(opening.length).trim()
    const earlier = entries.get(key)
    const place = earlier?.place ?? file.at(offset + line.trimEnd().length - text.length, text.length)
    entries.set(key, { kind: 'scalar', text: earlier?.text ? `${earlier.text} ${text}` : text, bare: true, place })
    offset += line.length + 1
  }
  return { frontMatter: { ...map, isPost: true, entries, keyPlaces }, bodyStart: Math.min(offset, file.text.length) }
}

/** What cannot be read is text, unless it may be meant to hide the page. */
function readLeniently(file: SourceFile, edition: number, problems: Problems): Read {
  const found = new Problems()
  const read = readFrontMatter(file, edition, found)
  const isText = !read && !MAY_HIDE.test(file.text)
  for (const problem of found.list())
    problems.add(
      isText ? { ...problem, severity: 'warning', hint: `It is published as text. ${problem.hint}` } : problem,
    )
  return isText ? { frontMatter: { isPost: true, ...emptyMap(file.at(0)) }, bodyStart: 0 } : read
}

function withUsableKeys(frontMatter: Dict, problems: Problems): Dict {
  const kept = entriesOf(frontMatter).filter(([key, value]) => {
    if (isEmpty(value) || USABLE.get(key.toLowerCase())?.(value) !== false) return true
    const hint = 'Give the key another name, or a value that Goo reads.'
    return problems.warn('ignored-input', value.place!, `Goo cannot use this as ${quote(key)}, and ignores it`, hint)
  })
  const entries = new Map(kept)
  const keyPlaces = new Map([...(frontMatter.keyPlaces ?? [])].filter(([key]) => entries.has(key)))
  return { ...frontMatter, entries, keyPlaces }
}
