// What a cell's tags and metadata hide, in the spellings of Jupyter, nbconvert, Jupyter Book, nbsphinx, Colab, Quarto and nbdev.
import { nearest } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { child, descend, type Value } from '../../source/value.ts'
import { stringsOf, textOf } from './json-text.ts'

/** What holds for each code cell that does not say otherwise: the notebook's metadata, and Quarto's `execute`. */
export interface Defaults {
  json: Value
  execute?: Value
}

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
  ['mystnb.remove_code_source', 'true', 'remove-input'],
  ['mystnb.remove_code_outputs', 'true', 'remove-output'],
] as const

/** The same for an option in the comments that open a code cell. One that stands alone has no value. */
const OPTIONS = [
  ['include', 'false', 'remove-cell'],
  ['echo', 'false', 'remove-input'],
  ['output', 'false', 'remove-output'],
  ['warning', 'false', 'remove-stderr'],
  ['code-fold', 'true', 'hide-input'],
  ['hide', '', 'remove-cell'],
  ['hide_input', '', 'remove-input'],
  ['hide_output', '', 'remove-output'],
] as const

const OPTION = /^(?:(?:#|\/\/|--|%) ?\|\s*|#(?=hide\w*\s*$))([\w-]+)\s*(?::(.*)|$)/

/** The tags of `TAGS` that hold for a cell. `remove` leaves a part out, and `hide` folds it. */
export function displayTags(cell: Value, { json, execute }: Defaults, problems: Problems): Set<string> {
  const at = (keys: string) => descend(cell, keys.split('.'))
  const isCode = textOf(at('cell_type')) === 'code'
  const options = optionsOf(isCode ? textOf(at('source')) : '')
  const inOptions = (options.get('tags')?.match(/[\w-]+/g) ?? []).map((text) => ({ text, place: at('source')!.place }))
  const tags = new Set<string>()
  for (const { text, place } of [...stringsOf(at('metadata.tags')), ...inOptions]) {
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
  for (const [keys, value, tag] of METADATA) {
    const written = at(`metadata.${keys}`) ?? (isCode ? descend(json, ['metadata', ...keys.split('.')]) : undefined)
    if (textOf(written) === value) tags.add(tag)
  }
  for (const [key, value, tag] of isCode ? OPTIONS : []) {
    const written = options.get(key) ?? (textOf(child(execute, key)) || undefined)
    if (written?.replace(/\s#.*/, '').trim().toLowerCase() === value) tags.add(tag)
  }
  return tags
}

function optionsOf(code: string): Map<string, string> {
  const options = new Map<string, string>()
  for (const line of code.trimStart().split(/\r?\n/, 50)) {
    const [, key, value = ''] = OPTION.exec(line) ?? []
    if (key) options.set(key.toLowerCase(), value)
    else if (!/^(?:#|\/\/|--|%)/.test(line)) break
  }
  return options
}
