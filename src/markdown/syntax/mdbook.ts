import type { Extension, Include, SectionMarks } from '../dialects/types.ts'
import { dropIfEmpty, replaceInProse } from '../prose.ts'

const ANCHORS: SectionMarks = {
  pattern: /ANCHOR(?<end>_END)?:[ \t]*(?<name>[\p{L}\p{N}_-]+)/gu,
  noun: 'anchor',
  example: (name) => [`ANCHOR: ${name}`, `ANCHOR_END: ${name}`],
}

/** `{{#include FILE}}`, with `:2`, `:2:10`, `::10`, `:2:` or `:anchor`, and its two kin. */
export const mdbookIncludes: Extension = {
  include: {
    pattern: /\\\{\{ *#[^\n]{0,500}?\}\}|\{\{ *#(include|rustdoc_include|playground)[ \t]+([^}\n]{1,1000})\}\}/g,
    hint: 'Correct the path: it starts at the folder of this file. To show an include as text, write `\\{{`.',
    read([written, kind, argument = '']) {
      if (!kind) return written.slice(1)
      const [path = '', ...choice] = argument.trim().split(/\s/)[0]!.split(':')
      const [first = '', last] = choice
      const include: Include = kind === 'playground' ? { path, before: '````rust\n', after: '\n````' } : { path }
      if (!/^\d*$/.test(first)) include.section = { name: first, marks: ANCHORS, takesAll: kind === 'rustdoc_include' }
      else if (first || last) {
        const from = Math.max(1, Number(first))
        const to = last === undefined ? from : last === '' ? Infinity : Math.abs(Number(last))
        include.lines = { written: `:${choice.join(':')}`, ranges: [[from, to]] }
      }
      return [include]
    },
  },
}

/** A Rust example's lines that start with `# `, or any block's that start with the prefix in `hidelines=PREFIX`. */
export const hiddenLines: Extension = {
  code(node) {
    const info = `${node.lang} ${node.meta}`
    const prefix = /[, ]hidelines=([^\s,]+)/.exec(info)?.[1]
    if (!prefix && !(/^rust[, ]/.test(info) && node.value.includes('#'))) return
    const isHidden = (line: string) => (prefix ? line.trimStart().startsWith(prefix) : /^\s*#(?: |$)/.test(line))
    const shown = node.value.split('\n').filter((line) => !isHidden(line))
    node.value = shown.map((line) => (prefix ? line : line.replace(/^(\s*)##/, '$1#'))).join('\n')
  },
}

/** `{{#title …}}` names the browser's tab, and writes nothing. */
export const titleCommand: Extension = {
  trigger: /#title/,
  prose(parent, doc) {
    replaceInProse(parent, doc, /\{\{\s*#title\s[^\n}]{0,500}\}\}/g, () => [])
    dropIfEmpty(parent)
  },
}
