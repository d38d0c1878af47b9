import type { Nodes } from 'mdast'
import { closingTags } from '../../html/closing-tags.ts'
import { escapeHtml } from '../../html/escape.ts'
import { valueOf, visitTags } from '../../html/tags.ts'
import { CELL_END, FINISHED_HTML } from '../../source/notebook-marks.ts'
import type { Extension } from '../dialects/types.ts'
import { idOf } from '../extensions/heading-ids.ts'
import { plainText } from '../plain-text.ts'

export const notebookCells: Extension = {
  tree({ tree, html, code }, doc) {
    // Jupyter draws each cell by itself, so that a `<center>` which is left open ends with its cell.
    const ends = new Set<Nodes>()
    let written = ''
    for (const node of html) {
      if (node.value !== CELL_END) written += node.value
      else [node.value, written] = [closingTags(written), '']
      if (node.value === '') ends.add(node)
    }
    tree.children = tree.children.filter((node) => !ends.has(node))
    for (const node of code) if (node.lang === FINISHED_HTML) Object.assign(node, { type: 'html', isFinished: true })
    doc.isEdited = true
  },
}

/** In Jupyter a heading's id is its text with hyphens for spaces, as in `#Next-Steps`. */
export const jupyterAnchors: Extension = {
  finish({ headings, html }) {
    const taken = new Set(headings.map(idOf))
    for (const { value } of html) visitTags(value, { tag: (tag) => void taken.add(valueOf(value, tag, 'id')) })
    for (const heading of headings) {
      const id = plainText(heading).trim().replace(/\s/g, '-')
      if (id === '' || taken.has(id)) continue
      taken.add(id)
      heading.children.push({ type: 'html', value: `<span id="${escapeHtml(id)}"></span>` })
    }
  },
}
