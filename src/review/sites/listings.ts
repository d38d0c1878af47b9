// A page that comes, goes or moves changes menus and listings all over the site. That is told once, on that page.
import { groupsOf } from '../../source/groups.ts'
import { remembered } from '../../source/remembered.ts'
import type { EntryChange } from '../diff/entries.ts'
import type { Work } from '../work.ts'
import { differsOnlyInPosts, isEditedPost, isRefiledPost } from './causes.ts'
import type { PageFinding } from './changed-pages.ts'
import type { ComparedSite } from './compared-site.ts'
import { isRepeater } from './echoes.ts'
import { isMoved, type Pairing } from './pairs.ts'
import { quotes, vocabularies } from './summaries.ts'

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
  /** Posts came, went, moved or got another date or tags, and no other source changed. */
  hasNoOtherCause: () => boolean
}

export function explainListings(
  findings: PageFinding[],
  base: ComparedSite,
  head: ComparedSite,
  pairing: Pairing,
  work: Work,
): Listings {
  const moves = new Map(pairing.pairs.filter(isMoved).map((pair) => [pair.new.path, pair.old.path]))
  // Where its own page does not show a post's new date or tags, the listings must.
  const reworded = new Set(
    findings.flatMap(({ isEdited, edits, paths }) => (isEdited && !edits.every(isRepeater) ? paths : [])),
  )
  const refiled = new Set(
    pairing.pairs
      .filter((pair) => reworded.has(pair.new.path) && isRefiledPost(pair, base, head))
      .map((pair) => pair.new.path),
  )
  const added = new Set([...pairing.added.map(({ path }) => path), ...moves.keys(), ...refiled])
  const removed = new Set([...pairing.removed.map(({ path }) => path), ...moves.keys(), ...refiled])
  const isOfPosts = remembered(() => differsOnlyInPosts(base, head))
  const edited = remembered(
    () => new Set(pairing.pairs.filter((pair) => isEditedPost(pair, base, head)).map((pair) => pair.new.path)),
  )
  const hasNoOtherCause = () => isOfPosts() && [...edited()].every((path) => refiled.has(path))
  const listings: Listings = { explained: new Set(), listers: new Map(), pages: new Set(), hasNoOtherCause }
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
    const hasNewNeighbours = group.every(({ finding }) => refiled.has(finding.paths[0]!)) && isOfPosts()
    if (hasNewNeighbours || (causes > 0 && (causes === came.length + went.length || isOfNeighbours)))
      group.forEach(explain)
  }

  const [oldWords, newWords] = [vocabularies(base, work), vocabularies(head, work)]
  // An entry for a tag counts its posts.
  const uncounted = (text: string) => (/\d/.test(text) && hasNoOtherCause() ? text.replace(/\b\d+\b/g, '') : text)
  const isOnlyQuoting = ({ words, went, came }: Sighting) =>
    quotes(
      uncounted(words.removed),
      went.map((path) => oldWords(moves.get(path) ?? path)),
      work,
    ) && quotes(uncounted(words.added), came.map(newWords), work)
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
  const [allCame, allWent] = [
    new Set(inLists.flatMap(({ came }) => came)),
    new Set(inLists.flatMap(({ went }) => went)),
  ]
  /** An entry that is in no other list now may have been taken out by hand: in a data file, or in its own post. */
  const mayBeChosen = (paths: Set<string>, cause: Set<string>, elsewhere: Set<string>) =>
    [...paths].some((path) => !cause.has(path) && !elsewhere.has(path) && (!isOfPosts() || edited().has(path)))
  // A list of a fixed length loses as many as it gains, and the next page of the list gains what it lost.
  const [handedOn, takenBack] = [new Set(added), new Set(removed)]
  const pushed = lists.filter(
    ({ came, went }) => !mayBeChosen(came, added, allWent) && !mayBeChosen(went, removed, allCame),
  )
  for (let waiting = pushed, count = Infinity; waiting.length < count;) {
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
