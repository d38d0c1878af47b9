import type { Extension } from '../../dialects/types.ts'
import type { Document } from '../../document.ts'
import { replaceInProse } from '../../prose.ts'

const DEFINITION = /^\*\[([^\\\]]{1,200})\] ?:(.*)/
const WORD = String.raw`[\p{L}\p{N}_]`

const defined = new WeakMap<Document, Map<string, string>>()

/** `*[HTML]: Hypertext Markup Language`, anywhere in the post, explains each use of the word. */
export const abbreviations: Extension[] = [
  {
    trigger: /\*\[/,
    block(line) {
      const [, word, title = ''] = DEFINITION.exec(line) ?? []
      if (!word?.trim()) return undefined
      return {
        node({ doc }) {
          if (!defined.has(doc)) defined.set(doc, new Map())
          defined.get(doc)!.set(word.trim(), title.trim().replace(/^(?:''|"")$/, ''))
          return []
        },
      }
    },
  },
  {
    tree({ prose }, doc) {
      const titles = defined.get(doc)
      if (!titles) return
      const words = [...titles.keys()].filter((word) => titles.get(word)).sort((a, b) => b.length - a.length)
      if (words.length === 0) return
      const escaped = words.map((word) => word.replace(/[$()*+./?[^{|}]/g, '\\$&'))
      const pattern = new RegExp(`(?<!${WORD})(?:${escaped.join('|')})(?!${WORD})`, 'gu')
      for (const { parent } of prose) {
        replaceInProse(parent, doc, pattern, ({ match: [value], offset, position }) => {
          const title = titles.get(value)!
          doc.willRepeat(title.length, { offset, length: value.length })
          return [{ type: 'text', value, position, data: { hName: 'abbr', hProperties: { title } } }]
        })
      }
    },
  },
]
