import { blanked, MARGIN } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { LineMark } from '../../nodes.ts'
import { around } from '../components/lines.ts'
import type { Tag } from '../components/scan.ts'
import { attributeOf, FENCE, stringIn } from '../components/tags.ts'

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

/** `<CodeBlock>` around a string or plain text. */
export function fenceFor(tag: Tag, closing: Tag, text: string): string | undefined {
  const inner = text.slice(tag.end, closing.start).trim()
  const code = /^\{[^]*\}$/.test(inner) ? stringIn(inner.slice(1, -1)) : /[{<]/.test(inner) ? undefined : inner
  if (code === undefined) return undefined
  const margin = blanked(MARGIN.exec(around(text, tag)[0])![0])
  return `\n${openingFence(tag)}\n${code.replace(/\n$/, '')}\n${FENCE}\n`.replaceAll('\n', `\n${margin}`)
}

export function openingFence(tag: Tag): string {
  const [language, title, more, numbers] = ['language', 'title', 'metastring', 'showLineNumbers'].map((name) =>
    attributeOf(tag, name)?.replace(/[\n"]/g, ' '),
  )
  const info = [title && `title="${title}"`, more, numbers !== undefined && `showLineNumbers=${Number(numbers) || 1}`]
  return [FENCE + (language || 'text'), ...info].filter(Boolean).join(' ')
}
