// A VitePress page is a Vue template. This takes out what only Vue can run, and leaves Markdown and HTML.
import { MARGIN } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit, Range, Source } from '../../source.ts'
import { around, linesOf } from '../components/lines.ts'
import { isTag, scan, type Tag, type Token } from '../components/scan.ts'
import { asText, attributeOf, followsTex, replaced, VOID, warnOfCode, warnOfComponent } from '../components/tags.ts'

const DIRECTIVE = /^(?:v-|[:@#])/
/** These only wrap what they hold. */
const WRAPPER = /^(?:template|ClientOnly|client-only)$/
/** Opens the `text` of a `<Badge>`, which is no part of a heading's id. */
export const BADGE = '<small class="badge">'

export const vue: Extension = {
  trigger: /<|\{\{/,
  rewrite(source) {
    const edits: Edit[] = []
    const verbatim = verbatimBlocks(source.text)
    let verbatimEnd = 0
    for (const token of scan(source.text, 'vue')) {
      while ((verbatim.at(-1)?.start ?? Infinity) < token.start)
        verbatimEnd = Math.max(verbatimEnd, verbatim.pop()!.end)
      if (token.start < (edits.at(-1)?.end ?? 0) || (token.start < verbatimEnd && token.type !== 'comment')) continue
      if (isTag(token) && attributeOf(token, 'v-pre') !== undefined) verbatimEnd = token.partner?.start ?? 0
      for (const edit of editsFor(token, source)) edits.push(edit)
    }
    source.edit(edits)
  },
}

/** Each `::: v-pre`, the last first. */
function verbatimBlocks(source: string): Range[] {
  const blocks: Range[] = []
  for (const { text, offset, kind } of source.includes('v-pre') ? linesOf(source) : []) {
    const last = blocks.at(-1)
    if (kind === 'text' && /^[\s>]*:{3,} *v-pre/.test(text)) blocks.push({ start: offset, end: Infinity })
    else if (kind === 'text' && last?.end === Infinity && /^[\s>]*:{3,}\s*$/.test(text)) last.end = offset
  }
  return blocks.reverse()
}

function editsFor(token: Token, source: Source): Edit[] {
  if (isTag(token)) return editsForTag(token, source)
  // An empty comment keeps the blocks around it as they were.
  if (token.type === 'comment') return replaced(token, '<!---->')
  const code = source.text.slice(token.start + 2, token.end - 2).trim()
  if (/^(?:data|partial|comment)\s+[\w"]|\\/.test(code) || followsTex(source.text, token.start)) return []
  const key = /^\$frontmatter\.([\w.]+)$/.exec(code)?.[1]
  if (key) return replaced(token, `{{ data post.${key} }}`)
  warnOfCode(source, token)
  return replaced(token)
}

function editsForTag(tag: Tag, source: Source): Edit[] {
  const { name, type, partner, attributes } = tag
  const opening = type === 'close' ? partner : tag
  if (!opening || (type === 'open' && !partner && !VOID.test(name) && !/^[A-Z]/.test(name))) return []
  const [before, after] = around(source.text, opening)
  const isForVue =
    name === 'script' || (name === 'style' && attributes.some((each) => /^(?:scoped|module|lang)$/.test(each.name)))
  const isHidden = ['v-if', 'v-show'].some((key) => attributeOf(tag, key) === 'false')
  if (isForVue || isHidden) return replaced({ start: tag.start, end: (partner ?? tag).end })
  if (name === 'Badge') {
    const text = attributeOf(opening, 'text')
    if (text && type === 'empty') return replaced(tag, `${BADGE}${asText(text)}</small>`)
    if (type !== 'empty') return replaced(tag, type === 'open' ? '<small>' : '</small>')
  }
  const code = attributes.filter((each) => DIRECTIVE.test(each.name))
  const isComponent = /^[A-Z]|-/.test(name) && !WRAPPER.test(name)
  const lost = code.find((each) => !/^(?:v-pre|v-slot|#)/.test(each.name))
  if (isComponent && type !== 'close') warnOfComponent(source, tag)
  else if (lost) warnOfCode(source, lost)
  if (!isComponent && !WRAPPER.test(name)) {
    const closing =
      type === 'empty' && !VOID.test(name) ? replaced({ start: tag.end - 2, end: tag.end }, `></${name}>`) : []
    return [
      ...code.flatMap((each) => replaced({ ...each, start: each.start - Number(source.text[each.start - 1] === ' ') })),
      ...closing,
    ]
  }
  if (type === 'open' && !partner) return replaced(tag)
  const element = before === MARGIN.exec(before)![0] && (!after.trim() || name === 'template') ? 'div' : 'span'
  return replaced(tag, { open: `<${element}>`, close: `</${element}>`, empty: `<${element}></${element}>` }[type])
}
