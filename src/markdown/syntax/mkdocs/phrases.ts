// Marks around a phrase.
import type { Extension } from '../../dialects/types.ts'
import { startOf } from '../../document.ts'
import { replaceInProse, replaceSpans } from '../../prose.ts'
import type { Range } from '../../source.ts'

const WORD = /[\p{L}\p{N}]/u

/** Runs of `width` marks, in pairs. A pair of two marks stands around words; a pair of one, around no space. */
function paired(mark: '=' | '\\^', width: 1 | 2, tag: string): Extension {
  const run = new RegExp(`(?<!${mark})${mark}{${width}}(?!${mark})`, 'g')
  return {
    trigger: new RegExp(`${mark}{${width}}`),
    prose(parent, doc) {
      const { source } = doc
      const tags: (Range & { value: string })[] = []
      let open: Range | undefined
      replaceInProse(parent, doc, run, ({ offset: start }) => {
        const end = start + width
        const [before, after] = [source.charAt(start - 1), source.charAt(end)]
        if (open && width === 1 && /(?<!\\)\s/.test(source.slice(open.end, start))) open = undefined
        if (open && /\S/.test(before) && (width === 1 || !WORD.test(after))) {
          tags.push({ ...open, value: `<${tag}>` }, { start, end, value: `</${tag}>` })
          open = undefined
        } else if (/\S/.test(after) && (width === 1 ? before !== '[' : !WORD.test(before))) open = { start, end }
        return undefined
      })
      if (tags.length > 0)
        replaceSpans(parent, doc, tags, ({ start, end, value }) => ({
          type: 'html',
          value,
          position: doc.position(start, end),
        }))
    },
  }
}

export const mark = paired('=', 2, 'mark')
export const insert = paired('\\^', 2, 'ins')
export const superscript = paired('\\^', 1, 'sup')

/** The parser strikes out `~a~` and `~~a~~`. Here the first may be a subscript, and either may be only text. */
export function tildes({ subscript, strikes }: { subscript: boolean; strikes: boolean }): Extension {
  return {
    trigger: /~/,
    prose(parent, doc) {
      if (parent.type !== 'delete' || parent.data) return
      const value = doc.source.startsWith('~~', startOf(parent)) ? '~~' : '~'
      if (value === '~~' && strikes) return
      const hasSpace = parent.children.some((child) => child.type === 'text' && /(?<!\\)\s/.test(child.value))
      const isSubscript = subscript && value === '~' && !hasSpace
      parent.data = { hName: isSubscript ? 'sub' : 'span' }
      if (!isSubscript) parent.children = [{ type: 'text', value }, ...parent.children, { type: 'text', value }]
    },
  }
}
