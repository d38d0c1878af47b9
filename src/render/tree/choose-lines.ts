import { splitFrontMatter } from '../../site/front-matter.ts'
import { respelling } from '../../source/fix.ts'
import { suggest, listNames } from '../../source/nearest.ts'
import { MARKDOWN } from '../../source/paths.ts'
import { type Problems, quote } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import { type SourceFile, type Place, sourceOf } from '../../source/source-file.ts'

const ANCHOR = /ANCHOR(_END)?:[ \t]*([\p{L}\p{N}_-]+)/gu

/** The stretches of a file that an include asks for with `:2`, `:2:10`, `::10`, `:2:`, `:name` or nothing. */
export function chooseLines(
  file: SourceFile,
  choice: string[],
  isRustdoc: boolean,
  place: Place,
  problems: Problems,
): Place[] | undefined {
  const [first = '', last] = choice
  const end = file.text.length - (file.text.endsWith('\n') ? 1 : 0)
  if (!/^\d*$/.test(first)) return anchored(file, first, isRustdoc, place, problems)
  if (first === '' && !last) {
    const split = MARKDOWN.test(file.path) ? splitFrontMatter(file.text) : undefined
    const start = split?.kind === 'closed' ? split.bodyStart : 0
    return [file.at(start, Math.max(0, end - start))]
  }
  const lines = file.position(end).line
  const from = Math.max(1, Number(first))
  const to = last === undefined ? from : last === '' ? lines : Number(last)
  if (!(from <= to && from <= lines)) {
    const cause = `${quote(`:${choice.join(':')}`)} chooses no line of ${file.path}, which has ${count(lines, 'line')}`
    return problems.error('bad-include', place, cause, 'Write `:FIRST:LAST`, counting from 1.')
  }
  const start = file.offsetOf(from)
  return [file.at(start, Math.min(end, file.offsetOf(to, Infinity)) - start)]
}

/** The lines between `ANCHOR: name` and `ANCHOR_END: name`, less other anchors. `rustdoc_include` takes every such section. */
function anchored(
  file: SourceFile,
  name: string,
  takesAll: boolean,
  place: Place,
  problems: Problems,
): Place[] | undefined {
  const stretches: Place[] = []
  const names = new Set<string>()
  let from: number | undefined
  const take = (to: number) => from !== undefined && to > from && stretches.push(file.at(from, to - from))
  for (const { 1: isEnd, 2: anchor, index } of file.text.matchAll(ANCHOR)) {
    const { line } = file.position(index)
    take(file.offsetOf(line))
    if (!isEnd) names.add(anchor!)
    const isInside = anchor === name ? !isEnd : from !== undefined
    from = isInside ? file.offsetOf(line, Infinity) + 1 : undefined
    if (!isInside && names.has(name) && !takesAll) break
  }
  take(file.text.length)
  if (!names.has(name)) {
    const hint = suggest(
      name,
      names,
      names.size > 0
        ? `Its anchors are ${listNames(names)}.`
        : `Put \`ANCHOR: ${name}\` and \`ANCHOR_END: ${name}\` in comments around the lines.`,
    )
    const at = sourceOf(place).lastIndexOf(`:${name}`)
    const fix = respelling(place.file.at(place.offset + at, name.length + 1), name, names)
    return problems.error('bad-include', place, `${file.path} has no anchor ${quote(name)}`, hint, fix)
  }
  const last = stretches.pop()
  return last ? [...stretches, sourceOf(last).endsWith('\n') ? { ...last, length: last.length - 1 } : last] : []
}
