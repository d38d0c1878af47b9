// Temml leaves an equation's number to a stylesheet, and `\ref` and `\eqref` to a script.
import { spanOf, type Document } from '../document.ts'
import type { Formula } from '../nodes.ts'

const PART = /<mtr(?: id="([^"]*)")?|<\/mtr>|<span class="tml-eqn"><\/span>|<mtext class="tml-tag">([^]*?)<\/mtext>/g
const REFERENCE = /<a href='#([^']*)' class="tml-ref( tml-eqref)?"><\/a>/g

const LABEL = /(?<=\\(label|ref|eqref)\s{0,9}\{)[^{}#]{1,200}(?=\})/g

/** Temml's id for a label is only its letters and digits, so `eq:1.1` and `eq:11` would be one. This renames the later. */
export function labelIds(formulas: Formula[]): (tex: string) => string {
  const ids = new Map<string, string>()
  const taken = new Set([''])
  const idOf = (label: string) => {
    if (ids.has(label)) return ids.get(label)!
    const plain = label.replace(/[^\w-]/g, '')
    let id = plain
    for (let count = taken.size; taken.has(id); count++) id = `${plain || 'eq'}-${count}`
    taken.add(id)
    ids.set(label, id === plain ? label : id)
    return ids.get(label)!
  }
  for (const { node } of formulas)
    for (const [label, command] of node.value.matchAll(LABEL)) if (command === 'label') idOf(label)
  return (tex) => tex.replace(LABEL, idOf)
}

/** The MathML of a post's formulas, with the numbers written in. */
export function withNumbers(
  mathml: (string | undefined)[],
  formulas: Formula[],
  doc: Document,
): (string | undefined)[] {
  const numbers = new Map<string, string>()
  /** The labels of the rows that are open: a matrix may stand within an equation. */
  const rows: (string | undefined)[] = []
  let last = 0
  const number = (part: string, label?: string, tag?: string) => {
    if (part.startsWith('<mtr')) rows.push(label)
    else if (part === '</mtr>') rows.pop()
    else {
      const shown = tag?.replace(/<[^>]*>/g, '').replace(/^\((.*)\)$/, '$1') ?? String(++last)
      if (rows.at(-1)) numbers.set(rows.at(-1)!, shown)
      if (tag === undefined) return `(${shown})`
    }
    return part
  }
  const numbered = mathml.map((html) => html?.replace(PART, number))
  return numbered.map((html, index) =>
    html?.replace(REFERENCE, (_link, label: string, inBrackets?: string) => {
      const shown = numbers.get(label) ?? '???'
      const text = inBrackets ? `(${shown})` : shown
      if (numbers.has(label)) return `<mtext><a href="#${label}">${text}</a></mtext>`
      const hint = 'Put its `\\label` in an `equation` or `align` of this post, or beside a `\\tag`.'
      doc.warn('bad-math', spanOf(formulas[index]!.node), 'This refers to no numbered equation', hint)
      return `<mtext>${text}</mtext>`
    }),
  )
}
