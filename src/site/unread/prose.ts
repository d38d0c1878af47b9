export interface Span {
  offset: number
  length: number
}

const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/
const LIST_ITEM = /^ {0,3}(?:[-*+:]|\d+[.)]|\[\^.*\]:)\s/
// In one paragraph. The bound keeps a paragraph of many lone backticks from taking quadratic time.
const CODE_SPAN = /(?<![`\\])(`{1,9})(?!`)(?:[^\n]|\n(?![ \t]*\n)){1,500}?(?<!`)\1(?!`)/g
const VERBATIM = /<(\/?)(?:pre|code|script|style)\b[^<>]*>|\{%-?\s*(end)?(?:raw|highlight)\b[^%{}]*%\}/gi

const blank = (text: string) => text.replace(/[^\n]/g, ' ')

/** Markdown with spaces in place of its code, near enough to tell an example of some syntax from a use of it. */
export function withoutCode(markdown: string): string {
  const text = withoutBlocks(markdown)
    .replace(CODE_SPAN, blank)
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
  let fence: string | undefined
  let isInList = false
  let mayStartCode = true
  const lines = markdown.split('\n').map((line) => {
    const mark = FENCE.exec(line)?.[1]
    if (fence !== undefined) {
      if (mark?.startsWith(fence) && line.trimEnd().endsWith(mark)) fence = undefined
      return blank(line)
    }
    const isEmpty = line.trim() === ''
    if (!isEmpty && mayStartCode && !isInList && /^( {4}|\t)/.test(line)) return blank(line)
    isInList = LIST_ITEM.test(line) || (isInList && !(mayStartCode && /^\S/.test(line)))
    mayStartCode = isEmpty
    fence = mark
    return mark ? blank(line) : line
  })
  return lines.join('\n')
}
