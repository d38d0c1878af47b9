// What the notebooks of a Jupyter Book use most of MyST: admonitions, `{math}` and targets.
import { CodeFences, linesOutsideFences } from '../../source/code-fences.ts'
import { callout } from '../blocks/callout.ts'
import type { Extension } from '../dialects/types.ts'
import { idOf } from '../extensions/heading-ids.ts'
import type { Edit } from '../source.ts'

const KINDS = 'admonition|attention|caution|danger|dropdown|error|hint|important|note|seealso|tip|toggle|warning'
const OPENING = new RegExp(String.raw`^([ \t]*)(\`{3,}|:{3,})[ \t]*\{(${KINDS})\}[ \t]*`)
const OPTION = /^:([\w-]+):(.*)/

const admonitions: Extension = {
  trigger: /(?:```|:::)[ \t]*\{/,
  /** Their backticks become colons, since what they hold is no code. */
  rewrite(source) {
    const [fences, edits, open]: [CodeFences, Edit[], number[]] = [new CodeFences(), [], []]
    let offset = 0
    for (const line of source.text.split('\n')) {
      const [, indent = '', marks = ''] = (!fences.open && (OPENING.exec(line) ?? /^([ \t]*)(`+)\s*$/.exec(line))) || []
      const opens = marks[0] === '`' && line.includes('{')
      const closes = marks[0] === '`' && !opens && marks.length >= (open.at(-1) ?? Infinity)
      const start = offset + indent.length
      if (opens) open.push(marks.length)
      if (closes) open.pop()
      if (opens || closes) edits.push({ start, end: start + marks.length, text: ':'.repeat(marks.length) })
      else fences.read(line)
      offset += line.length + 1
    }
    source.edit(edits)
  },
  block(line, below) {
    const [opening, , colons, name = ''] = OPENING.exec(line) ?? []
    if (!opening) return undefined
    const options: RegExpExecArray[] = []
    for (let option; options.length < 20 && (option = OPTION.exec(below(options.length + 1) ?? ''));)
      options.push(option)
    const classes: string[] = options.find(([, key]) => key === 'class')?.[2]!.match(/[\w-]+/g) ?? []
    const folds = name === 'dropdown' || name === 'toggle'
    const kind = folds ? 'details' : name === 'admonition' ? classes.find((each) => each !== 'dropdown') : name
    const isOpen = options.some(([, key]) => key === 'open')
    const fold = folds || classes.includes('dropdown') ? (isOpen ? 'open' : 'closed') : undefined
    return {
      title: { start: opening.length, end: Math.max(opening.length, line.trimEnd().length) },
      optionLines: options.length,
      closes: (later) => /^:+$/.test(later) && later.length >= colons!.length,
      node: (parts) => callout(parts, { kind: kind ?? 'note', fold }),
    }
  },
}

const otherDirectives: Extension = {
  code(node) {
    if (node.lang === '{math}') Object.assign(node, { type: 'math', value: node.value.replace(/^(?::.*\n)+/, '') })
    else if (/^\{code(?:-block|-cell)?\}$/.test(node.lang ?? '')) [node.lang, node.meta] = [node.meta, null]
  },
}

const TARGET = /^<div id="([\w:.-]+)"><\/div>$/

/** `(name)=` on a line of its own. */
const targets: Extension = {
  rewrite(source) {
    if (!source.text.includes(')=')) return
    source.edit(
      [...linesOutsideFences(source.text)].flatMap(({ line, offset }) => {
        const name = /^\(([\w:.-]+)\)=\s*$/.exec(line)?.[1]
        return name ? { start: offset, end: offset + line.length, text: `<div id="${name}"></div>\n` } : []
      }),
    )
  },
  finish({ headings, html }) {
    const ids = new Set(headings.map(idOf))
    for (const node of html) if (ids.has(TARGET.exec(node.value)?.[1] ?? ' ')) node.value = ''
  },
}

export const myst = [admonitions, otherDirectives, targets]
