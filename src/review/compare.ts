import { sizeOf } from '../output/output-file.ts'
import type { BuildResult } from '../pipeline/types.ts'
import { changesFiles, changesFolder } from './changes/files.ts'
import { editsOf, type Edit } from './diff/edits.ts'
import { markupOf, type Tags } from './diff/markup.ts'
import { diffPages, type PageDiff } from './diff/page-diff.ts'
import { BuiltSite } from './site/built-site.ts'
import { changedFiles, showsAny } from './site/files.ts'
import { quotesOf } from './site/hidden.ts'
import { lostUrls } from './site/lost-urls.ts'
import { pairPages, type Pair } from './site/pairs.ts'
import { groupsOf, share, type PageEdits } from './site/sharing.ts'
import { KINDS, type ChangedFile, type ChangedPage, type Comparison } from './types.ts'
import { REVIEW_LIMITS, Work } from './work.ts'

/** A page that differs. It has no `markup` and no `edits` where it was too different to compare. */
type Compared = Pair & PageEdits & { markup?: Tags; isCompared: boolean }

/** What changed from one good build to another. The folders of both must stay until the result has been used. */
export function compareBuilds(baseResult: BuildResult, headResult: BuildResult): Comparison {
  const [base, head] = [new BuiltSite(baseResult), new BuiltSite(headResult)]
  const work = new Work()
  const pairing = pairPages(base, head, work)
  const files = changedFiles(base, head)
  const differ = (work: Work) => {
    const isHidden = pairing.hidden.length > 0 ? quotesOf(pairing.hidden, base, work) : undefined
    const diff = (pair: Pair) => diffPages(base.version(pair.old.path), head.version(pair.new.path), work, isHidden)
    return { diff, isHidden }
  }

  const { diff, isHidden } = differ(work)
  const compared = differing(pairing.pairs, files, base, head, work)
    .map((pair): Compared => {
      const found = work.attempt(() => {
        const pageDiff = diff(pair)
        return { edits: editsOf(pageDiff, work), markup: markupOf(pageDiff, isHidden) }
      })
      return { ...pair, edits: [], ...found, isCompared: Boolean(found) }
    })
    .sort((a, b) => Number(b.isEdited) - Number(a.isEdited) || (a.path < b.path ? -1 : 1))
  const sharing = share(compared)

  const folder = changesFolder(head)
  const toMark = new Map<string, Pair>()
  let markedLength = 0
  const mark = (pair: Pair) => {
    const path = `${folder}/pages/${pair.new.path}`
    if (toMark.has(path)) return path
    markedLength += sizeOf(base.files.get(pair.old.path)!) + sizeOf(head.files.get(pair.new.path)!)
    if (toMark.size >= REVIEW_LIMITS.markedPages || markedLength > REVIEW_LIMITS.markedLength) return undefined
    toMark.set(path, pair)
    return path
  }
  const pages = compared.map((each) => {
    const own = sharing.own.get(each)!
    return { each, page: { ...describe(each, own), marked: own.length > 0 ? mark(each) : undefined } }
  })
  const byPath = new Map(compared.map((each) => [each.path, each]))
  const shared = sharing.shared.map((change) => {
    const having = change.pages.map((path) => byPath.get(path)!)
    const example = having.find((each) => sharing.own.get(each)!.length === 0 && each.path !== '404.html') ?? having[0]!
    return { ...change, marked: mark(example) ?? example.path }
  })
  pages.sort((a, b) => KINDS.indexOf(a.page.kind) - KINDS.indexOf(b.page.kind))

  const isMoved = (pair: Pair) => pair.old.path !== pair.new.path
  const hidden = new Set(pairing.hidden)
  const restyled = compared.filter((each) => each.markup && !isMoved(each))
  const comparison: Comparison = {
    added: pairing.added,
    removed: pairing.removed.map((page) => ({
      ...page,
      ...(hidden.has(page) && { title: '' }),
      isHidden: hidden.has(page) && headResult.hidden.includes(page.file!),
      redirectsTo: head.redirects.get(page.path),
    })),
    moved: pages
      .filter(({ each }) => isMoved(each))
      .map(({ each, page }) => ({ ...page, from: each.old.path, isRedirected: head.redirects.has(each.old.path) })),
    changed: pages.filter(({ each }) => !isMoved(each)).map(({ page }) => page),
    shared,
    markup: groupsOf(restyled, ({ markup }) => JSON.stringify(markup))
      .map((group) => ({ ...group[0]!.markup!, pages: group.map(({ path }) => path) }))
      .sort((a, b) => b.pages.length - a.pages.length),
    files,
    lostUrls: lostUrls(base, head, pairing),
    isPartial: work.wasCutShort || base.wasCutShort || head.wasCutShort,
    index: `${folder}/index.html`,
    // The trees of all pages would not fit in memory, so those that are marked are read again.
    changesFiles: () => {
      const again = new Work()
      const { diff } = differ(again)
      const diffOf = (pair: Pair): PageDiff | undefined => again.attempt(() => diff(pair))
      return changesFiles(comparison, { base, head, folder, toMark, diffOf })
    },
  }
  return comparison
}

/** The pairs that differ. Those most likely to have changes of their own come first, in case work runs out. */
function differing(pairs: Pair[], files: ChangedFile[], base: BuiltSite, head: BuiltSite, work: Work) {
  const images = new Set(
    files.filter(({ kind, change }) => kind === 'image' && change === 'changed').map(({ path }) => path),
  )
  const found = pairs
    .filter(
      (pair) =>
        pair.old.path !== pair.new.path ||
        !base.holdsSame(pair.old.path, head) ||
        (images.size > 0 && work.attempt(() => showsAny(head, pair.new.path, images, work))),
    )
    .map((pair) => {
      const isEdited = Boolean(
        pair.old.file && pair.new.file && base.source(pair.old.file) !== head.source(pair.new.file),
      )
      return { ...pair, path: pair.new.path, isPost: Boolean(pair.new.file), isEdited }
    })
  // Pages that have only a shared change grow by the same amount.
  const growthOf = (pair: Pair) => sizeOf(head.files.get(pair.new.path)!) - sizeOf(base.files.get(pair.old.path)!)
  return groupsOf(found, (pair) => (pair.isEdited ? `edited ${pair.path}` : String(growthOf(pair))))
    .sort((a, b) => a.length - b.length || Number(b[0]!.isEdited) - Number(a[0]!.isEdited))
    .flat()
}

function describe(page: Compared, own: Edit[]): ChangedPage {
  const ownKind = own.every(({ isOfImages }) => isOfImages) ? 'images' : 'words'
  const otherKind = page.edits.length > 0 ? 'shared' : page.isCompared ? 'markup' : 'too-different'
  return {
    ...page.new,
    kind: own.length > 0 ? ownKind : otherKind,
    excerpts: own.map(({ excerpt }) => excerpt),
    wordsAdded: own.reduce((sum, { wordsAdded }) => sum + wordsAdded, 0),
    wordsRemoved: own.reduce((sum, { wordsRemoved }) => sum + wordsRemoved, 0),
  }
}
