// To Python-Markdown a block of HTML lasts to its closing tag, and to CommonMark to the next blank line. Adding and
// removing blank lines makes the two agree, and lets Markdown into an element that has the `markdown` attribute.
import type { Nodes } from 'mdast'
import { CodeFences } from '../../../source/code-fences.ts'
import { indentAfter, withoutIndent } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit } from '../../source.ts'

const HOLDS_TEXT = 'p|h[1-6]|li|dd|dt|td|th|legend|address|summary|figcaption'
const BLOCKS = `${HOLDS_TEXT}|div|details|figure|section|article|aside|header|footer|nav|main|center|blockquote|form|[duo]l|t(?:able|head|body|foot|r)|video|iframe`
const TAG = new RegExp(String.raw`<(/?)(${BLOCKS})(?=[\s>]|$)((?:"[^"<]*"|'[^'<]*'|[^<>"']){0,2000})(>?)`, 'gi')
const STARTS_HTML = new RegExp(String.raw`^(?:</?(?:${BLOCKS}|hr)(?:[\s/>]|$)|</?[a-z][^<>]*>$)`, 'i')
const VERBATIM = /^<(?:(script|style|pre|textarea)\b|!--)/i
const ATTRIBUTE = /\smarkdown(?:=(["']?)(1|block|span)\1)?(?=[\s/>]|$)/
const OPENS_TEXT = new RegExp(
  String.raw`<(?:(?:${HOLDS_TEXT})\s(?![^<>]*markdown=.?block)|\w+\s[^<>]*markdown=.?span)[^<>]*>$`,
  'i',
)

interface Element {
  name: string
  holdsMarkdown: boolean
  /** The margin of the HTML block that it opened in, and how much further in its lines may be. */
  margin: string
  dedent: number
}

export function rawHtml(readsMarkdown: boolean): Extension {
  return {
    trigger: /^[ \t]*</m,
    rewrite: (source) => source.edit(new HtmlBlocks(readsMarkdown).editsFor(source.text)),
    tree: readsMarkdown ? ({ tree }) => dropAttributes(tree) : undefined,
  }
}

class HtmlBlocks {
  readonly #edits: Edit[] = []
  readonly #open: Element[] = []
  /** The margin of the block that CommonMark is reading as HTML, if it is. */
  #margin?: string

  constructor(readonly readsMarkdown: boolean) {}

  editsFor(text: string): Edit[] {
    const fences = new CodeFences()
    let [next, lastEnd, lastLine, verbatimEnd] = [0, 0, '', '']
    for (const line of text.split('\n')) {
      const [offset, trimmed] = [next, line.trim()]
      next += line.length + 1
      if (!trimmed) continue
      const isCode = !verbatimEnd && fences.read(line)
      const start = offset + line.length - line.trimStart().length
      if (!verbatimEnd) this.#placeLine(line, { start: offset, end: start }, lastEnd, lastLine, !!isCode)
      const verbatim = isCode || verbatimEnd ? null : VERBATIM.exec(trimmed)
      if (verbatim) verbatimEnd = verbatim[1] ? `</${verbatim[1].toLowerCase()}` : '-->'
      if (!isCode && !verbatimEnd) this.#readTags(line, offset)
      if (verbatimEnd && line.toLowerCase().includes(verbatimEnd)) verbatimEnd = ''
      ;[lastEnd, lastLine] = [offset + line.length, trimmed]
    }
    return this.#edits
  }

  /** Decides whether a line goes on with the HTML above, whose last line ends at `lastEnd`. */
  #placeLine(
    line: string,
    indent: { start: number; end: number },
    lastEnd: number,
    lastLine: string,
    isFence: boolean,
  ): void {
    const [inner, margin, text] = [this.#open.at(-1), this.#margin, line.trim()]
    const isRaw = inner !== undefined && !inner.holdsMarkdown
    const followsBlank = indent.start > lastEnd + 1
    if (margin !== undefined && followsBlank) {
      if (isRaw && !isFence && Number(indentAfter(line, margin)) >= 4)
        this.#edits.push({ start: lastEnd, end: indent.start - 1, text: '' })
      else this.#margin = undefined
    } else if (margin !== undefined && (isFence || (!isRaw && lastLine.endsWith('>') && !text.startsWith('<')))) {
      this.#edits.push({ start: indent.start, end: indent.start, text: '\n' })
      this.#margin = undefined
    }
    if (this.#margin !== undefined) return
    const placed = inner ? withoutIndent(line, inner.margin, inner.dedent) : line
    const own = placed.slice(0, placed.length - line.trimStart().length)
    if (placed !== line) this.#edits.push({ ...indent, text: own })
    if (!isFence && STARTS_HTML.test(text)) this.#margin = own
  }

  #readTags(line: string, offset: number): void {
    if (this.#margin === undefined && (!this.#open.at(-1)?.holdsMarkdown || line.includes('`'))) return
    for (const { 0: tag, 1: slash, 2: written, 3: attributes, 4: bracket, index } of line.matchAll(TAG)) {
      const name = written!.toLowerCase()
      if (slash) {
        const at = this.#open.findLastIndex((each) => each.name === name)
        const [closed] = at < 0 ? [] : this.#open.splice(at)
        if (closed?.holdsMarkdown) this.#break(offset + index, (this.#margin = closed.margin))
        const end = index + tag.length
        if (closed?.margin === '' && this.#open.length === 0 && /^\s*[^\s<]/.test(line.slice(end, end + 99))) {
          this.#break(offset + end, '')
          this.#margin = undefined
          return
        }
      } else if (!attributes!.endsWith('/') && this.#open.length < 100) {
        const margin = this.#margin ?? this.#open.at(-1)?.margin ?? ''
        const holdsMarkdown = this.readsMarkdown && !!bracket && ATTRIBUTE.test(attributes!)
        const further = Math.max(0, Number(indentAfter(line, margin)))
        const dedent = !holdsMarkdown ? 0 : OPENS_TEXT.test(tag) ? Infinity : further
        this.#open.push({ name, holdsMarkdown, margin, dedent })
        if (!holdsMarkdown) continue
        const rest = line.slice(index + tag.length)
        this.#break(offset + index + tag.length, rest.trim() ? margin : '')
        this.#margin = undefined
      }
    }
  }

  #break(at: number, margin: string): void {
    this.#edits.push({ start: at, end: at, text: `\n\n${margin}` })
  }
}

/** The attribute is not HTML. Where its element holds only text, so must that text be no paragraph. */
function dropAttributes(node: Nodes): void {
  if (!('children' in node)) return
  node.children.forEach((child, index) => {
    if (child.type !== 'html') return dropAttributes(child)
    if (!child.value.includes('markdown')) return
    const [next, lastTag] = [node.children[index + 1], child.value.slice(child.value.lastIndexOf('<')).trimEnd()]
    if (next?.type === 'paragraph' && lastTag.length < 3000 && ATTRIBUTE.test(lastTag) && OPENS_TEXT.test(lastTag))
      next.data = { hName: 'span' }
    child.value = child.value.replace(/<[a-z][^<>]*>/gi, (tag) =>
      tag.replace(/"[^"]*"|\smarkdown(?:=(["']?)\w*\1)?(?=[\s/>])/g, (part) => (part.startsWith('"') ? part : '')),
    )
  })
}
