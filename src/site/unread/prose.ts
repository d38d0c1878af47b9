import { CodeFences } from '../../source/code-fences.ts'

export interface Span {
  offset: number
  length: number
}

const LIST_ITEM = /^ *(?:[-*+:]|\d+[.)]|\[\^.*\]:)\s {0,3}/
// In one paragraph. The bound keeps a paragraph of many lone backticks from taking quadratic time.
const CODE_SPAN = /(?<![`\\])(`{1,9})(?!`)(?:[^\n]|\n(?![ \t]*\n)){1,500}?(?<!`)\1(?!`)/g
const VERBATIM = /<(\/?)(?:pre|code|script|style)\b[^<>]*>|\{%-?\s*(end)?(?:raw|highlight)\b[^%{}]*%\}/gi

const DIAGRAM = /<div class=["']?mermaid\b[^]*?(?:<\/div>|$)/g

const blank = (text: string) => text.replace(/[^\n]/g, ' ')

/** Markdown with spaces in place of its code, near enough to tell an example of some syntax from a use of it. */
export function withoutCode(markdown: string): string {
  const text = withoutBlocks(markdown)
    .replace(CODE_SPAN, blank)
    .replace(DIAGRAM, blank)
    .replace(/\\[{<%]/g, blank)
  let result = ''
  let opensAt: number | undefined
  for (const { 0: tag, 1: slash, 2: end, index } of text.matchAll(VERBATIM)) {
    if (!slash && !end) opensAt ??= index
    else if (opensAt !== undefined) {
      result += text.slice(result.length, opensAt) + blank(text.slice(opensAt, index + tag.length))
      opensAt = undefined
    }
  }
  return result + text.slice(result.length)
}

function withoutBlocks(markdown: string): string {
  const fences = new CodeFences()
  /** Where the text of the last list item starts, or nought outside a list. */
  let margin = 0
  let mayStartCode = true
  const lines = markdown.split('\n').map((line) => {
    if (fences.open && fences.read(line)) return blank(line)
    const isEmpty = line.trim() === ''
    const indent = /^\s*/.exec(line)![0].replaceAll('\t', '    ').length
    if (!isEmpty && mayStartCode && indent >= margin + 4) return blank(line)
    margin = LIST_ITEM.exec(line)?.[0].length ?? (mayStartCode && /^\S/.test(line) ? 0 : margin)
    mayStartCode = isEmpty
    return fences.read(line) ? blank(line) : line
  })
  return lines.join('\n')
}
