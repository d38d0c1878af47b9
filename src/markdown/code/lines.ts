// Line numbers, marked lines and the caption of a block of code.
import type { Code } from 'mdast'
import type { CodeOptions, LineMark } from '../nodes.ts'
import { escapeText } from '../write/escape.ts'

/** All that follows the fence. */
export const infoOf = ({ lang, meta }: Code): string => `${lang ?? ''} ${meta ?? ''}`

/** The `2,4-5` of `js {2,4-5}`. */
export const bracedRanges = (info: string): string => /\{([\d\s,-]+)\}/.exec(info)?.[1] ?? ''

/** Marks the lines in ranges such as `2,4-5`, counted from 1. */
export function markLines(node: Code, ranges: string): void {
  if (!ranges) return
  const marks = ((node.options ??= {}).marks ??= new Array<LineMark | undefined>(node.value.split('\n').length))
  for (const [, first, last = first] of ranges.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g))
    marks.fill('marked', Math.max(0, Number(first) - 1), Number(last))
}

/** Numbers are attributes, for a stylesheet to draw, so that they are never copied or searched. */
export function withLines(html: string, { firstLine, marks }: CodeOptions): string {
  if (firstLine === undefined && !marks) return html
  return splitLines(html)
    .map((line, index) => {
      const mark = marks?.[index]
      const number = firstLine === undefined ? '' : ` data-line="${firstLine + index}"`
      if (mark) return `<mark class="line${mark === 'marked' ? '' : ` ${mark}`}"${number}>${line}</mark>`
      return number ? `<span class="line"${number}>${line}</span>` : line
    })
    .join('')
}

export function withCaption(block: string, { caption }: CodeOptions): string {
  return caption ? `<figure class="code-block"><figcaption>${escapeText(caption)}</figcaption>${block}</figure>` : block
}

/** The lines of coloured code, each with its line end, and with spans that close within it. */
function splitLines(html: string): string[] {
  const open: string[] = []
  return html.split('\n').flatMap((text, index, all) => {
    const start = open.join('')
    for (const [tag] of text.matchAll(/<[^>]*>/g)) void (tag === '</span>' ? open.pop() : open.push(tag))
    const line = (start + text + '</span>'.repeat(open.length)).replace(/<span[^>]*><\/span>/g, '')
    return index < all.length - 1 ? [`${line}\n`] : line.replace(/<[^>]*>/g, '') ? [line] : []
  })
}
