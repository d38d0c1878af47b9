import { bracedRanges, infoOf, markLines } from '../../code/lines.ts'
import type { Extension } from '../../dialects/types.ts'
import { startOf } from '../../document.ts'
import type { LineMark } from '../../nodes.ts'

/** What follows a fence: `js{2,4-5}:line-numbers=3 [label]`. Outside a code group, the label is a caption. */
export const fenceOptions: Extension = {
  code(node, doc) {
    const written = infoOf(node).slice(0, 1000)
    const [label = '', caption] = /\[(.*)\]/.exec(written) ?? []
    const info = written.replace(label, '')
    const [numbers, first = 1] = /:line-numbers\b(?:=(\d{1,9}))?/.exec(info) ?? []
    if (caption) (node.options ??= {}).caption = caption
    if (numbers) (node.options ??= {}).firstLine = Number(first)
    markLines(node, bracedRanges(info))
    const value = /^[\w+#-]+-vue\b/.test(info) && /\{\{[^{}\n]{0,200}\}\}/.exec(node.value)?.[0]
    if (value) {
      const span = { offset: doc.source.indexOf(value, startOf(node)), length: value.length }
      doc.warn('foreign-syntax', span, 'Vue fills this in, and Goo shows it as it is', 'Write its result instead.')
    }
    node.lang = /^[\w+#-]+/.exec(info)?.[0].replace(/-vue$|^vue-(?=html$)/, '') ?? null
    node.meta = null
  },
}

const NOTATION =
  / ?\[!code (\+\+|--|highlight|hl|focus|error|warning|info|word:(?:\\.|[^:\]\\]){1,200})(?::(\d{1,6}))?\]/g
const COMMENT = /(?:\/\/|\/\*|<!--|#|--|;|%|["']|^\s{0,99}\*)/
const EMPTY_COMMENT = /(?:\/\/|#|--|;;?|%%?|\{\/\* ?\*\/\}|\/\* ?\*\/|<!-- ?-->)$/

/** `// [!code ++]` and its kin mark their line, or the next where they stand alone. `:3` marks three. */
export const codeNotations: Extension = {
  trigger: /\[!code /,
  code(node) {
    if (!node.value.includes('[!code ')) return
    const lines: string[] = []
    const marks = node.options?.marks ?? []
    let running: { mark?: LineMark; end: number } = { end: 0 }
    for (const line of node.value.split('\n')) {
      const found = [...line.matchAll(NOTATION)]
      const isNoted = found.length > 0 && COMMENT.test(line.slice(0, found[0]!.index))
      const rest = isNoted ? line.replace(NOTATION, '').trimEnd().replace(EMPTY_COMMENT, '').trimEnd() : line
      for (const [, name, count = 1] of isNoted ? found : [])
        if (!name!.startsWith('word:'))
          running = {
            mark: name === '++' ? 'added' : name === '--' ? 'removed' : 'marked',
            end: lines.length + Number(count),
          }
      if (isNoted && !rest) continue
      if (lines.length < running.end) marks[lines.length] = running.mark
      lines.push(rest)
    }
    node.value = lines.join('\n')
    if (marks.length > 0) (node.options ??= {}).marks = marks
  },
}

const CUT = /^\/\/ ?---cut(?:-(before|after|start|end))?---$/
const FOR_COMPILER = /^\/\/ ?(?:\^[?|^]|@(?!(?:filename|log|error|warn|annotate):)[a-z]+(?::|$))/i

/** A fence that says `twoslash` has lines that only the compiler is meant to see. */
export const twoslash: Extension = {
  trigger: /twoslash/,
  code(node) {
    if (!/\btwoslash\b/.test(node.meta ?? '')) return
    let lines: string[] = []
    let isCut = false
    for (const line of node.value.split('\n')) {
      const [cut, where = 'before'] = CUT.exec(line.trim()) ?? []
      if (!cut && !isCut && !FOR_COMPILER.test(line.trim().replace(/^\/\/\s+/, '// '))) lines.push(line)
      if (!cut) continue
      if (where === 'after') break
      if (where === 'before') lines = []
      isCut = where === 'start'
    }
    node.value = lines.join('\n')
  },
}
