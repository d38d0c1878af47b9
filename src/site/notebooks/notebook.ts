import { oncePerFile, type Problems } from '../../source/problems.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { child, descend, itemsOf, type Dict, type Value } from '../../source/value.ts'
import { parseJson } from '../data/json.ts'
import { displayTags, type Defaults } from './cell-display.ts'
import { frontMatterOf } from './front-matter.ts'
import { piecesAfter, piecesOf, stringsOf, textOf, type Piece } from './json-text.ts'

/** A notebook less all that its tags remove, which is dropped here so that nothing later can publish it. */
export interface Notebook {
  json: Dict
  frontMatter: Dict
  language: string
  cells: Cell[]
}

export interface Cell {
  type: 'markdown' | 'code' | 'raw'
  place: Place
  id?: string
  metadata?: Value
  /** Empty where the input is removed. */
  source: Piece[]
  attachments?: Value
  executionCount?: Value
  outputs: Value[]
  folded: { cell: boolean; input: boolean; output: boolean }
}

const RESAVE = 'Open it in Jupyter and save it again.'

/** Gives `undefined` for a file that is no sound notebook, which is reported. */
export const readNotebook = oncePerFile((file: SourceFile, problems: Problems): Notebook | undefined => {
  const json = parse(file, problems)
  if (!json) return undefined
  const listed = child(json, 'cells')
  if (json.kind !== 'map' || listed?.kind !== 'list') {
    const cause = child(json, 'worksheets')
      ? 'This notebook is in a format from before 2015'
      : 'This is not a notebook, since it has no list of `cells`'
    return problems.error('wrong-type', listed?.place ?? file.at(0, 1), cause, RESAVE)
  }
  // Front matter counts even in a cell that is removed, where it may well say `draft`.
  const [first] = listed.items
  const opening = textOf(child(first, 'cell_type')) === 'code' ? [] : sourceOfCell(first)
  const read = frontMatterOf(file, child(json, 'metadata'), opening, problems)
  const defaults = { json, execute: child(read?.frontMatter, 'execute') }
  const cells = listed.items.map((cell) => readCell(cell, defaults, problems))
  if (!read || problems.errorCount > 0) return undefined
  if (cells[0]) cells[0].source = piecesAfter(cells[0].source, read.length)
  const language = ['language_info.name', 'kernelspec.language']
    .map((keys) => textOf(descend(json, ['metadata', ...keys.split('.')])))
    .find((name) => /^[\w+#-]+$/.test(name))
  return {
    json,
    frontMatter: read.frontMatter,
    language: language?.toLowerCase() ?? 'python',
    cells: cells.flatMap((cell) => (cell && cell.source.length + cell.outputs.length > 0 ? cell : [])),
  }
})

/** As `readFrontMatter` gives it. No part of the file is Markdown as it stands. */
export function notebookFrontMatter(file: SourceFile, problems: Problems) {
  const notebook = readNotebook(file, problems)
  return notebook && { frontMatter: notebook.frontMatter, bodyStart: file.text.length }
}

function parse(file: SourceFile, problems: Problems): Value | undefined {
  try {
    JSON.parse(file.text)
  } catch (error) {
    const conflict = file.text.search(/^<{7} /m)
    if (conflict >= 0)
      return problems.error('data-syntax', file.at(conflict, 7), 'This notebook holds a merge conflict', 'Resolve it.')
    const position = /at position (\d+)/.exec((error as Error).message)?.[1]
    if (position === undefined && file.text.length < 1e6) parseJson(file, problems)
    if (problems.errorCount > 0) return undefined
    const place = file.at(Number(position ?? file.text.trimEnd().length), 1)
    return problems.error(
      'data-syntax',
      place,
      'This notebook is not valid JSON',
      'Correct it here, or restore an earlier copy.',
    )
  }
  const json = parseJson(file, problems)
  return json.kind === 'broken' ? undefined : json
}

const sourceOfCell = (cell: Value | undefined) => stringsOf(child(cell, 'source')).flatMap(piecesOf)

function readCell(cell: Value, defaults: Defaults, problems: Problems): Cell | undefined {
  const type = textOf(child(cell, 'cell_type'))
  if (type !== 'markdown' && type !== 'code' && type !== 'raw') {
    const place = child(cell, 'cell_type')?.place ?? { ...cell.place!, length: 1 }
    return problems.error('wrong-type', place, "A cell's `cell_type` must be markdown, code or raw", RESAVE)
  }
  const tags = displayTags(cell, defaults, problems)
  if (tags.has('remove-cell')) return undefined
  const outputs = child(cell, 'outputs')
  const isShown = (output: Value) => !tags.has('remove-output') && !tags.has(`remove-${textOf(child(output, 'name'))}`)
  return {
    type,
    place: cell.place!,
    id: textOf(child(cell, 'id')) || undefined,
    metadata: child(cell, 'metadata'),
    source: tags.has('remove-input') ? [] : sourceOfCell(cell),
    attachments: child(cell, 'attachments'),
    executionCount: child(cell, 'execution_count'),
    outputs: type === 'code' ? itemsOf(outputs).filter(isShown) : [],
    folded: { cell: tags.has('hide-cell'), input: tags.has('hide-input'), output: tags.has('hide-output') },
  }
}
