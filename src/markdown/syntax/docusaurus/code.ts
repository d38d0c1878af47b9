import type { Extension } from '../../dialects/types.ts'
import type { LineMark } from '../../nodes.ts'

const DIRECTIVE =
  /^(?:\/\/|\{? ?\/\*|#|<!--|--|;;|%|'|rem\b|!|\(\*|\*>)\s*highlight-(next-line|start|end)\s*(?:\*\/ ?\}?|-->|\*\))?$/i

/** A comment such as `// highlight-next-line` marks lines, and is not shown. Ranges after the fence turn this off. */
export const highlightComments: Extension = {
  trigger: /highlight-/,
  code(node) {
    if (node.options?.marks || !node.value.includes('highlight-')) return
    const lines: string[] = []
    const marks: (LineMark | undefined)[] = []
    let [isNext, isInRange] = [false, false]
    for (const line of node.value.split('\n')) {
      const directive = line.length < 500 ? DIRECTIVE.exec(line.trim())?.[1] : undefined
      if (directive === 'next-line') isNext = true
      else if (directive) isInRange = directive === 'start'
      else {
        lines.push(line)
        marks.push(isNext || isInRange ? 'marked' : undefined)
        isNext = false
      }
    }
    node.value = lines.join('\n')
    if (marks.includes('marked')) (node.options ??= {}).marks = marks
  },
}
