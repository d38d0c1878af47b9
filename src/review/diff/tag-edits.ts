import { shorten } from '../../source/problems.ts'
import type { ReadPage } from '../page/passages.ts'
import { activeKindOf } from '../page/tags.ts'
import { detached, digestOf } from '../text.ts'
import type { ActiveKind } from '../types.ts'
import type { Work } from '../work.ts'
import { entryAround, entryTargets, listOf, type EntryChange } from './entries.ts'
import { WITHHELD, type PageDiff } from './page-diff.ts'
import type { Tag, TagChange } from './tag-diff.ts'

/** A changed tag as it is reported. It holds on to nothing of the page. */
export interface TagEdit {
  /** The same wherever the same change is made. */
  key: string
  /** Empty where there is no such tag. */
  removed: string
  added: string
  near?: string
  adds?: ActiveKind
  entry?: EntryChange
  /** It only gives a menu's entry another number. */
  isRenumbering?: boolean
}

/** For a page that differs in nothing else. */
export const SPACING: TagEdit = { key: '', removed: '', added: '' }

const LONGEST_TAG = 400
const MOST_ON_A_PAGE = 200

export function tagEditsOf(changes: TagChange[], diff: PageDiff, work: Work): TagEdit[] {
  const edits = new Map<string, TagEdit>()
  const renumbered: TagChange[] = []
  let more = 0
  for (const change of changes) {
    const { old, new: current } = change
    const [olds, news] = [old?.parts ?? [], current?.parts ?? []]
    work.charge(100 + olds.length * news.length)
    const [gone, come] = [olds.filter((part) => !news.includes(part)), news.filter((part) => !olds.includes(part))]
    const isRenumbering =
      isInNav(current ?? old!) && [...gone, ...come].every((part) => part.startsWith('data-number='))
    const key = digestOf(JSON.stringify([olds[0], gone, come]))
    const adds = current && activeKindOf(current.element, old?.element)
    if (edits.has(key)) continue
    if (isRenumbering) renumbered.push(change)
    else if (edits.size >= MOST_ON_A_PAGE && !adds) more++
    else
      edits.set(key, {
        key,
        adds,
        near: wordsIn(current ?? (old!.isReworded ? undefined : old)),
        entry: entryChangeOf(change, diff),
        ...shown(change, diff),
      })
  }
  // One stands for all, since each number follows from the one before.
  if (renumbered[0]) edits.set('numbers', { key: 'numbers', isRenumbering: true, ...shown(renumbered[0], diff) })
  const rest = `… and ${more} more tags`
  return [...edits.values(), ...(more > 0 ? [{ key: rest, removed: '', added: rest }] : [])]
}

export const oneLine = (tag: string): string => detached(shorten(tag.replace(/\s+/g, ' '), LONGEST_TAG))

/** Of two long tags, the part where they first differ. */
export function shown({ old, new: current }: TagChange, { isHidden }: PageDiff): { removed: string; added: string } {
  const [a, b] = [old?.written ?? '', current?.written ?? '']
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  const from = (tag: string) => (same > LONGEST_TAG / 2 ? `${tag.slice(0, 20)} … ${tag.slice(same - 60)}` : tag)
  return { removed: a && isHidden?.(a) ? WITHHELD : oneLine(from(a)), added: oneLine(from(b)) }
}

const isInNav = ({ outer }: Tag) => outer.some(({ element }) => element.name === 'nav')

function wordsIn(tag: Tag | undefined): string | undefined {
  const isInside = tag?.piece && !tag.piece.whole && tag.piece.node.end <= tag.element.end
  return isInside ? detached(shorten(tag.piece!.text.replace(/\s+/g, ' ').trim(), 40)) : undefined
}

/** Where the tag is a link of a menu, or belongs to an entry that gave its place to another. */
function entryChangeOf({ old, new: current }: TagChange, diff: PageDiff): EntryChange | undefined {
  const tag = (current ?? old)!
  const { name, attributes } = tag.element
  const isInMenu = isInNav(tag) || /^(prev|next)$/.test(attributes.rel ?? '')
  const entry = entryAround(tag.element) ?? tag.element
  if (
    isInMenu
      ? name !== 'a' && name !== 'link'
      : ![tag, ...tag.outer].some((each) => each.element === entry && each.isReworded)
  )
    return undefined
  const targets = (each: Tag | undefined, page: ReadPage) =>
    !each
      ? []
      : isInMenu
        ? [page.version.targetOf?.(each.element.attributes.href ?? '') ?? '']
        : entryTargets(each.element, page)
  const words = { removed: '', added: '' }
  return { isInMenu, list: listOf(tag.element), went: targets(old, diff.old), came: targets(current, diff.new), words }
}
