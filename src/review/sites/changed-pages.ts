import { sizeOf } from '../../output/output-file.ts'
import { groupsOf } from '../../source/groups.ts'
import { editsOf } from '../diff/edits.ts'
import { diffPages } from '../diff/page-diff.ts'
import { explains, patchBetween, type Patch } from '../diff/patch.ts'
import { diffTags } from '../diff/tag-diff.ts'
import { SPACING, tagEditsOf, type TagEdit } from '../diff/tag-edits.ts'
import type { ChangedFile } from '../types.ts'
import type { Work } from '../work.ts'
import { isEditedPost } from './causes.ts'
import type { ComparedSite } from './compared-site.ts'
import { showsAny } from './files.ts'
import { quotesOf } from './hidden.ts'
import { isMoved, type Pair, type Pairing } from './pairs.ts'
import type { PageEdits } from './sightings.ts'

/** What differs in a page, or in several that differ in the very same way. */
export interface PageFinding extends PageEdits {
  tags: TagEdit[]
  /** False where it was too different. */
  isCompared: boolean
}

const MOST_PATCHES = 8

/** Compares pages word by word, within one allowance of work. */
export function pageComparer(base: ComparedSite, head: ComparedSite, { hidden, pairs }: Pairing, work: Work) {
  const isHidden = hidden.length > 0 ? quotesOf(hidden, base, work) : undefined
  const moves = new Map(pairs.filter(isMoved).map((pair) => [pair.old.path, pair.new.path]))
  return (pair: Pair) => diffPages(base.version(pair.old.path, moves), head.version(pair.new.path), work, isHidden)
}

/** Links within the site are compared by the file that they lead to, so a new address of the whole site is told apart. */
function siteMove(base: ComparedSite, head: ComparedSite): TagEdit | undefined {
  const [removed, added] = [base, head].map(({ result }) => result.url ?? result.basePath) as [string, string]
  return removed === added ? undefined : { key: 'address', removed, added, near: "the site's address" }
}

/** The pages that differ: edited posts first, and then by path. */
export function changedPages(
  base: ComparedSite,
  head: ComparedSite,
  pairing: Pairing,
  files: ChangedFile[],
  work: Work,
): Map<Pair, PageFinding> {
  const diff = pageComparer(base, head, pairing, work)
  const move = siteMove(base, head)
  const images = new Set(
    files.flatMap(({ kind, change, path }) => (kind === 'image' && change === 'changed' ? path : [])),
  )
  const candidates = pairing.pairs.flatMap((pair) => {
    const { old, new: current } = pair
    const hasNewImage = images.size > 0 && work.attempt(() => showsAny(head, current.path, images, work))
    if (!hasNewImage && !isMoved(pair) && base.holdsSame(old.path, head)) return []
    const isEdited = isEditedPost(pair, base, head)
    const growth = sizeOf(head.files.get(current.path)!) - sizeOf(base.files.get(old.path)!)
    return { pair, isEdited, kin: isEdited || hasNewImage || isMoved(pair) ? `/${current.path}` : String(growth) }
  })
  // Pages with only a shared change grow by the same amount. The others come first, in case the work runs out.
  const families = groupsOf(candidates, ({ kin }) => kin).sort(
    (a, b) => Number(b[0]!.isEdited) - Number(a[0]!.isEdited) || a.length - b.length,
  )
  const found: [Pair, PageFinding][] = []
  for (const family of families) {
    const known: { patch: Patch; finding: PageFinding }[] = []
    for (const { pair, isEdited } of family) {
      const blank: PageFinding = {
        paths: [],
        title: pair.new.title,
        isPost: Boolean(pair.new.file),
        isEdited,
        edits: [],
        tags: [],
        isCompared: false,
      }
      const compare = (): PageFinding => {
        const texts = family.length > 2 ? ([base.text(pair.old.path), head.text(pair.new.path)] as const) : undefined
        const same = known.find(({ patch }) => explains(patch, ...texts!, work))
        if (same) return same.finding
        const pageDiff = diff(pair)
        const { changes, isRespelled } = diffTags(pageDiff, work)
        const [edits, tags] = [editsOf(pageDiff, work), tagEditsOf(changes, pageDiff, work)]
        if (move && isRespelled) tags.push(move)
        if (
          edits.length + tags.length === 0 &&
          !isRespelled &&
          !isMoved(pair) &&
          pageDiff.old.html !== pageDiff.new.html
        )
          tags.push(SPACING)
        const finding = { ...blank, edits, tags, isCompared: true }
        if (texts && known.length < MOST_PATCHES) known.push({ patch: patchBetween(...texts, work), finding })
        return finding
      }
      const finding = work.attempt(compare) ?? blank
      finding.paths.push(pair.new.path)
      finding.isPost ||= blank.isPost
      found.push([pair, finding])
    }
  }
  return new Map(
    found.sort(([a, x], [b, y]) => Number(y.isEdited) - Number(x.isEdited) || (a.new.path < b.new.path ? -1 : 1)),
  )
}
