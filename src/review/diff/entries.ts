// Menus and listings are made of entries, each about the pages that it links to.
import { textOfHtml } from '../../html/text.ts'
import type { Passage, Piece, ReadPage } from '../page/passages.ts'
import { partOf, piecesIn } from '../page/ranges.ts'
import { lineage, type Element } from '../page/tree.ts'
import { detached } from '../text.ts'
import type { PageDiff } from './page-diff.ts'
import type { Quotation } from './quotations.ts'

/** What a change does to the entries of a page. */
export interface EntryChange {
  isInMenu: boolean
  /** The same for the entries of one list. */
  list: string
  /** The pages that its old and its new entries link to. In a menu, '' stands for words that link to none. */
  went: string[]
  came: string[]
  /** The changed words, less passages that the page repeats, such as "Read more". */
  words: { removed: string; added: string }
  /** The old and the new text of the passages that it touches, where those are short. */
  passages?: { removed: string; added: string }
}

export type ChangedPieces = Record<'removed' | 'added', Piece[]>

const MOST_PASSAGES = 12
// More than this is no entry, nor a few of them.
const MOST_PIECES = 100
const MOST_RANGES = 500
const LONGEST_ENTRY = 5000
const LONGEST_SUMMARY = 1000

/** The pieces in which a quotation has more than white space that went, and that came. */
export function changedPieces({ ranges }: Quotation): ChangedPieces {
  const of = (wanted: string) =>
    ranges.flatMap(({ kind, passage, from, to }) =>
      kind === wanted ? piecesIn(passage, from, to).filter((piece) => partOf(piece, from, to).trim()) : [],
    )
  return { removed: of('removed'), added: of('added') }
}

/** `repeated` holds the keys of the passages that the page keeps. */
export function entryChangeOf(
  { ranges }: Quotation,
  pieces: ChangedPieces,
  diff: PageDiff,
  repeated: Set<string>,
): EntryChange | undefined {
  const { block, landmark } = ranges.at(-1)!.passage
  if (landmark === 'title' || ranges.length > MOST_RANGES) return undefined
  const isInMenu = landmark === 'nav'
  const sideOf = (kind: keyof ChangedPieces, page: ReadPage) => {
    if (isInMenu) return { targets: targetsOf(pieces[kind], page), words: '', whole: '' }
    const own = ranges.filter((range) => range.kind === kind)
    const targets = [...new Set(own.flatMap(({ passage }) => entryTargets(passage.block, page)))]
    const texts = own.flatMap(({ passage, from, to }) =>
      repeated.has(passage.key) ? [] : passage.text.slice(from, to),
    )
    const whole = [...new Set(own.map(({ passage }) => passage.text))].join(' ')
    return { targets, words: detached(texts.join(' ')), whole: whole.length > LONGEST_SUMMARY ? '' : detached(whole) }
  }
  const [old, current] = [sideOf('removed', diff.old), sideOf('added', diff.new)]
  if (old.targets.length + current.targets.length === 0) return undefined
  return {
    isInMenu,
    list: listOf(block),
    went: old.targets,
    came: current.targets,
    words: { removed: old.words, added: current.words },
    passages: old.whole && current.whole ? { removed: old.whole, added: current.whole } : undefined,
  }
}

export const entryAround = (element: Element): Element | undefined =>
  lineage(element).find(({ name, first, past }) => /^(li|tr|article)$/.test(name) && past - first <= MOST_PASSAGES)

export function listOf(element: Element): string {
  const { parent } = entryAround(element) ?? element
  return (
    lineage(parent)
      .map(({ name }) => name)
      .join() + (parent?.attributes.class ?? '')
  )
}

/** Where each of `pieces` that has words leads. */
function targetsOf(pieces: Piece[], { version }: ReadPage): string[] {
  const links = new Set(pieces.filter(({ text, link }) => (link ? /\S/ : /\p{L}/u).test(text)).map(({ link }) => link))
  return [...links].map((link) => (link && version.targetOf?.(link)) || '')
}

/** Where the entry around an element leads. Outside any list, the nearest links before it stand for that. */
export function entryTargets(element: Element, page: ReadPage): string[] {
  const targetsIn = (passages: Passage[]) =>
    passages.some(({ pieces }) => pieces.length > MOST_PIECES)
      ? []
      : targetsOf(
          passages.flatMap(({ pieces }) => pieces),
          page,
        ).filter(Boolean)
  const entry = entryAround(element)
  if (entry) return targetsIn(page.passages.slice(entry.first, entry.past))
  const { first = 0 } = lineage(element).find(({ past }) => past > 0) ?? {}
  const before = page.passages.slice(Math.max(0, first - 2), first + 1).reverse()
  return before.map((passage) => targetsIn([passage])).find(({ length }) => length > 0) ?? []
}

/** Whether the title of the page that a link leads to is its text, or is in its entry of a listing. */
export function isTitled(link: Element, target: string, { html, version }: ReadPage): boolean {
  const { start, end } = entryAround(link) ?? link
  const title = version.titleOf?.(target)
  return Boolean(title) && end - start < LONGEST_ENTRY && textOfHtml(html.slice(start, end)).includes(title!)
}
