// GitBook's `{% name key="value" %}`. Those that are blocks get a line each, and the rest become Markdown.
import { decodeHTML } from 'entities/decode'
import { blanked, MARGIN } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit, Range, Source } from '../../source.ts'
import { around, codeBlocksOf, lineAfterFence } from '../components/lines.ts'
import { perText } from '../components/per-text.ts'
import { asText, replaced } from '../components/tags.ts'

const TAG = String.raw`\{%-?\s{0,9}(?<end>end)?(?<name>[a-z][\w-]{0,40})(?![\w-])(?<rest>(?:[^%]|%(?!\})){0,2000})%\}`
/** Comments, escapes and code spans come first, so that a tag in one of them is passed over. */
const TOKEN = new RegExp(
  String.raw`<!--|\\.|(?<!\x60)(\x60{1,9})[^\x60\n][^\n]{0,1000}?(?<!\x60)\1(?!\x60)|${TAG}`,
  'g',
)

export const BLOCKS = /^(?:hint|tabs|tab|code|stepper|step)$/
/** These only lay out what they hold. */
const WRAPPERS = /^(?:content-ref|columns|column|updates|raw)$/
const LINKS = /^(?:embed|file|page-ref)$/

interface Tag extends Range {
  /** Empty for a comment. */
  name: string
  isEnd: boolean
  rest: string
}

export function valueIn(attributes: string, key: string): string | undefined {
  const [, double, single] = new RegExp(String.raw`\s${key}=(?:"((?:[^"\\]|\\.)*)"|'([^']*)')`).exec(attributes) ?? []
  const value = double ?? single
  return value && decodeHTML(value.replace(/\\([!-/:-@[-`{-~])/g, '$1'))
}

function tagsOf(text: string): Tag[] {
  let codeEnd = codeBlocksOf(text, false)
  const lastClosing = text.lastIndexOf('-->')
  const tags: Tag[] = []
  TOKEN.lastIndex = 0
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { name = '', end, rest = '' } = match.groups!
    const isComment = match[0] === '<!--' && match.index < lastClosing
    const inCodeTo = codeEnd(match.index)
    if (inCodeTo !== undefined) TOKEN.lastIndex = inCodeTo
    else if (name || isComment) {
      if (isComment) TOKEN.lastIndex = text.indexOf('-->', match.index) + 3
      const next = lineAfterFence(text, match.index, TOKEN.lastIndex)
      if (next) codeEnd = codeBlocksOf(text, false, next)
      tags.push({ name, isEnd: !!end, rest, start: match.index, end: TOKEN.lastIndex })
    }
  }
  return tags
}

export const tags: Extension = {
  trigger: /\{%|<!--/,
  rewrite(source) {
    const edits: Edit[] = []
    const conditions: Tag[] = []
    let isRaw = false
    for (const tag of tagsOf(source.text)) {
      if (tag.name === 'raw' && conditions.length === 0) isRaw = !tag.isEnd
      const hides = /^(?:if|comment)$/.test(tag.name)
      if (isRaw && tag.name && tag.name !== 'raw') edits.push({ start: tag.start, end: tag.start + 1, text: '&#123;' })
      else if (hides && !tag.isEnd) conditions.push(tag)
      else if (hides && conditions.length === 1) edits.push(hide(conditions.pop()!, tag.end, source))
      else if (hides) conditions.pop()
      else if (conditions.length === 0) edits.push(...editsFor(tag, source))
    }
    if (conditions[0]) {
      const cause = 'This block is never closed, so it hides the rest of the page'
      source.report('warning', 'lost-text', conditions[0], cause, 'Add the line that closes it.')
      edits.push(hide(conditions[0], source.text.length, source))
    }
    source.edit(edits)
  },
}

function hide(tag: Tag, end: number, source: Source): Edit {
  const cause = 'GitBook shows this only to some visitors, so Goo leaves it out'
  if (tag.name === 'if')
    source.report('warning', 'foreign-syntax', tag, cause, 'To show it to all, delete the `if` and its `endif`.')
  return { start: tag.start, end, text: '' }
}

function editsFor(tag: Tag, source: Source): Edit[] {
  const { name, isEnd, rest, start, end } = tag
  const [before, after] = around(source.text, tag)
  const [margin] = MARGIN.exec(before)!
  const gap = `\n${blanked(margin)}`
  if (!name) return replaced(tag, '<!---->')
  if (BLOCKS.test(name)) {
    const line = `{% ${isEnd ? 'end' : ''}${name}${rest.replaceAll('\n', ' ').trimEnd()} %}`
    const spaces = after.length - after.trimStart().length
    return [{ start, end: end + spaces, text: (before === margin ? '' : gap) + line + (after.trim() ? gap : '') }]
  }
  if (isEnd || WRAPPERS.test(name)) return replaced(tag)
  if (name === 'update') return replaced(tag, `${gap}*${asText(valueIn(rest, 'date') ?? '…')}*${gap}`)
  const url = LINKS.test(name) && /\s(?:url|src|page)="<?([^"<>\n]+)>?"/d.exec(source.text.slice(start, end))
  if (url) {
    // The address stays where it is, so that a broken one is reported there.
    const [from, to] = url.indices![1]!
    const text = valueIn(rest, 'caption') || (name === 'file' ? url[1]!.split('/').at(-1)! : decodeHTML(url[1]!))
    return [
      { start, end: start + from, text: `${gap}[${asText(text)}](<` },
      { start: start + to, end, text: `>)${gap}` },
    ]
  }
  const cause = `Goo has no \`${name}\` block, so only what it holds is shown`
  source.report('warning', 'foreign-syntax', tag, cause, 'Write what it draws in Markdown or HTML.')
  return replaced(tag)
}

const starts = perText((text) => new Set(tagsOf(text).map(({ start }) => start)))

/** `{% include "FILE" %}`, which is how GitBook writes reusable content. */
export const includes: Extension = {
  include: {
    pattern: /\{%\s{0,9}include\s{1,9}"(?!https?:)([^"\n]{1,1000})"\s{0,9}%\}/g,
    trigger: 'include',
    hint: 'Correct the path: it starts at the folder of this file.',
    read: (match) => (starts(match.input)?.has(match.index) ? [{ path: match[1]! }] : undefined),
  },
}
