import { Problems } from '../../source/problems.ts'
import { countUpTo, SourceFile, type Place } from '../../source/source-file.ts'
import { entriesOf, type Dict, type Value } from '../../source/value.ts'
import { emptyMap } from '../data/entries.ts'
import { parseYaml } from '../data/yaml.ts'
import type { Piece } from './json-text.ts'

/** The keys of a notebook's metadata that count. The others belong to Jupyter and its extensions. */
const KEYS =
  /^(?:title|date|updated|author|summary|description|image|tags|slug|aliases|order|draft|publish_at|expires_at)$/i
/** A cell may open with a rule too, so a key must follow. */
const YAML = /^(\s*-{3,}[ \t]*\n)(?=(?:[ \t]*\n|#.*\n){0,20}["']?[\w-]+["']?:\s)([^]*?\n)(?:-{3,}|\.{3})[ \t]*(?:\n|$)/

/** From the notebook's metadata, and from YAML that opens its first cell, where it takes up `length` characters. */
export function frontMatterOf(
  file: SourceFile,
  metadata: Value | undefined,
  firstCell: Piece[],
  problems: Problems,
): { frontMatter: Dict; length: number } | undefined {
  const frontMatter: Dict = { isPost: true, ...emptyMap(file.at(0)) }
  const add = (map: Value | undefined, keys = /^/) => {
    for (const [key, value] of map?.kind === 'map' ? entriesOf(map) : []) {
      if (!keys.test(key)) continue
      frontMatter.entries.set(key, value)
      frontMatter.keyPlaces?.set(key, (map as Dict).keyPlaces?.get(key) ?? value.place!)
    }
  }
  add(metadata, KEYS)
  const text = firstCell.map((piece) => piece.text).join('')
  const [written, opening = '', yaml = ''] = YAML.exec(text) ?? []
  if (!written) return { frontMatter, length: 0 }

  const inCell = new Problems()
  const range = { start: opening.length, end: opening.length + yaml.length, format: 'front matter' } as const
  const value = parseYaml(new SourceFile(file.path, text), inCell, range)
  const inNotebook = placeFinder(firstCell)
  for (const problem of inCell.list()) problems.add({ ...problem, place: inNotebook(problem.place), fix: undefined })
  if (value.kind !== 'map') return value.kind === 'broken' ? undefined : { frontMatter, length: 0 }
  move(value, inNotebook, file)
  add(value)
  return { frontMatter, length: written.length }
}

function placeFinder(pieces: Piece[]): (place: Place) => Place {
  let total = 0
  const starts = pieces.map(({ text }) => (total += text.length) - text.length)
  return ({ offset, length }) => {
    const index = countUpTo(starts, offset) - 1
    const { place } = pieces[index]!
    const inside = Math.min(offset - starts[index]!, place.length)
    return place.file.at(place.offset + inside, Math.min(length, place.length - inside))
  }
}

function move(value: Value, inNotebook: (place: Place) => Place, file: SourceFile): void {
  // An alias leads to a value that has been moved already.
  if (!value.place || value.place.file === file) return
  value.place = inNotebook(value.place)
  if (value.kind === 'list') for (const item of value.items) move(item, inNotebook, file)
  if (value.kind !== 'map') return
  for (const [, entry] of entriesOf(value)) move(entry, inNotebook, file)
  for (const [key, place] of value.keyPlaces ?? [])
    if (place.file !== file) value.keyPlaces!.set(key, inNotebook(place))
}
