// To Python-Markdown, each level of a list is four columns wide, and a fence is one however far it is indented.
// CommonMark would make indented code of some of that, so those lines move left.
import { CodeFences, linesOutsideFences } from '../../../source/code-fences.ts'
import { indentAfter, withoutIndent } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit } from '../../source.ts'

const ITEM = /^(?:[-*+]|\d{1,9}\.)(?: {1,4}(?=\S)|[ \t]|$)/
const HOLDS_INDENTED = /^(?:!!!|\?\?\?|===[+!]* +"|:[ \t]|\[\^[^\]]{1,999}\]:)/

/** A list item or other block that holds indented lines. */
interface Level {
  /** Where its text starts to CommonMark, and to Python-Markdown. */
  column: number
  pythonColumn: number
  /** How far its lines move left. */
  shift: number
}

export const indentation: Extension = {
  trigger: /^(?: {4}|\t)/m,
  rewrite(source) {
    const levels: Level[] = [{ column: 0, pythonColumn: 0, shift: 0 }]
    let fences = new CodeFences()
    const edits: Edit[] = []
    let [offset, shift, fenceColumn, followsBlank] = [0, 0, 0, true]
    for (const line of source.text.split('\n')) {
      const [indent, text] = [indentAfter(line, ''), line.trimStart()]
      // A fence that is left open ends with the block that holds it.
      if (fences.open && Number(indent) < Math.min(levels.at(-1)!.column, fenceColumn)) {
        edits.push({ start: offset, end: offset, text: `${' '.repeat(fenceColumn - shift)}${fences.open}\n` })
        fences = new CodeFences()
      }
      const fence = fences.read(line)
      if (fence === 'opening') fenceColumn = Number(indent)
      if (typeof indent === 'number') {
        const item = ITEM.exec(text)?.[0]
        const opens = item !== undefined || HOLDS_INDENTED.test(text)
        if (fence === 'opening' || (!fence && (followsBlank || opens))) {
          while (indent < levels.at(-1)!.column) levels.pop()
          const level = levels.at(-1)!
          const isCode = !fence && indent >= level.pythonColumn + 4
          if (isCode) shift = level.shift + Math.max(0, level.pythonColumn - level.column)
          else shift = level.shift + (indent >= level.column + 4 ? indent - level.column : 0)
          const pythonColumn = item ? level.pythonColumn + 4 : indent + 4
          if (opens && !isCode) levels.push({ column: indent + (item?.length ?? 4), pythonColumn, shift })
        }
        const margin = withoutIndent(line, '', shift).slice(0, -text.length)
        if (shift > 0) edits.push({ start: offset, end: offset + line.length - text.length, text: margin })
      }
      followsBlank = indent === 'blank' || fence === 'closing'
      offset += line.length + 1
    }
    source.edit(edits)
  },
}

/** The lines with text that are neither in a fence nor indented as code. */
export function* linesOutsideCode(text: string) {
  const holders: number[] = []
  for (const { line, offset } of linesOutsideFences(text)) {
    const indent = indentAfter(line, '')
    if (typeof indent !== 'number') continue
    while (indent <= (holders.at(-1) ?? -1)) holders.pop()
    if (indent >= (holders.at(-1) ?? -4) + 8) continue
    if (ITEM.test(line.trimStart()) || HOLDS_INDENTED.test(line.trimStart())) holders.push(indent)
    yield { line, offset }
  }
}
