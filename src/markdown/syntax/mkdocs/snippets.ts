import { posix } from 'node:path'
import type { Extension, Include, SectionMarks } from '../../dialects/types.ts'

const SCISSORS = '-{1,20}8<-{1,20}'
const SECTION = String.raw`${SCISSORS}[ \t]{1,20}\[[ \t]{0,9}(?:start|(?<end>end))[ \t]{0,9}:[ \t]{0,9}(?<name>[a-z][\w-]{0,200})[ \t]{0,9}\]`

const SECTIONS: SectionMarks = {
  pattern: new RegExp(`(?<![;-])${SECTION}`, 'gi'),
  noun: 'section',
  example: (name) => [`--8<-- [start:${name}]`, `--8<-- [end:${name}]`],
}

const AT_LINE_START = String.raw`(?=[;-])(?<=^[ \t]{0,200})`
const PATTERN = new RegExp(
  [
    // Escaped, whether it names a file, starts a list of them or marks a section.
    String.raw`(?<escaped>;(?=;{0,9}${SCISSORS}(?:$|[ \t]{1,20}["'[])))`,
    String.raw`${AT_LINE_START}${SCISSORS}[ \t]{1,20}(?<quote>["'])(?<one>[^\n]{1,1000})\k<quote>[ \t]{0,9}$`,
    String.raw`${AT_LINE_START}${SCISSORS}\n(?<several>(?:[^\n]{0,1000}\n){0,200}?)[ \t]{0,200}${SCISSORS}$`,
    // The line of a section's mark is never shown.
    String.raw`^[^\n]{0,200}?(?<![;-])${SECTION}[^\n]*\n?`,
  ].join('|'),
  'gim',
)

/** `--8<-- "FILE"`, with `:2:10,12:14` or `:section` after the name; or a list of files between two lines of `--8<--`. */
export function snippets(options: Record<string, unknown>): Extension {
  const listOf = (value: unknown) => [value ?? []].flat().map(String)
  const bases = listOf(options.base_path ?? '.')
  const includeOf = (written: string): Include => {
    const choice = readChoice(written, options.dedent_subsections === true)
    // A base may be a file, which offers only itself.
    const own = bases.map((base) => (posix.basename(base) === choice.path ? posix.dirname(base) : base))
    return { ...choice, bases: own, isOptional: options.check_paths !== true }
  }
  return {
    include: {
      pattern: PATTERN,
      trigger: '8<',
      hint: `Correct the path: it starts at ${bases.map((base) => (base === '.' ? "the site's folder" : base)).join(' or ')}.`,
      appended: listOf(options.auto_append).map(includeOf),
      read({ groups: { one, several } = {} }) {
        const names = (one ?? several ?? '').split('\n').map((name) => name.trim())
        const includes = names.filter((name) => name && !name.startsWith(';')).map(includeOf)
        return includes.length > 0 ? includes.map((each, index) => (index > 0 ? { ...each, before: '\n' } : each)) : ''
      },
    },
  }
}

function readChoice(written: string, dedents: boolean): Include {
  const colon = /^https?:/i.test(written) ? -1 : written.indexOf(':')
  if (colon < 0) return { path: written }
  const [path, choice] = [written.slice(0, colon).trim(), written.slice(colon + 1)]
  if (!/^[\d:,-]*$/.test(choice)) return { path, section: { name: choice, marks: SECTIONS }, dedents }
  const ranges = choice.split(',').map((range): [number, number] => {
    const [first, last] = range.split(':')
    return [Number(first) || 1, Number(last) || Infinity]
  })
  return { path, lines: { written: `:${choice}`, ranges }, dedents }
}
