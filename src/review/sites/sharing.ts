import type { Edit } from '../diff/edits.ts'
import { groupsOf } from '../groups.ts'
import { LANDMARKS } from '../page/elements.ts'
import type { Excerpt, SharedChange } from '../types.ts'

export interface PageEdits {
  /** The pages that have exactly these edits. */
  paths: string[]
  title: string
  isPost: boolean
  /** It is a post whose source changed. */
  isEdited: boolean
  edits: Edit[]
}

export interface Sharing {
  /** The edits that are each page's own. */
  own: Map<PageEdits, Edit[]>
  shared: Omit<SharedChange, 'marked'>[]
  /** The pages that show each replaced image. */
  images: Map<string, string[]>
}

interface Sighting {
  page: PageEdits
  edit: Edit
}

/** Each lists its pages, so any more are told as one. */
const MOST_SHARED = 50
const MOST_ORIGINALS = 200
const PAGER = /(^|\/)page\/\d+(\/index)?\.html$/

/** Tells each change once: on the page whose author made it, or else as shared by the pages that have it. */
export function share(pages: PageEdits[], listings: { explained: Set<object>; pages: Set<string> }): Sharing {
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
  dropEchoes(authored, left)

  // Chapters are numbered anew, and pages and posts are counted.
  const isOfListing = ({ page, edit }: Sighting) =>
    edit.landmark === 'nav' ||
    (!page.isPost && [...page.paths, ...(edit.entry?.came ?? [])].some((path) => listings.pages.has(path)))
  const numbers = [...left].filter(
    (each) => listings.pages.size > 0 && /^[\d. ]+$/.test(textOf(each.edit)) && isOfListing(each),
  )
  if (numbers.length > 0)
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

/** Menus and the title of the window say again what pages say. */
const isRepeater = ({ landmark }: Edit) => landmark === 'nav' || landmark === 'title'

/** Whether one of two equal changes repeats the other: it stands by a link to that one's page, or among the same words. */
function isEcho({ page, edit }: Sighting, original: Sighting): boolean {
  const links = [...(edit.entry?.came ?? []), ...(edit.entry?.went ?? [])]
  const isAbout = original.page.paths.some((path) => links.includes(path))
  if (isRepeater(edit) && (isAbout || page === original.page)) return true
  if (isAbout) return edit.before === original.edit.before || edit.after === original.edit.after
  // A book with no index has its first chapter as its front page too.
  const isCopy = !page.isPost && page.title !== '' && page.title === original.page.title
  const [words, others] = [edit, original.edit].map(({ excerpt }) => excerpt.parts.map(({ text }) => text).join(' '))
  return words === others && (isRepeater(edit) || isCopy || words!.split(/\s+/).length > 5)
}

/** Takes from `left` what only repeats one of `originals`, and counts it there. */
function dropEchoes(originals: Sighting[], left: Set<Sighting>): void {
  const byChange = new Map(
    groupsOf(originals, ({ edit }) => changeOf(edit)).map((group) => [changeOf(group[0]!.edit), group]),
  )
  const echoes = new Map<Sighting, Set<PageEdits>>()
  const added = new Map<PageEdits, string>()
  for (const { page, edit } of originals)
    if ((added.get(page)?.length ?? 0) < 20_000) added.set(page, `${added.get(page) ?? ''}\n${textOf(edit)}`)
  for (const group of groupsOf(left, inContext)) {
    for (const each of group) {
      const { page, edit } = each
      const original = byChange
        .get(changeOf(edit))
        ?.slice(0, MOST_ORIGINALS)
        .find((other) => isEcho(each, other))
      if (original) echoes.set(original, (echoes.get(original) ?? new Set()).add(page))
      // A page's table of contents repeats its new headings.
      const isOfContents =
        edit.landmark === 'nav' &&
        group.length === 1 &&
        page.paths.length === 1 &&
        added.get(page)?.includes(textOf(edit))
      if (original || isOfContents) left.delete(each)
    }
  }
  for (const [{ page, edit }, others] of echoes) {
    others.delete(page)
    if (others.size > 0) edit.excerpt.alsoOn = countOf([...others])
  }
}

const textOf = ({ excerpt }: Edit) => excerpt.parts.flatMap(({ kind, text }) => (kind === 'kept' ? [] : text)).join(' ')
const changeOf = ({ removed, added }: Edit) => `${removed}|${added}`
const inPlace = ({ edit }: Sighting) => `${changeOf(edit)}|${edit.landmark === 'nav' ? 'nav' : edit.place}`
const inContext = ({ edit }: Sighting) => `${changeOf(edit)}|${edit.before}|${edit.after}`
const pagesOf = (sightings: Sighting[]) => [...new Set(sightings.map(({ page }) => page))]
const countOf = (pages: PageEdits[]) => pages.reduce((sum, { paths }) => sum + paths.length, 0)
const reachOf = (sightings: Sighting[]) => countOf(pagesOf(sightings))
