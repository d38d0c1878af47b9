import { shorten } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { WHOLE, type Passage, type Piece } from '../page/passages.ts'
import { piecesIn, plainText } from '../page/ranges.ts'
import { FRAMES } from '../page/tags.ts'
import { costOfSplitting, wordsOf } from '../page/words.ts'
import { detached, digestOf } from '../text.ts'
import type { Excerpt } from '../types.ts'
import type { Work } from '../work.ts'
import { changedHeadings, repeatsHeadings } from './contents.ts'
import { changedPieces, entryChangeOf, type ChangedPieces, type EntryChange } from './entries.ts'
import { isChange, WITHHELD, type PageDiff } from './page-diff.ts'
import { quotationsOf, type Quotation } from './quotations.ts'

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
  /** The files, where all that changed is the bytes of these images. */
  replaced?: string[]
  entry?: EntryChange
}

const LONGEST_PART = 600

export function editsOf(diff: PageDiff, work: Work): Edit[] {
  const repeated = new Set(diff.steps.flatMap((step) => (isChange(step) ? [] : step.new!.key)))
  const headings = remembered(() => changedHeadings(diff))
  return quotationsOf(diff, work).flatMap((quotation) => {
    const pieces = changedPieces(quotation)
    // A frame is told as a tag, with its address.
    const isFrame = ({ whole }: Piece) => FRAMES.test(whole?.element.name ?? '')
    const all = [...pieces.removed, ...pieces.added]
    if (all.length > 0 && all.every(isFrame)) return []
    if (quotation.ranges[0]!.passage.landmark === 'nav' && repeatsHeadings(pieces, headings())) return []
    const edit = editOf(quotation, diff.withheld, work)
    edit.entry = entryChangeOf(quotation, pieces, diff, repeated)
    if (edit.isOfImages) edit.replaced = replacedImages(pieces, diff)
    const { heading } = quotation
    const isUnderHeading = heading && heading.block.name !== 'h1' && !edit.landmark
    if (isUnderHeading) edit.excerpt.heading = detached(shorten(plainText(heading, 0, 200).trim(), 80))
    return edit
  })
}

function replacedImages({ removed, added }: ChangedPieces, diff: PageDiff): string[] | undefined {
  const olds = removed.map(({ whole }) => whole?.url && diff.old.version.targetOf?.(whole.url))
  const news = added.map(({ whole }) => (whole?.url && diff.new.version.targetOf?.(whole.url)) || '')
  return olds.length === news.length && news.every((path, index) => path && path === olds[index]) ? news : undefined
}

function editOf({ ranges, isWhole }: Quotation, withheld: Set<Passage>, work: Work): Edit {
  const parts: Excerpt['parts'] = []
  const changed = { removed: '', added: '' }
  const words = { removed: 0, added: 0 }
  let isOfImages = true
  let row: Passage['row']
  const keep = (text: string) =>
    parts.at(-1)?.kind === 'kept' ? (parts.at(-1)!.text += text) : parts.push({ kind: 'kept', text })
  for (const { kind, passage, from, to, opensCell } of ranges) {
    if (opensCell) keep(' | ')
    if (from === to) continue
    const text = kind === 'removed' && withheld.has(passage) ? WITHHELD : shown(kind, passage, from, to)
    work.charge(20 + costOfSplitting(text))
    const last = parts.at(-1)
    if (kind === 'kept') keep(text)
    else if (!isWhole || last?.kind !== kind) parts.push({ kind, text: isWhole ? text.trim() : text })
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
  const [first, last] = [ranges[0]!, ranges.at(-1)!]
  const [opening, closing] = [parts[0], parts.at(-1)].map((part) => (part?.kind === 'kept' ? part : { text: '' }))
  const [before, after] = [opening!.text.trim().split(' ').at(-1)!, closing!.text.trim().split(' ')[0]!]
  opening!.text = isCut(first.passage.text[first.from - 1], first.passage)
    ? `…${opening!.text.replace(/^\S{0,20} |^\p{Cs}/u, '')}`
    : opening!.text.trimStart()
  closing!.text = isCut(last.passage.text[last.to], last.passage)
    ? `${closing!.text.replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`
    : closing!.text.trimEnd()
  work.charge(400)
  return {
    excerpt: { parts: parts.flatMap(({ kind, text }) => (text ? { kind, text: detached(cut(text)) } : [])) },
    removed: digestOf(changed.removed),
    added: digestOf(changed.added),
    before: detached(before),
    after: detached(after),
    place: last.passage.place,
    landmark: last.passage.landmark,
    wordsAdded: words.added,
    wordsRemoved: words.removed,
    isOfImages,
  }
}

/** A change to the indentation of code would be one space for another. */
function shown(kind: string, passage: Passage, from: number, to: number): string {
  const written = passage.text.slice(from, to)
  const isIndent = kind !== 'kept' && passage.isCode && /^[ \t]+$/.test(written)
  return isIndent ? written.replaceAll(' ', '·').replaceAll('\t', '→') : plainText(passage, from, to)
}

const isCut = (next: string | undefined, { isCode }: Passage) => next !== undefined && !(isCode && next === '\n')

function cut(text: string): string {
  if (text.length <= LONGEST_PART) return text
  return `${shorten(text, LONGEST_PART * 0.75)} ${text.slice(-LONGEST_PART / 5).replace(/^\S{0,20} |^\p{Cs}/u, '')}`
}
