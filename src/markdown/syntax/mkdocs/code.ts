import { addAttributes } from '../../attributes.ts'
import { paint } from '../../code/classes.ts'
import { grammarOf, languageOf } from '../../code/grammars.ts'
import type { Extension } from '../../dialects/types.ts'

/** No grammar takes long over so little. */
const LONGEST_COLOURED = 300

/** `#!python` or `:::python` at the start of a code span names its language. */
export const inlineLanguages: Extension = {
  trigger: /`(?:#!|:::)/,
  tree({ inlineCode }, _doc, { highlight }) {
    for (const node of inlineCode) {
      const [mark, language] = /^(?:#!|:{3,})([\w#.+-]{1,40})\s+(?=\S)/.exec(node.value) ?? []
      if (!mark) continue
      node.value = node.value.slice(mark.length)
      addAttributes(node, { className: [`language-${language}`] })
      const known = highlight === 'classes' && node.value.length <= LONGEST_COLOURED && languageOf(language!)
      if (known) node.data!.hChildren = [{ type: 'raw', value: paint(grammarOf(known)(node.value), '') }]
    }
  },
}

/** So does either on the first line of indented code. */
export const firstLineLanguages: Extension = {
  code(node) {
    const [line, language] = (!node.lang && /^(?:#!|:{2,})([\w#.+-]{1,40})(?: +hl_lines=.*)?\n/.exec(node.value)) || []
    if (line) Object.assign(node, { lang: language, value: node.value.slice(line.length) })
  },
}

/** `linenums: true` numbers every block, but for one that says `linenums="0"`. */
export function lineNumbers(byDefault: boolean): Extension {
  return {
    code(node) {
      if (node.options?.firstLine === 0) delete node.options.firstLine
      else if (byDefault) (node.options ??= {}).firstLine ??= 1
    },
  }
}
