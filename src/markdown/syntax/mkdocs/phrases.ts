// Marks around a phrase.
import type { Extension } from '../../dialects/types.ts'
import { startOf } from '../../document.ts'
import { hasText, replaceInProse, replaceSpans } from '../../prose.ts'
import type { Range } from '../../source.ts'

const WORD = /[\p{L}\p{N}]/u

/** Whether a run of marks can open or close a phrase, by the characters on each side of it. */
interface Sides {
  opens(before: string, after: string): boolean
  closes(before: string, after: string): boolean
}

const isSolid = (character: string) => /\S/.test(character)
const AROUND_WORDS: Sides = {
  opens: (before, after) => isSolid(after) && !WORD.test(before),
  closes: (before, after) => isSolid(before) && !WORD.test(after),
}
const AROUND_TEXT: Sides = { opens: (before, after) => isSolid(after) && before !== '[', closes: isSolid }
const touches = (before: string, after: string) => isSolid(before + after)

/** Runs of `width` marks, in pairs. A pair of single marks stands around no space. */
function paired(mark: string, width: 1 | 2, tag: string, sides: Sides): Extension {
  const run = new RegExp(`(?<!${mark})${mark}{${width}}(?!${mark})`, 'g')
  const trigger = new RegExp(`${mark}{${width}}`)
  return {
    trigger,
    prose(parent, doc) {
      if (!hasText(parent, trigger)) return
      const { source } = doc
      const tags: (Range & { value: string })[] = []
      let open: Range | undefined
      replaceInProse(parent, doc, run, ({ offset: start }) => {
        const end = start + width
        const [before, after] = [source.charAt(start - 1), source.charAt(end)]
        if (open && width === 1 && /(?<!\\)\s/.test(source.slice(open.end, start))) open = undefined
        if (open && sides.closes(before, after)) {
          tags.push({ ...open, value: `<${tag}>` }, { start, end, value: `</${tag}>` })
          open = undefined
        } else if (sides.opens(before, after)) open = { start, end }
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

export const mark = paired('=', 2, 'mark', AROUND_WORDS)
export const insert = paired('\\^', 2, 'ins', AROUND_WORDS)
export const superscript = paired('\\^', 1, 'sup', AROUND_TEXT)

/** The pairs of `**` that CommonMark leaves as text, such as `**注意：**这` and, without `betterem`, `**Note: **a`. */
export const looseStrong = (allowsSpaces: boolean) =>
  paired('\\*', 2, 'strong', allowsSpaces ? { opens: touches, closes: touches } : AROUND_TEXT)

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
