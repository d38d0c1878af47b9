// Takes the JavaScript out of MDX, and leaves Markdown, HTML and the components that become blocks.
import type { Extension } from '../../dialects/types.ts'
import type { Edit, Source } from '../../source.ts'
import { around, linesOf } from '../components/lines.ts'
import { isTag, scan, type Tag, type Token } from '../components/scan.ts'
import { asText, followsTex, replaced, stringIn, warnOfCode, warnOfComponent } from '../components/tags.ts'
import { asHtml } from './attributes.ts'
import { BLOCK_COMPONENT } from './blocks.ts'
import { fenceFor } from './code.ts'

const ELEMENTS = new Map(Object.entries({ Link: 'a', Details: 'details' }))

/** What a fence named `mdx-code-block` holds is MDX, which the fence only hides from other tools. */
export const mdxCodeBlocks: Extension = {
  trigger: /mdx-code-block/,
  rewrite(source) {
    const edits: Edit[] = []
    let isWrapper = false
    for (const { kind, text, offset } of linesOf(source.text)) {
      if (kind === 'opening') isWrapper = /^ *`{3,4} *mdx-code-block$/.test(text)
      if (isWrapper && (kind === 'opening' || kind === 'closing'))
        edits.push({ start: offset, end: offset + text.length, text: '' })
    }
    source.edit(edits)
  },
}

export const mdx: Extension = {
  rewrite(source) {
    const edits: Edit[] = []
    for (const token of scan(source.text, 'mdx'))
      if (token.start >= (edits.at(-1)?.end ?? 0)) for (const edit of editsFor(token, source)) edits.push(edit)
    source.edit(edits)
  },
}

function editsFor(token: Token, source: Source): Edit[] {
  if (isTag(token)) return editsForTag(token, source)
  if (token.type === 'esm') return replaced(token)
  const written = source.text.slice(token.start, token.end)
  const [before, after] = around(source.text, token)
  const endsHeading = /^[\s>]*#{1,6}\s/.test(before) && !after.trim()
  if (token.type === 'comment') {
    if (written.startsWith('{') && !written.endsWith('}')) {
      const cause = 'This comment is never closed, so it hides the rest of the page'
      source.report('warning', 'lost-text', { ...token, end: token.start + 3 }, cause, 'End it with `*/}`.')
    }
    const id = endsHeading && /^(?:\{\s*\/\*|<!--)\s*(#[^\s*>]+?)(?:\s|\*\/|-->)/.exec(written)?.[1]
    return replaced(token, id ? `{${id}}` : '')
  }
  // A heading's id, Goo's own actions, a callout's attributes and TeX are no JavaScript.
  if (/^\{(?:#|\{\s*(?:data|partial|comment)\b)/.test(written) || /^[\s>]*:::/.test(before)) return []
  if (followsTex(source.text, token.start)) return []
  const text = stringIn(written.slice(1, -1))
  if (text !== undefined)
    return replaced(
      token,
      /<(?:style|script)\b[^<>]*>\s*$/.test(source.text.slice(Math.max(0, token.start - 200), token.start))
        ? text
        : asText(text),
    )
  // One that may be text, as it was before Docusaurus 3, stays and gets its warning once math is known.
  if (!/<[a-z>]|=>/i.test(written)) return []
  warnOfCode(source, token)
  return replaced(token)
}

function editsForTag(tag: Tag, source: Source): Edit[] {
  const { name, partner } = tag
  const element = { start: tag.start, end: partner?.end ?? tag.end }
  if (/^head$/i.test(name) && partner) return replaced(element)
  if (/^[a-z][^.]*$/.test(name) || ELEMENTS.has(name)) return asHtml(tag, source, ELEMENTS.get(name))
  if (BLOCK_COMPONENT.test(name) && (name === 'TOCInline') === (tag.type === 'empty'))
    return replaced(
      tag,
      source.text
        .slice(tag.start, tag.end)
        .replace(/\n[ \t>]*(?!$)/g, ' ')
        .replace('\n', ' '),
    )
  const code = name === 'CodeBlock' && tag.type === 'open' && partner && fenceFor(tag, partner, source.text)
  if (code) return replaced(element, code)
  if (name && tag.type !== 'close') warnOfComponent(source, tag)
  return replaced(tag)
}

/** `{value}` is code to MDX, and text here. */
export const expressions: Extension = {
  trigger: /\{/,
  finish({ prose }, doc) {
    for (const { parent } of prose)
      for (const { type, position } of parent.children) {
        if (type !== 'text' || !position) continue
        const start = position.start.offset!
        const match = /(?<![\\{])\{(?!#)[^{}\n]{0,200}\}?/.exec(doc.source.slice(start, position.end.offset))
        if (!match) continue
        const cause = 'MDX runs what stands in braces, and Goo publishes it as text'
        const hint = 'Write its result instead, or `\\{` for a brace.'
        doc.warn('foreign-syntax', { offset: start + match.index, length: match[0].length }, cause, hint)
      }
  },
}
