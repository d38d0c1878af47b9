import { dirname, resolve } from 'node:path'
import type { Post } from '../../site/types.ts'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { type Place, sourceOf, describePlace } from '../../source/source-file.ts'
import { Spliced, bodyOf } from '../posts/spliced.ts'
import { chooseLines } from './choose-lines.ts'

const INCLUDE = /\\\{\{[ \t]*#[^\n]*?\}\}|\{\{[ \t]*#(include|rustdoc_include|playground)[ \t]+([^}\n]+)\}\}/g

/** A post's Markdown, with mdBook's includes filled in. */
export function withIncludes(post: Post, files: SiteFiles): Spliced {
  const out = new Spliced()
  let work = 0

  /** `margin` keeps each line inside the list item or quote that the include stands in. */
  const copy = (stretch: Place, margin: string) => {
    if (margin === '') return void out.add(stretch)
    let at = stretch.offset
    for (const line of sourceOf(stretch).split(/(?<=\n)/)) {
      if (
        out.add(stretch.file.at(at, line.length), line.endsWith('\n') ? line + margin : line).text.length >
        LIMITS.sourceBytes
      )
        return
      at += line.length
    }
  }

  const expand = (stretch: Place, margin: string, chain: Place[]): boolean => {
    const { file, offset } = stretch
    const source = sourceOf(stretch)
    let copied = 0
    for (const { 0: written, 1: kind, 2: argument, index } of source.includes('{{') ? source.matchAll(INCLUDE) : []) {
      const place = file.at(offset + index, written.length)
      copy(file.at(offset + copied, index - copied), margin)
      copied = kind ? index + written.length : index + 1
      const before = file.text.slice(file.offsetOf(file.position(place.offset).line), place.offset)
      const stretches = kind && chosenBy(kind, argument!, place, isInCodeSpan(before), files)
      if (!stretches) continue
      if (!files.budget.work(20 + (stretches[0]?.file.text.length ?? 0) / 100, place)) return false
      if (
        !withinLimits(
          (work += (stretches[0]?.file.text.length ?? 0) + 100),
          out.text.length,
          place,
          chain,
          files.problems,
        )
      )
        return false
      const inner = margin + (/^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?$/.test(before) ? before.replace(/[^\s>]/g, ' ') : '')
      if (kind === 'playground') out.add(place, `\`\`\`\`rust\n${inner}`)
      for (const each of stretches) {
        if (each === place) out.add(place)
        else if (!expand(each, inner, [...chain, place])) return false
      }
      if (kind === 'playground') out.add(place, `\n${inner}\`\`\`\``)
      if (!withinLimits(work, out.text.length, place, chain, files.problems)) return false
    }
    copy(file.at(offset + copied, source.length - copied), margin)
    return true
  }
  return expand(bodyOf(post), '', []) && files.budget.bytes(work && out.text.length, post.file.at(0))
    ? out
    : new Spliced().add(post.file.at(0))
}

const isInCodeSpan = (before: string) => before.length < 1000 && (before.match(/`+/g)?.length ?? 0) % 2 === 1

/** The stretches that an include stands for. One in a code span that names no file only speaks of includes, and stands for itself. */
function chosenBy(
  kind: string,
  argument: string,
  place: Place,
  inCodeSpan: boolean,
  files: SiteFiles,
): Place[] | undefined {
  const [name = '', ...choice] = argument.trim().split(/\s/)[0]!.split(':')
  const path = files.look(name, 'file', [dirname(resolve(files.root, place.file.path))])
  if (typeof path !== 'string') {
    if (inCodeSpan && path.code === 'missing-file') return [place]
    const hint = path.hint.startsWith('Create')
      ? 'Correct the path: it starts at the folder of this file. To show an include as text, write `\\{{`.'
      : path.hint
    return files.report({ ...path, hint }, place)
  }
  const file = files.read(path)
  return file && chooseLines(file, choice, kind === 'rustdoc_include', place, files.problems)
}

function withinLimits(work: number, length: number, place: Place, chain: Place[], problems: Problems): boolean {
  const again = chain.findIndex(({ file, offset }) => file === place.file && offset === place.offset)
  if (again >= 0) {
    const cause = `This include leads back to itself: ${[...chain.slice(again), place].map(describePlace).join(' → ')}`
    problems.error('bad-include', place, cause, 'Remove one of them.')
  } else if (chain.length >= LIMITS.includeDepth) {
    problems.error('too-deep', place, `Includes nest more than ${LIMITS.includeDepth} deep`, 'Flatten them.')
  } else if (length > LIMITS.sourceBytes || work > LIMITS.includedLength) {
    const cause = `With its includes, this post passes ${LIMITS.sourceBytes / 2 ** 20} MiB, or reads more than ${LIMITS.includedLength / 2 ** 20} MiB`
    problems.error('too-large', chain[0] ?? place, cause, 'Include less, or split the post.')
  } else return true
  return false
}
