import { groupsOf } from '../../source/groups.ts'
import type { Edit } from '../diff/edits.ts'
import { LANDMARKS } from '../page/elements.ts'
import type { Excerpt, SharedChange } from '../types.ts'
import { dropEchoes, isRepeater } from './echoes.ts'
import type { Listings } from './listings.ts'
import { inContext, inPlace, pagesOf, reachOf, textOf, type PageEdits, type Sighting } from './sightings.ts'

export interface Sharing {
  /** The edits that are each page's own. */
  own: Map<PageEdits, Edit[]>
  shared: Omit<SharedChange, 'marked'>[]
  /** The pages that show each replaced image. */
  images: Map<string, string[]>
}

/** Each lists its pages, so any more are told as one. */
const MOST_SHARED = 50
const PAGER = /(^|\/)page\/\d+(\/index)?\.html$/

/** Tells each change once: on the page whose author made it, or else as shared by the pages that have it. */
export function share(pages: PageEdits[], listings: Listings, summarised: (edit: Edit) => string | undefined): Sharing {
  const all = pages.flatMap((page) => page.edits.map((edit): Sighting => ({ page, edit })))
  const left = new Set(all.filter(({ edit }) => !edit.replaced && !listings.explained.has(edit)))
  const shown = all.flatMap(({ page, edit }) => edit.replaced?.map((image) => ({ image, page })) ?? [])
  const images = new Map(
    groupsOf(shown, ({ image }) => image).map((group) => [
      group[0]!.image,
      [...new Set(group.flatMap(({ page }) => page.paths))],
    ]),
  )
  const owned = new Set<Edit>()
  const shared = new Map<string, { where: string; excerpts: Excerpt[]; having: Set<PageEdits> }>()
  const tell = (sightings: Sighting[], told: Edit[], where = LANDMARKS.get(told[0]!.landmark ?? '') ?? '') => {
    const having = pagesOf(sightings)
    const wanted = [where, ...having.map(({ paths }) => paths[0]).sort()].join('\0')
    const key = shared.has(wanted) || shared.size < MOST_SHARED ? wanted : ''
    const change = shared.get(key) ?? { where: key ? where : 'other changes', excerpts: [], having: new Set() }
    shared.set(key, change)
    for (const page of having) change.having.add(page)
    for (const { excerpt } of told) change.excerpts.push({ parts: excerpt.parts })
    for (const each of sightings) left.delete(each)
  }

  const authored = findAuthored(left)
  for (const each of authored) {
    owned.add(each.edit)
    left.delete(each)
  }
  dropEchoes(authored, left, summarised)

  // Chapters are numbered anew, and pages and posts are counted.
  const isOfListing = ({ page, edit }: Sighting) =>
    edit.landmark === 'nav' ||
    (!page.isPost && [...page.paths, ...(edit.entry?.came ?? [])].some((path) => listings.pages.has(path)))
  const numbers = [...left].filter(
    (each) => listings.pages.size > 0 && /^[\d. ]+$/.test(textOf(each.edit)) && isOfListing(each),
  )
  if (numbers.length > 0 && listings.hasNoOtherCause()) for (const each of numbers) left.delete(each)
  else if (numbers.length > 0)
    tell(
      numbers,
      groupsOf(numbers, inContext).map(([first]) => first!.edit),
      'numbers in menus and listings',
    )

  // With a new date, a post may change pages in a listing.
  const wholes = [...left].filter(({ page, edit }) => !page.isEdited && !edit.removed !== !edit.added)
  const shifted = groupsOf(wholes, ({ edit }) => edit.removed + edit.added).filter(
    (group) =>
      new Set(group.map(({ edit }) => !edit.added)).size > 1 &&
      group.some(({ page }) => page.paths.some((path) => PAGER.test(path))),
  )
  if (shifted.length > 0) tell(shifted.flat(), [shifted[0]![0]!.edit], 'entries that move between pages of a list')

  for (const group of groupsOf(left, inPlace)) if (reachOf(group) > 2) tell(group, [group[0]!.edit])
  const ofMenus = groupsOf(
    [...left].filter(({ edit }) => edit.landmark === 'nav'),
    inPlace,
  )
  if (ofMenus.length > 0)
    tell(
      ofMenus.flat(),
      ofMenus.map(([first]) => first!.edit),
      'navigation',
    )
  for (const group of groupsOf(left, inContext)) if (reachOf(group) > 1) tell(group, [group[0]!.edit])

  const rest = [...left].filter(({ edit }) => edit.landmark !== 'title')
  for (const each of rest) left.delete(each)
  dropEchoes(rest, left)
  for (const { edit } of [...rest, ...left]) owned.add(edit)
  const own = new Map(pages.map((page) => [page, page.edits.filter((edit) => owned.has(edit))]))
  const changes = [...shared.values()].map(({ having, ...rest }) => ({
    ...rest,
    pages: [...having].flatMap(({ paths }) => paths).sort(),
  }))
  return { own, images, shared: changes.sort((a, b) => b.pages.length - a.pages.length) }
}

/** The edits of edited posts, less those that their template made. */
function findAuthored(all: Set<Sighting>): Sighting[] {
  const isWitness = ({ page, edit }: Sighting) => !page.isEdited && (page.isPost || edit.landmark)
  const ofPosts = [...all].filter(({ page }) => page.isPost)
  const ofTemplates = new Set([
    ...groupsOf(all, (each) => inPlace(each) + (each.edit.landmark ? '' : inContext(each))).flatMap((group) =>
      group.some(isWitness) ? group : [],
    ),
    ...groupsOf(ofPosts, (each) => inContext(each) + each.edit.place).flatMap((group) =>
      reachOf(group) > 2 ? group : [],
    ),
  ])
  return [...all].filter((each) => each.page.isEdited && !ofTemplates.has(each) && !isRepeater(each.edit))
}
