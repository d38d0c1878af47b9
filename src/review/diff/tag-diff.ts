import { groupsOf } from '../../source/groups.ts'
import { remembered } from '../../source/remembered.ts'
import { UNSEEN } from '../page/elements.ts'
import type { ReadPage } from '../page/passages.ts'
import { activeKindOf, partsOf } from '../page/tags.ts'
import { lineage, type Element } from '../page/tree.ts'
import type { Work } from '../work.ts'
import { isTitled } from './entries.ts'
import { isChange, type PageDiff } from './page-diff.ts'
import { placeTags, type PlacedTag } from './placed-tags.ts'

export interface Tag extends PlacedTag {
  /** What it says, less what follows from changed words. */
  parts: string[]
  /** The tags around it, from the inside out. */
  outer: PlacedTag[]
}

/** A tag that went, came, or became another. */
export interface TagChange {
  old?: Tag
  new?: Tag
}

export interface TagDiff {
  changes: TagChange[]
  /** Some tag is written otherwise, and says the same. */
  isRespelled: boolean
}

const HEADING = /^h\d$/
const spanOf = ({ from, to }: PlacedTag) => `${from} ${to} `
/** A tag can become another of its kind. */
function kindOf({ name, attributes }: Element): string {
  if (name === 'meta') return `meta ${attributes.name ?? attributes.property}`
  return HEADING.test(name) ? 'h' : name === 'ol' ? 'ul' : name
}

/** The tags that differ, other than those that only went or came with their words. */
export function diffTags(diff: PageDiff, work: Work): TagDiff {
  const placed = { old: placeTags(diff, 'old', work), new: placeTags(diff, 'new', work) }
  const hasNewWords = isChange(diff.title) || diff.steps.some(isChange)
  const left = { old: new Set(placed.old.values()), new: new Set(placed.new.values()) }
  takePairs(left, (tag) => spanOf(tag) + tag.written)

  const describe = (side: 'old' | 'new') => {
    const quotes = (text: string) => hasNewWords && says(diff[side], text, work)
    const tags = [...left[side]].map((tag): Tag => {
      const outer = lineage(tag.element.parent).flatMap((element) => placed[side].get(element) ?? [])
      work.charge(40 + 2 * outer.length + tag.written.length / 4)
      const parts = partsOf(tag.element, diff[side]).filter((part) => !followsFromWords(part, tag, quotes))
      return { parts, outer, ...tag }
    })
    return new Set(tags.filter((tag) => !isMadeFromWords(tag)))
  }
  const rest = { old: describe('old'), new: describe('new') }
  const meaningOf = ({ parts }: Tag) => JSON.stringify(parts)
  const isRespelled = takePairs(rest, (tag) => spanOf(tag) + meaningOf(tag)).length > 0
  const changes: TagChange[] = takePairs(
    rest,
    (tag) => spanOf(tag) + kindOf(tag.element) + (tag.from < tag.to || tag.isReworded),
  )
  // Words that were rewritten or moved take their tags along.
  if (hasNewWords) takePairs(rest, (tag) => (tag.isReworded || tag.from === tag.to) && meaningOf(tag))
  const hasNewHeadings = changes.some((change) => HEADING.test(change.new!.element.name))
  const isTold = (tag: Tag) => !((hasNewWords || hasNewHeadings) && isOfMenu(tag)) && !goesWithWords(tag)
  for (const old of rest.old) if (isTold(old) || activeKindOf(old.element)) changes.push({ old })
  for (const tag of rest.new) if (isTold(tag) || addsToWords(tag, diff.new)) changes.push({ new: tag })
  return { changes: changes.sort((a, b) => (a.new ?? a.old!).from - (b.new ?? b.old!).from), isRespelled }
}

/** Takes out an old and a new tag at a time that have the same key. */
function takePairs<T>(tags: { old: Set<T>; new: Set<T> }, keyOf: (tag: T) => string | false) {
  const groups = groupsOf(tags.old, (tag) => keyOf(tag) || '')
  const waiting = new Map(groups.map((group) => [keyOf(group[0]!), group.reverse()]))
  waiting.delete(false)
  return [...tags.new].flatMap((tag) => {
    const old = waiting.get(keyOf(tag))?.pop()
    return old && tags.old.delete(old) && tags.new.delete(tag) ? { old, new: tag } : []
  })
}

const wordsOfPage = new WeakMap<ReadPage, () => string>()

/** Whether a page's text holds `text`, which may have been cut short. */
function says(page: ReadPage, text: string, work: Work): boolean {
  const letters = (each: string) => each.replace(/[\s…]+/g, '')
  const read = () => letters([page.title, ...page.passages].map((passage) => passage.text).join(''))
  if (!wordsOfPage.has(page)) wordsOfPage.set(page, remembered(read))
  work.charge(page.html.length / 50)
  return wordsOfPage.get(page)!().includes(letters(text).slice(0, 500))
}

/** A heading's id, a description that quotes the page, a date's other form, and an image's size. */
function followsFromWords(
  part: string,
  { element, isReworded }: PlacedTag,
  quotes: (text: string) => boolean,
): boolean {
  if (
    element.name === 'meta' &&
    /(title|description)$/.test(element.attributes.name ?? element.attributes.property ?? '')
  )
    return part.startsWith('content=') && quotes(part.slice('content='.length))
  if (part.startsWith('integrity='))
    return !/^(https?:)?\/\//.test(element.attributes.src ?? element.attributes.href ?? '')
  if (!isReworded) return false
  if (element.name === 'time') return part.startsWith('datetime=')
  return HEADING.test(element.name)
    ? part.startsWith('id=')
    : element.name === 'img' && /^(width|height|srcset|sizes)=/.test(part)
}

/** The colours of changed code, the parts of a changed formula or drawing, and the links to a changed heading. */
function isMadeFromWords(tag: Tag): boolean {
  const isInChanged = (names: RegExp) =>
    [tag, ...tag.outer].some(({ element, isReworded }) => isReworded && names.test(element.name))
  const { name, attributes } = tag.element
  if (activeKindOf(tag.element)) return false
  if (name === 'span' && isInChanged(/^pre$/)) return true
  if (!attributes.href?.startsWith('#')) return isInChanged(/^(math|svg|input)$/)
  return (
    isInChanged(HEADING) ||
    ((tag.isReworded || tag.outer[0]?.isReworded === true) && tag.outer.some(({ element }) => element.name === 'nav'))
  )
}

/** A menu's lists nest as its entries do. */
const isOfMenu = ({ element, outer }: Tag) =>
  /^([uo]l|li|details|summary)$/.test(element.name) && outer.some((each) => each.element.name === 'nav')

/** All its words went or came, or it has none and all those around it did. */
function goesWithWords(tag: Tag): boolean {
  const holder = [tag, ...tag.outer].find(({ from, to, isReworded }) => from < to || isReworded)
  return holder !== undefined && holder.from === holder.to && !UNSEEN.has(tag.element.name)
}

/** What new words do not tell of themselves: where they lead, and that they are struck out, or are hidden. */
function addsToWords({ element, outer }: Tag, page: ReadPage): boolean {
  const { version } = page
  const { name, attributes } = element
  const { href, src } = attributes
  if (activeKindOf(element) || /^(del|s|strike)$/.test(name) || 'hidden' in attributes) return true
  if (href?.startsWith('#')) return false
  if (href !== undefined) {
    const target = version.targetOf?.(href)
    if (!target?.endsWith('.html')) return true
    return !outer.some((each) => each.element.name === 'nav') && !isTitled(element, target, page)
  }
  if (src !== undefined) return version.targetOf?.(src) === undefined
  return 'style' in attributes && ![{ element }, ...outer].some((each) => /^(pre|t[dh])$/.test(each.element.name))
}
