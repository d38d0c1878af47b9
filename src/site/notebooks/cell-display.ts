// What a cell's tags and metadata hide, in the spellings of Jupyter, nbconvert, Jupyter Book, nbsphinx, Colab and Quarto.
import { nearest } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { descend, type Value } from '../../source/value.ts'
import { stringsOf, textOf } from './json-text.ts'

const TAGS = [
  ...['cell', 'input', 'output'].flatMap((part) => [`remove-${part}`, `hide-${part}`]),
  'remove-stdout',
  'remove-stderr',
]

/** A key of the metadata, its value, and the tag that says the same. */
const METADATA = [
  ['jupyter.source_hidden', 'true', 'hide-input'],
  ['jupyter.outputs_hidden', 'true', 'hide-output'],
  ['collapsed', 'true', 'hide-output'],
  ['hide_input', 'true', 'hide-input'],
  ['hide_output', 'true', 'hide-output'],
  ['cellView', 'form', 'hide-input'],
  ['transient.remove_source', 'true', 'remove-input'],
  ['nbsphinx', 'hidden', 'remove-cell'],
] as const

const QUARTO: Record<string, string> = { include: 'remove-cell', echo: 'remove-input', output: 'remove-output' }

/** The tags of `TAGS` that hold for a cell. `remove` leaves a part out, and `hide` folds it. */
export function displayTags(cell: Value, problems: Problems): Set<string> {
  const at = (keys: string) => descend(cell, keys.split('.'))
  const tags = new Set<string>()
  for (const { text, place } of stringsOf(at('metadata.tags'))) {
    const tag = text
      .trim()
      .toLowerCase()
      .replace(/^(remove|hide)[\s_-]?(?:all[_-])?([a-z]+?)s?$/, '$1-$2')
    const meant = TAGS.includes(tag) ? tag : nearest(tag, TAGS)
    if (meant === tag) tags.add(tag)
    else if (meant ?? /^(?:remove|hide)(?:-|$)/.test(tag)) {
      const hint = meant ? `Did you mean \`${meant}\`?` : 'Write `remove-cell`, `remove-input` or `remove-output`.'
      problems.warn('unread-draft', place!, `The tag ${quote(text)} hides nothing`, hint)
    }
  }
  for (const [keys, value, tag] of METADATA) if (textOf(at(`metadata.${keys}`)) === value) tags.add(tag)
  if (textOf(at('cell_type')) !== 'code') return tags
  for (const line of textOf(at('source')).trimStart().split('\n', 50)) {
    if (!/^# ?\|/.test(line)) break
    const key = /^# ?\|\s*(include|echo|output): *false\b/i.exec(line)?.[1]
    if (key) tags.add(QUARTO[key.toLowerCase()]!)
  }
  return tags
}
