import { blanked, MARGIN } from '../../blocks/margins.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit } from '../../source.ts'
import { linesOutsideCode } from './indentation.ts'

const SPACES = /[ \t]*/y

/** What follows a comment on its line is Markdown. To CommonMark it is so only on the next line. */
export const textAfterComments: Extension = {
  trigger: /-->[ \t]*\S/,
  rewrite(source) {
    const { text } = source
    const edits: Edit[] = []
    let next = 0
    for (const { line, offset } of linesOutsideCode(text)) {
      const [margin] = MARGIN.exec(line)!
      if (offset < next || !line.startsWith('<!--', margin.length)) continue
      let end = (next = offset + margin.length)
      while (text.startsWith('<!--', next)) {
        const closing = text.indexOf('-->', next + 2)
        SPACES.lastIndex = end = closing < 0 ? text.length : closing + 3
        next = end + SPACES.exec(text)![0].length
      }
      if (next < text.length && text[next] !== '\n') edits.push({ start: end, end: next, text: `\n${blanked(margin)}` })
    }
    source.edit(edits)
  },
}

export const withoutComments: Extension = {
  trigger: /<!--/,
  tree({ html }) {
    for (const node of html) node.value = node.value.replace(/<!--[^]*?(?:-->|$)/g, '')
  },
}
