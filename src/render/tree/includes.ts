import { dirname, resolve } from 'node:path'
import type { Post } from '../../site/types.ts'
import { type Clock, hidesItself } from '../../site/visibility.ts'
import { LIMITS } from '../../source/limits.ts'
import { withoutGuess } from '../../source/locator.ts'
import type { Problems } from '../../source/problems.ts'
import { SiteFiles, hiddenSource } from '../../source/site-files.ts'
import { type Place, sourceOf, describePlace } from '../../source/source-file.ts'
import { Spliced, bodyOf } from '../posts/spliced.ts'
import { chooseLines } from './choose-lines.ts'

const INCLUDE = /\\\{\{ *#[^\n]{0,500}?\}\}|\{\{ *#(include|rustdoc_include|playground)[ \t]+([^}\n]{1,1000})\}\}/g
/** What can stand before an include on its line and must go before each included line too: quote marks and indentation. */
const MARGIN = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?$/
const FENCE = /^[ \t>]*(`{3,}|~{3,})(.*)/m
// Finding a file costs about as much as reading this many characters.
const LOOK_UP = 10_000
const CHARACTERS_A_STEP = 10

/** A post's Markdown, with mdBook's includes filled in. Past a limit it is empty. */
export function withIncludes(post: Post, files: SiteFiles, clock: Clock): Spliced {
  const includer = new Includer(files, clock)
  return includer.expand(bodyOf(post), '', []) ? includer.out : new Spliced().add(post.file.at(0))
}

class Includer {
  readonly out = new Spliced()
  private read = 0

  constructor(
    private readonly files: SiteFiles,
    private readonly clock: Clock,
  ) {}

  /** `chain` is the includes that led here. */
  expand(stretch: Place, margin: string, chain: Place[]): boolean {
    const { file, offset, length } = stretch
    let copied = 0
    for (const { 0: written, 1: kind, 2: argument, index } of sourceOf(stretch).matchAll(INCLUDE)) {
      this.copy(file.at(offset + copied, index - copied), margin)
      copied = kind ? index + written.length : index + '\\'.length
      if (kind && !this.include(kind, argument!, file.at(offset + index, written.length), margin, chain)) return false
    }
    this.copy(file.at(offset + copied, length - copied), margin)
    return chain.length === 0 || this.affords(length * 2, chain)
  }

  private include(kind: string, argument: string, place: Place, outerMargin: string, outer: Place[]): boolean {
    const { files, out } = this
    const chain = [...outer, place]
    if (!isSound(chain, files.problems) || !this.affords(LOOK_UP, chain)) return false
    const { column } = place.file.position(place.offset)
    const before = column > 1000 ? '…' : place.file.text.slice(place.offset - column + 1, place.offset)
    const [name = '', ...choice] = argument.trim().split(/\s/)[0]!.split(':')
    const path = files.look(name, 'file', [dirname(resolve(files.root, place.file.path))])
    if (typeof path !== 'string') {
      // In a code span, one that names no file only speaks of includes.
      if (path.code === 'missing-file' && (before.match(/`+/g)?.length ?? 0) % 2 === 1) out.add(place)
      else
        files.report({ ...withoutGuess(path), hint: path.hint.startsWith('Create') ? MISSING_HINT : path.hint }, place)
      return true
    }
    const file = files.read(path)
    if (!file) return true
    if (hidesItself(file, this.clock)) return files.report(hiddenSource(name), place) ?? true
    if (!this.affords(file.text.length / 10, chain)) return false

    const margin = outerMargin + (MARGIN.test(before) ? before.replace(/[^\s>]/g, ' ') : '')
    const stretches = chooseLines(file, choice, kind === 'rustdoc_include', place, files.problems) ?? []
    if (stretches.some((each) => FENCE.test(sourceOf(each))) && this.affords(place.offset, chain))
      warnOfClosedFence(place, stretches, files.problems)
    if (kind === 'playground') out.add(place, `\`\`\`\`rust\n${margin}`)
    if (!stretches.every((each) => this.expand(each, margin, chain))) return false
    if (kind === 'playground') out.add(place, `\n${margin}\`\`\`\``)
    return true
  }

  private copy(stretch: Place, margin: string): void {
    if (margin === '') return void this.out.add(stretch)
    let at = stretch.offset
    for (const line of sourceOf(stretch).split(/(?<=\n)/)) {
      if (this.out.text.length > LIMITS.sourceBytes) return
      this.out.add(stretch.file.at(at, line.length), line.endsWith('\n') ? line + margin : line)
      at += line.length
    }
  }

  private affords(characters: number, [first]: Place[]): boolean {
    const { budget, problems } = this.files
    if ((this.read += characters) <= LIMITS.includeWork && this.out.text.length <= LIMITS.sourceBytes)
      return budget.work(characters / CHARACTERS_A_STEP, first!)
    const cause = `With its includes, this post passes ${LIMITS.sourceBytes / 2 ** 20} MiB, or has too many of them`
    return problems.error('too-large', first!, cause, 'Include less, or split the post.') ?? false
  }
}

const MISSING_HINT = 'Correct the path: it starts at the folder of this file. To show an include as text, write `\\{{`.'

function isSound(chain: Place[], problems: Problems): boolean {
  const last = chain.at(-1)!
  const again = chain.findIndex(({ file, offset }) => file === last.file && offset === last.offset)
  if (again < chain.length - 1) {
    const cause = `This include leads back to itself: ${chain.slice(again).map(describePlace).join(' → ')}`
    return problems.error('bad-include', last, cause, 'Remove one of them.') ?? false
  }
  if (chain.length <= LIMITS.includeDepth) return true
  return (
    problems.error('too-deep', last, `Includes nest more than ${LIMITS.includeDepth} deep`, 'Flatten them.') ?? false
  )
}

/** mdBook pastes the lines in as they are, so a fence among them can end the block that the include stands in. */
function warnOfClosedFence(place: Place, included: Place[], problems: Problems): void {
  const fencesIn = (text: string) => [...text.matchAll(new RegExp(FENCE, 'gm'))]
  const closes = (open: string, [, marks, rest]: RegExpExecArray) => marks!.startsWith(open) && rest!.trim() === ''
  let open = ''
  for (const fence of fencesIn(place.file.text.slice(0, place.offset)))
    open = open === '' ? fence[1]! : closes(open, fence) ? '' : open
  if (open === '' || !included.some((each) => fencesIn(sourceOf(each)).some((fence) => closes(open, fence)))) return
  const hint = `Put a longer fence around the include, such as ${open}${open[0]!.repeat(2)}.`
  problems.warn('lost-text', place, 'The included lines hold a fence that ends this code block early', hint)
}
