import { createHash } from 'node:crypto'
import { shorten } from '../../source/problems.ts'
import { WHOLE, type Passage } from '../page/passages.ts'
import { piecesIn, plainText } from '../page/stretches.ts'
import { costOfSplitting, wordsOf } from '../page/words.ts'
import type { Excerpt } from '../types.ts'
import type { Work } from '../work.ts'
import type { Step } from './align.ts'
import type { Hunk } from './hunks.ts'
import { WITHHELD, type PageDiff } from './page-diff.ts'

/** An excerpt, with what it takes to know it again on another page. It holds on to nothing of the page. */
export interface Edit extends Pick<Passage, 'place' | 'landmark'> {
  excerpt: Excerpt
  /** Digests of what went and what came; empty where nothing did. */
  removed: string
  added: string
  /** The word on each side. */
  before: string
  after: string
  wordsAdded: number
  wordsRemoved: number
  isOfImages: boolean
}

/** Characters of kept text on each side of a change, and of one part. */
const CONTEXT = 50
const LONGEST_PART = 600
const MOST_HUNKS = 10

type Kind = Excerpt['parts'][number]['kind']
type Stretch = { kind: Kind; passage: Passage; from: number; to: number }

export function editsOf({ steps, title, withheld }: PageDiff, work: Work): Edit[] {
  const groups: { stretches: Stretch[]; heading?: Passage; isWhole: boolean }[] = []
  let heading: Passage | undefined
  let previous: Step | undefined
  for (const step of [...steps, title]) {
    if (step === title) heading = undefined
    if (step.hunks) {
      for (const near of clusters(step.hunks, step.new))
        groups.push({ stretches: around(near, step.old, step.new), heading, isWhole: false })
    } else {
      const passage = step.old ?? step.new
      const stretch = { kind: step.old ? 'removed' : 'added', passage, from: 0, to: passage.text.length } as const
      const last = previous && !previous.hunks && groups.at(-1)!.stretches
      work.spend(10)
      if (last && last[0]!.passage.landmark === passage.landmark) last.push(stretch)
      else groups.push({ stretches: [stretch], heading, isWhole: true })
    }
    if (step.new && /^h\d$/.test(step.new.block.name)) heading = step.new
    previous = step
  }
  return groups.map(({ stretches, heading, isWhole }) => {
    const edit = editOf(stretches, isWhole, withheld, work)
    const isUnderHeading = heading && heading.block.name !== 'h1' && !edit.landmark
    if (isUnderHeading) edit.excerpt.heading = detached(shorten(plainText(heading, 0, 200).trim(), 80))
    return edit
  })
}

function clusters(hunks: Hunk[], { text, isCode }: Passage): Hunk[][] {
  const found: Hunk[][] = []
  for (const hunk of hunks) {
    const last = found.at(-1)
    const between = last ? text.slice(last.at(-1)!.new[1], hunk.new[0]) : ''
    if (last && last.length < MOST_HUNKS && between.length <= 2 * CONTEXT && !(isCode && between.includes('\n')))
      last.push(hunk)
    else found.push([hunk])
  }
  return found
}

function around(hunks: Hunk[], old: Passage, current: Passage): Stretch[] {
  const kept = (from: number, to: number): Stretch => ({ kind: 'kept', passage: current, from, to })
  const [start, end] = [hunks[0]!.new[0], hunks.at(-1)!.new[1]]
  // In code, the context is the line.
  const reach = (text: string, line: number) => (current.isCode ? text.split('\n').at(line)! : text).length
  return [
    kept(start - reach(current.text.slice(Math.max(0, start - CONTEXT), start), -1), start),
    ...hunks.flatMap((hunk, index): Stretch[] => [
      { kind: 'removed', passage: old, from: hunk.old[0], to: hunk.old[1] },
      { kind: 'added', passage: current, from: hunk.new[0], to: hunk.new[1] },
      kept(hunk.new[1], hunks[index + 1]?.new[0] ?? end + reach(current.text.slice(end, end + CONTEXT), 0)),
    ]),
  ]
}

function editOf(stretches: Stretch[], isWhole: boolean, withheld: Set<Passage>, work: Work): Edit {
  const parts: Excerpt['parts'] = []
  const changed = { removed: '', added: '' }
  const words = { removed: 0, added: 0 }
  let isOfImages = true
  let row: Passage['row']
  for (const { kind, passage, from, to } of stretches) {
    if (from === to) continue
    const text = kind === 'removed' && withheld.has(passage) ? WITHHELD : plainText(passage, from, to)
    work.spend(20 + costOfSplitting(text))
    const last = parts.at(-1)
    if (!isWhole || last?.kind !== kind) parts.push({ kind, text: isWhole ? text.trim() : text })
    else if (last.text !== WITHHELD || text !== WITHHELD)
      last.text += `${passage.row?.name === 'tr' && passage.row === row ? ' | ' : ' ¶ '}${text.trim()}`
    row = passage.row
    if (kind === 'kept') continue
    const typed = passage.text.slice(from, to).replaceAll(WHOLE, ' ')
    const wholes = piecesIn(passage, from, to).flatMap(({ whole }) => whole ?? [])
    changed[kind] += `${text.trim()} ${wholes.map(({ key }) => key).join()}`
    words[kind] += wordsOf(typed).length + wholes.filter(({ isImage }) => !isImage).length
    isOfImages &&= wholes.length > 0 && wholes.every(({ isImage }) => isImage) && !typed.trim()
  }
  const [first, last] = [stretches[0]!, stretches.at(-1)!]
  const [opening, closing] = [parts[0], parts.at(-1)].map((part) => (part?.kind === 'kept' ? part : { text: '' }))
  const [before, after] = [opening!.text.trim().split(' ').at(-1)!, closing!.text.trim().split(' ')[0]!]
  opening!.text = isCut(first.passage.text[first.from - 1], first.passage)
    ? `…${opening!.text.replace(/^\S{0,20} |^\p{Cs}/u, '')}`
    : opening!.text.trimStart()
  closing!.text = isCut(last.passage.text[last.to], last.passage)
    ? `${closing!.text.replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`
    : closing!.text.trimEnd()
  work.spend(400)
  return {
    excerpt: { parts: parts.flatMap(({ kind, text }) => (text ? { kind, text: detached(cut(text)) } : [])) },
    removed: digest(changed.removed),
    added: digest(changed.added),
    before: detached(before),
    after: detached(after),
    place: last.passage.place,
    landmark: last.passage.landmark,
    wordsAdded: words.added,
    wordsRemoved: words.removed,
    isOfImages,
  }
}

const isCut = (next: string | undefined, { isCode }: Passage) => next !== undefined && !(isCode && next === '\n')

function cut(text: string): string {
  if (text.length <= LONGEST_PART) return text
  return `${shorten(text, LONGEST_PART * 0.75)} ${text.slice(-LONGEST_PART / 5).replace(/^\S{0,20} |^\p{Cs}/u, '')}`
}

const digest = (text: string) => text && createHash('sha1').update(text).digest('base64')

/** A slice of a string keeps all of that string in memory, and a copy does not. */
export const detached = (text: string): string => Buffer.from(text).toString()
