// A page that comes, goes or moves changes menus and listings all over the site. That is told once, on that page.
import { remembered } from '../../source/remembered.ts'
import type { EntryChange } from '../diff/entries.ts'
import { groupsOf } from '../groups.ts'
import { readPage } from '../page/passages.ts'
import type { Work } from '../work.ts'
import type { PageFinding } from './changed-pages.ts'
import type { ComparedSite } from './compared-site.ts'
import { isMoved, type Pairing } from './pairs.ts'
import { plainWords } from './shingles.ts'

interface Sighting extends EntryChange {
  finding: PageFinding
  edit: object
}

export interface Listings {
  /** The edits, of words or of tags, that follow from a page that came, went or moved. */
  explained: Set<object>
  /** For each such page, the pages whose entries for it changed. */
  listers: Map<string, Set<string>>
  /** Every page that has such an edit. */
  pages: Set<string>
}

export function explainListings(
  findings: PageFinding[],
  base: ComparedSite,
  head: ComparedSite,
  pairing: Pairing,
  work: Work,
): Listings {
  const moves = new Map(pairing.pairs.filter(isMoved).map((pair) => [pair.new.path, pair.old.path]))
  const added = new Set([...pairing.added.map(({ path }) => path), ...moves.keys()])
  const removed = new Set([...pairing.removed.map(({ path }) => path), ...moves.keys()])
  const listings: Listings = { explained: new Set(), listers: new Map(), pages: new Set() }
  if (added.size + removed.size === 0) return listings
  for (const tag of findings.flatMap(({ tags }) => tags)) if (tag.isRenumbering) listings.explained.add(tag)
  const causesOf = ({ came, went }: EntryChange) => [
    ...came.filter((path) => added.has(path)),
    ...went.filter((path) => removed.has(path)),
  ]
  const explain = (each: Sighting) => {
    const { paths } = each.finding
    listings.explained.add(each.edit)
    for (const path of paths) listings.pages.add(path)
    for (const cause of causesOf(each)) {
      if (!listings.listers.has(cause)) listings.listers.set(cause, new Set())
      for (const path of paths) listings.listers.get(cause)!.add(path)
    }
  }
  const all = findings.flatMap((finding) =>
    [...finding.edits, ...finding.tags].flatMap((edit): Sighting[] =>
      edit.entry ? [{ finding, edit, ...edit.entry }] : [],
    ),
  )
  const isAmong = (paths: string[], others: string[]) =>
    new Set([...paths, ...others]).size < new Set(paths).size + new Set(others).size

  const inMenus = all.filter(({ isInMenu, came, went }) => isInMenu && !isAmong(came, went))
  for (const group of groupsOf(inMenus, ({ came, went }) => [...came, '\0', ...went].join())) {
    const { came, went } = group[0]!
    const causes = causesOf(group[0]!).length
    // Only its two neighbours link to a page as the previous or the next.
    const isOfNeighbours =
      came.length <= 1 && went.length <= 1 && new Set(group.flatMap(({ finding }) => finding.paths)).size <= 2
    if (causes > 0 && (causes === came.length + went.length || isOfNeighbours)) group.forEach(explain)
  }

  const [oldWords, newWords] = [vocabularies(base, work), vocabularies(head, work)]
  const isOnlyQuoting = ({ words, went, came }: Sighting) =>
    quotes(
      words.removed,
      went.map((path) => oldWords(moves.get(path) ?? path)),
      work,
    ) && quotes(words.added, came.map(newWords), work)
  const isEntry = (path: string) => added.has(path) || removed.has(path) || head.pages.get(path)?.file !== undefined
  const inLists = all
    .filter(({ isInMenu, finding }) => !isInMenu && !finding.isEdited)
    .map((each) => ({ ...each, came: each.came.filter(isEntry), went: each.went.filter(isEntry) }))
    .filter(({ came, went }) => came.length + went.length > 0 && !isAmong(came, went))
  const lists = groupsOf(inLists, ({ finding, list }) => finding.paths[0] + list).map((edits) => ({
    edits,
    came: new Set(edits.flatMap(({ came }) => came)),
    went: new Set(edits.flatMap(({ went }) => went)),
  }))
  // A list of a fixed length loses as many as it gains, and the next page of the list gains what it lost.
  const [handedOn, takenBack] = [new Set(added), new Set(removed)]
  for (let waiting = lists, count = Infinity; waiting.length < count;) {
    count = waiting.length
    work.attempt(() => work.charge(count))
    waiting = work.wasCutShort
      ? []
      : waiting.filter(({ edits, came, went }) => {
          const [gained, lost] = [
            [...came].filter((path) => handedOn.has(path)),
            [...went].filter((path) => takenBack.has(path)),
          ]
          if (came.size - gained.length > lost.length || went.size - lost.length > gained.length) return true
          for (const path of went) handedOn.add(path)
          for (const path of came) takenBack.add(path)
          for (const each of edits) if (work.attempt(() => isOnlyQuoting(each))) explain(each)
          return false
        })
  }
  return listings
}

/** The words of each page, and of its source. */
const vocabularies = (site: ComparedSite, work: Work) =>
  remembered((path: string) => {
    const page = site.pages.get(path)
    if (!page) return new Set<string>()
    const { passages } = readPage(site.version(path), work)
    return new Set(
      plainWords([page.file ? site.source(page.file) : '', ...passages.map(({ text }) => text)].join(' '), work),
    )
  })

/** Whether each word is in one of the pages. An entry with other words, as a row of a schedule has, is a change of its own. */
function quotes(text: string, pages: Set<string>[], work: Work): boolean {
  const words = plainWords(text.replace(/\S{0,40}…/g, ''), work)
  work.charge(words.length * pages.length)
  return words.every((word) => pages.some((page) => page.has(word)))
}
