// MDX has no indented code and no raw HTML: Markdown goes on inside any element, however far it is indented.
import type { Nodes } from 'mdast'
import { blanked, MARGIN, withoutIndent } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit, Source } from '../../source.ts'
import { linesOf } from '../components/lines.ts'
import { isTag, scan, type Tag } from '../components/scan.ts'
import { BLOCK_COMPONENT } from './blocks.ts'

export const noIndentedCode: Extension = {
  trigger: /^(?: {2}|\t)/m,
  rewrite(source) {
    warnOfIndentedCode(source)
    const edits: Edit[] = []
    for (const { text, offset, kind, indent, excess, inherited } of linesOf(source.text)) {
      const columns = Math.min(indent, excess + inherited)
      const moved = kind === 'blank' ? text : withoutIndent(text, ' '.repeat(indent - columns), columns)
      const kept = text.trimStart().length
      if (moved !== text)
        edits.push({ start: offset, end: offset + text.length - kept, text: moved.slice(0, moved.length - kept) })
    }
    source.edit(edits)
  },
}

/** Outside an element, nobody indents a paragraph this far but to make it code, as it was before Docusaurus 3. */
function warnOfIndentedCode(source: Source): void {
  if (!/\n[ \t]*\n(?: {4}|\t)/.test(source.text)) return
  const tags = scan(source.text, 'mdx').filter(isTag).reverse()
  let [elementEnd, isAfterBlank, wasIndented] = [0, true, false]
  for (const { text, offset, kind, excess } of linesOf(source.text)) {
    const end = offset + text.length
    while ((tags.at(-1)?.start ?? Infinity) < offset) elementEnd = Math.max(elementEnd, tags.pop()!.partner?.end ?? 0)
    const isCode = kind === 'text' && excess >= 4 && offset >= elementEnd && !/^\s*(?:[-*+] |\d+\. |:::)/.test(text)
    if (isCode && isAfterBlank && !wasIndented) {
      const cause = 'Indented text is no code since Docusaurus 3, so this is read as Markdown'
      const hint = 'Put it between lines of three backticks, or remove the indentation.'
      source.report('warning', 'foreign-syntax', { start: end - text.trimStart().length, end }, cause, hint)
    }
    isAfterBlank = kind === 'blank'
    if (!isAfterBlank) wasIndented = excess >= 4
  }
}

const HOLDS_TEXT = 'p|h[1-6]|summary|figcaption|caption|legend|dt'
const BLOCK = new RegExp(
  `^(?:${HOLDS_TEXT}|div|details|figure|section|article|aside|header|footer|nav|main|center|blockquote|form|[duo]l|li|dd|t(?:able|head|body|foot|[rdh])|col(?:group)?|video|source|iframe|hr)$`,
)
const OPENS_TEXT = new RegExp(`^<(?:${HOLDS_TEXT}|a|b|i|em|strong|span|small|code|button|label)(?:\\s[^\\n]*)?>$`)
const NO_MARKDOWN = /^(?:svg|math|pre|script|style|textarea|select)$/
/** Starts text that shares its line with an element's tag, and so is no paragraph. */
const INLINE = '<goo-inline>'

/** Blank lines around tags end the raw HTML that CommonMark would read. */
export const markdownInElements: Extension = {
  trigger: /</,
  rewrite(source) {
    const tags = scan(source.text, 'mdx').filter(isTag)
    const edits: Edit[] = []
    let [next, rawEnd] = [0, 0]
    for (const { text, offset } of linesOf(source.text)) {
      const own: Tag[] = []
      for (; (tags[next]?.start ?? Infinity) < offset + text.length; next++) {
        const tag = tags[next]!
        if (tag.start < rawEnd) continue
        if (NO_MARKDOWN.test(tag.name)) rawEnd = tag.partner?.end ?? 0
        own.push(tag.start < rawEnd ? { ...tag, end: rawEnd } : tag)
      }
      if (own.length > 0) for (const edit of breaksIn(text, offset, own)) edits.push(edit)
    }
    source.edit(edits)
  },
  tree: ({ tree }) => unwrapText(tree),
}

function breaksIn(line: string, offset: number, tags: Tag[]): Edit[] {
  const [margin] = MARGIN.exec(line)!
  const [from, to] = [offset + margin.length, offset + line.trimEnd().length]
  const first = tags[0]!
  const isAlone = first.start === from && first.end >= to
  const opensHtml = first.start === from && (BLOCK.test(first.name) || BLOCK_COMPONENT.test(first.name))
  const blocks = tags.filter(({ name }) => isAlone || BLOCK_COMPONENT.test(name) || (opensHtml && BLOCK.test(name)))
  const gap = `\n${blanked(margin)}`
  const edits: Edit[] = []
  for (const [index, { name, start, end }] of blocks.entries()) {
    // A component's line is read as a block's, which needs no blank line.
    const isComponent = BLOCK_COMPONENT.test(name)
    if (start > from) edits.push({ start, end: start, text: gap + gap })
    else if (!isComponent && margin === blanked(margin)) edits.push({ start, end: start, text: gap })
    const rest = line.slice(end - offset, (blocks[index + 1]?.start ?? to) - offset)
    const spaces = rest.length - rest.trimStart().length
    if (rest.trim()) edits.push({ start: end, end: end + spaces, text: gap + gap + (isComponent ? '' : INLINE) })
    else if (!isComponent && end >= to) edits.push({ start: end, end, text: gap })
  }
  return edits
}

function unwrapText(parent: Nodes): void {
  if (!('children' in parent)) return
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'paragraph') {
      unwrapText(node)
      continue
    }
    const [first, before] = [node.children[0], parent.children[index - 1]]
    const isMarked = first?.type === 'html' && first.value === INLINE
    if (isMarked) node.children.shift()
    if (isMarked || (before?.type === 'html' && OPENS_TEXT.test(before.value) && !before.value.includes('</')))
      node.data = { hName: 'span' }
  }
}
