import { linesOutsideFences } from '../../../source/code-fences.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit } from '../../source.ts'

const RULE = /^[ |:+-]*-[ |:+-]*$/

/** kramdown's table needs no header. It is given an empty one, which is hidden. */
export const headlessTables: Extension = {
  trigger: /^\|/m,
  rewrite(source) {
    const lines = [...linesOutsideFences(source.text)]
    const edits: Edit[] = []
    lines.forEach(({ line, offset }, index) => {
      if (!line.startsWith('|') || lines[index - 1]?.line.trim()) return
      let end = index
      while (lines[end]?.line.startsWith('|')) end++
      const rows = lines.slice(index, end).map((each) => each.line.trim())
      const next = lines[end]?.line.trim() ?? ''
      if ((next && !next.startsWith('{:')) || rows.some((row) => row.length > 5000 || RULE.test(row))) return
      const cellsOf = (row: string) => row.replace(/^\||\|$/g, '').split(/(?<!\\)\|/).length
      const cells = rows.reduce((most, row) => Math.max(most, cellsOf(row)), 1)
      edits.push({ start: offset, end: offset, text: `${'| '.repeat(cells)}|\n${'|-'.repeat(cells)}|\n` })
    })
    source.edit(edits)
  },
  tree({ tree }, doc) {
    for (const node of tree.children) {
      const header = node.type === 'table' ? node.children[0] : undefined
      if (!header?.children.every((cell) => cell.children.length === 0)) continue
      header.data = { hProperties: { hidden: true } }
      doc.isEdited = true
    }
  },
}
