import { linesOutsideFences } from '../../../source/code-fences.ts'
import type { Extension, Include, SectionMarks } from '../../dialects/types.ts'
import { perText } from '../components/per-text.ts'
import { scan } from '../components/scan.ts'
import { codeBlocksOf } from '../components/lines.ts'
import { FENCE } from '../components/tags.ts'
import { vitepressSlug } from './slugs.ts'

const REGION =
  /^[ \t]{0,200}(?:\/\/|\/\*|<!--|\(\*|--|::|@?rem|#(?: ?pragma)?) {0,9}#?(?<end>end ?)?region\b[ \t]{0,9}"?(?<name>[\w.-]{0,200}(?<!-))/gim

const REGIONS: SectionMarks = {
  pattern: REGION,
  noun: 'region',
  example: (name) => [`#region ${name}`, `#endregion ${name}`],
}

const HINT = 'Correct the path: it starts at the folder of this file, or with `@/` at that of the pages.'

function fileAt(written: string): Include {
  return written.startsWith('@')
    ? { path: written.replace(/^@\/?/, ''), from: 'collection' }
    : { path: written.replace(/^\//, '') }
}

const SNIPPET = /(?=<)(?<=^[ \t>]{0,200}(?:(?:[-*+]|\d{1,9}\.) {1,4})?)<<<[ \t]{0,9}([^\s<][^\n]{0,500})$/gm

/** Those that are in neither code nor a comment. */
const liveSnippets = perText((text) => {
  const codeEnd = codeBlocksOf(text, true)
  const comments = scan(text, 'vue')
    .filter(({ type }) => type === 'comment')
    .reverse()
  const starts = [...text.matchAll(SNIPPET)].map(({ index }) => index)
  return new Set(
    starts.filter((start) => {
      while ((comments.at(-1)?.end ?? Infinity) <= start) comments.pop()
      return codeEnd(start) === undefined && start < (comments.at(-1)?.start ?? Infinity)
    }),
  )
})

/** `<<< FILE#region{2,4-5 lang} [label]` shows a file as code. */
export const snippets: Extension = {
  include: {
    pattern: SNIPPET,
    trigger: '<<<',
    hint: HINT,
    read(match) {
      if (!liveSnippets(match.input)?.has(match.index)) return undefined
      const [, path, region, options = '', label] = /^(.+?)(?:#([\w.-]+))? ?(?:\{([^{}]*)\})? ?(?:\[(.+)\])?$/.exec(
        match[1]!.trim(),
      )!
      const [, lines, language, more] = /^([\d\s,-]*)(\S*)(.*)/.exec(options)!
      const name = path!.trim().split('/').at(-1)!
      const info = `${language || (/\.(\w+)$/.exec(name)?.[1] ?? 'text')} {${lines}}${more} [${label ?? name}]`
      const section = region ? { name: region, marks: REGIONS, takesAll: true } : undefined
      const fence = { before: `${FENCE}${info}\n`, after: `\n${FENCE}`, isVerbatim: true }
      return [{ ...fileAt(path!.trim()), section, dedents: !!region, ...fence }]
    },
  },
}

/** `<!--@include: FILE#region{3,10}-->` pastes in Markdown. A heading's id names its section as a region's name does. */
export const markdownIncludes: Extension = {
  include: {
    pattern: /<!--\s{0,20}@include:[ \t]{0,20}(\S[^\n]{0,500}?)\s{0,20}-->/g,
    trigger: '@include:',
    hint: HINT,
    read([, written]) {
      const [, path, name, range, first, last] = /^(.+?)(?:#([^\s{]+))?(\{(\d*),(\d*)\})?$/.exec(written!)!
      const include = fileAt(path!)
      if (name) include.section = { name, marks: REGIONS, takesAll: true, otherwise: sectionUnder }
      if (range) include.lines = { written: range, ranges: [[Number(first || 1), Number(last || Infinity)]] }
      return [include]
    },
  },
}

/** What follows the heading with an id, up to the next of its level or above. */
function sectionUnder(source: string, id: string): [start: number, end: number] | undefined {
  let found: { start: number; level: number } | undefined
  for (const { line, offset } of linesOutsideFences(source)) {
    const [, marks, text = ''] = /^(#{1,6}) (.{1,500})/.exec(line) ?? []
    if (!marks) continue
    if (found && marks.length <= found.level) return [found.start, offset - 1]
    const own = /\{ ?#([^\s}]+) ?\}\s*$/.exec(text)?.[1] ?? vitepressSlug(text.replace(/<[^<>]*>|\]\([^()]*\)/g, ''))
    if (own === id) found ??= { start: offset + line.length, level: marks.length }
  }
  return found && [found.start, source.length]
}
