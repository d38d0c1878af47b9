import type { Include, SectionMarks } from '../../markdown/dialects/types.ts'
import { respelling } from '../../source/fix.ts'
import { suggest, listNames } from '../../source/nearest.ts'
import { type Problems, quote } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import { type SourceFile, type Place, sourceOf } from '../../source/source-file.ts'

/** The parts of a file that an include at `place` asks for, each without its last line end. */
export function chooseLines(
  file: SourceFile,
  bodyStart: number,
  { lines, section }: Include,
  place: Place,
  problems: Problems,
): Place[] | undefined {
  if (section) {
    const parts = chooseSection(file, section, place, problems)
    const [from = 1, to] = lines?.ranges[0] ?? []
    return lines ? parts?.flatMap(linesIn).slice(from - 1, to) : parts
  }
  const end = file.text.length - (file.text.endsWith('\n') ? 1 : 0)
  if (!lines) return [file.at(bodyStart, Math.max(0, end - bodyStart))]
  const total = file.position(end).line
  const parts: Place[] = []
  for (const range of lines.ranges) {
    const [from, to] = range.map((line) => (line < 0 ? Math.max(1, total + 1 + line) : line)) as typeof range
    if (!(from <= to && from <= total)) {
      const cause = `${quote(lines.written)} chooses no line of ${file.path}, which has ${count(total, 'line')}`
      return problems.error('bad-include', place, cause, 'Name the first line and then the last, counting from 1.')
    }
    const start = file.offsetOf(from)
    parts.push(file.at(start, Math.min(end, file.offsetOf(to, Infinity)) - start))
  }
  return parts
}

function linesIn(part: Place): Place[] {
  return [...sourceOf(part).matchAll(/^.*/gm)].map(({ 0: line, index }) =>
    part.file.at(part.offset + index, line.length),
  )
}

/** A file's marks in order, and by name the index of each that starts a section. */
interface Sections {
  marks: { name: string; isEnd: boolean; line: number }[]
  starts: Map<string, number[]>
}

const scanned = new WeakMap<SourceFile, Map<SectionMarks, Sections>>()

/** A file is scanned once, however many includes name it. */
function sectionsOf(file: SourceFile, kind: SectionMarks): Sections {
  const known = scanned.get(file) ?? scanned.set(file, new Map()).get(file)!
  if (known.has(kind)) return known.get(kind)!
  const sections: Sections = { marks: [], starts: new Map() }
  const open: string[] = []
  for (const { groups, index } of file.text.matchAll(kind.pattern)) {
    const mark = { name: groups!.name!, isEnd: !!groups!.end, line: file.position(index).line }
    if (mark.isEnd) mark.name = [mark.name, open.pop()].find(Boolean) ?? ''
    else open.push(mark.name)
    const { marks, starts } = sections
    if (!mark.isEnd) (starts.get(mark.name) ?? starts.set(mark.name, []).get(mark.name)!).push(marks.length)
    marks.push(mark)
  }
  known.set(kind, sections)
  return sections
}

/** The lines between a section's two marks, less those of other marks. */
function chooseSection(
  file: SourceFile,
  { name, marks: kind, takesAll, otherwise: find }: NonNullable<Include['section']>,
  place: Place,
  problems: Problems,
): Place[] | undefined {
  const { marks, starts } = sectionsOf(file, kind)
  if (!starts.has(name)) {
    const [from, to = 0] = find?.(file.text, name) ?? []
    if (from !== undefined) return [file.at(from, to - from)]
    const names = new Set(starts.keys())
    const [start, end] = kind.example(name)
    const otherwise =
      names.size > 0
        ? `Its ${kind.noun}s are ${listNames(names)}.`
        : `Put \`${start}\` and \`${end}\` in comments around the lines.`
    const at = Math.max(0, sourceOf(place).lastIndexOf(name) - 1)
    const fix = respelling(place.file.at(place.offset + at, name.length + 1), name, names)
    const cause = `${file.path} has no ${kind.noun} ${quote(name)}`
    return problems.error('bad-include', place, cause, suggest(name, names, otherwise), fix)
  }
  const parts: Place[] = []
  let index = 0
  for (const first of starts.get(name)!) {
    if (first < index) continue
    for (index = first; marks[index] && !(marks[index]!.isEnd && marks[index]!.name === name); index++) {
      const from = file.offsetOf(marks[index]!.line, Infinity) + 1
      const to = marks[index + 1] ? file.offsetOf(marks[index + 1]!.line) : file.text.length
      if (to > from) parts.push(file.at(from, to - from - (file.text[to - 1] === '\n' ? 1 : 0)))
    }
    if (!takesAll) break
  }
  return parts
}
