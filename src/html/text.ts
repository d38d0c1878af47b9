import { decodeHTML } from 'entities/decode'
import { BLOCKS } from './elements.ts'
import { visitTags } from './tags.ts'

const UNSEEN = new Set(['script', 'style', 'template', 'annotation'])

/** The words that a reader sees in HTML, on one line. */
export const textOfHtml = (html: string): string => untrimmedTextOf(html).replace(/\s+/g, ' ').trim()

/** As `textOfHtml`, with white space as it is written, for a piece of a longer text. A block or `<br>` adds a space. */
export function untrimmedTextOf(html: string): string {
  let text = ''
  let unseen = 0
  visitTags(html, {
    tag({ name }) {
      if (UNSEEN.has(name)) unseen++
      else if (BLOCKS.has(name)) text += ' '
    },
    close(name) {
      if (UNSEEN.has(name) && unseen > 0) unseen--
      else if (BLOCKS.has(name)) text += ' '
    },
    text(start, end) {
      if (unseen === 0) text += decodeHTML(html.slice(start, end))
    },
  })
  return text
}
