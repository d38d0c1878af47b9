// Where Python-Markdown and CommonMark disagree on what a heading is.
import type { Heading } from 'mdast'
import type { Extension } from '../../dialects/types.ts'
import { trimEnd } from '../../prose.ts'
import type { Edit } from '../../source.ts'
import { linesOutsideCode } from './indentation.ts'

/** A lone `#` before a number or a sign is more often `#12` or `#!/bin/sh`. */
const TIGHT = /^(?:#{2,6}(?=[^ \t#])|#(?=[\p{L}`*[\u00a0\u3000]|\d+\.))/u

/** `##Heading`, with no space or with one of another kind. */
export const tightHeadings: Extension = {
  trigger: /^#+[^ \t\n#]/m,
  block(line) {
    const depth = TIGHT.exec(line)?.[0].length as Heading['depth'] | undefined
    if (!depth) return undefined
    const start = line.length - line.slice(depth).trimStart().length
    let end = line.trimEnd().length
    while (line[end - 1] === '#') end--
    return {
      title: { start, end: Math.max(start, end) },
      node: ({ title, position }) => ({ type: 'heading', depth, children: title, position }),
    }
  },
}

/** `## Name ## {: #id }`, once the attributes are read. */
export const hashesBeforeAttributes: Extension = {
  trigger: /#[ \t]+\{/,
  tree({ headings }) {
    for (const heading of headings) {
      const last = heading.children.at(-1)
      if (!heading.data || last?.type !== 'text') continue
      last.value = last.value.replace(/(?:^| )#{1,6}$/, '')
      trimEnd(heading)
    }
  },
}

/** Only a single line can be underlined. Below a longer paragraph, `---` is a rule. */
export const rulesBelowParagraphs: Extension = {
  trigger: /^[ \t]*---/m,
  rewrite(source) {
    const edits: Edit[] = []
    let [next, linesAbove] = [0, 0]
    for (const { line, offset } of linesOutsideCode(source.text)) {
      if (offset !== next) linesAbove = 0
      if (linesAbove > 1 && /^-{3,}$/.test(line.trim())) edits.push({ start: offset, end: offset, text: '\n' })
      linesAbove = /^[ \t]*(?:[#<]|[-=!?/*_]{3})/.test(line) ? 0 : linesAbove + 1
      next = offset + line.length + 1
    }
    source.edit(edits)
  },
}
