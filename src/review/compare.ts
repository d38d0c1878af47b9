import { sizeOf } from '../output/output-file.ts'
import type { BuildResult } from '../pipeline/types.ts'
import { remembered } from '../source/remembered.ts'
import { changesFiles, changesFolder } from './changes/files.ts'
import type { Edit } from './diff/edits.ts'
import { groupsOf } from './groups.ts'
import { ComparedSite } from './sites/compared-site.ts'
import { changedPages, isMoved, pageComparer, type PageFinding } from './sites/changed-pages.ts'
import { changedFiles } from './sites/files.ts'
import { filesOfHidden } from './sites/hidden.ts'
import { lostUrls } from './sites/lost-urls.ts'
import { pairPages, type Pair } from './sites/pairs.ts'
import { share } from './sites/sharing.ts'
import { KINDS, type ChangedPage, type Comparison, type ComparedPage } from './types.ts'
import { REVIEW_LIMITS, Work } from './work.ts'

/** What changed from one good build to another. The folders of both must stay until the result has been used. */
export function compareBuilds(baseResult: BuildResult, headResult: BuildResult, folderName = '_changes'): Comparison {
  const [base, head] = [new ComparedSite(baseResult), new ComparedSite(headResult)]
  const work = new Work()
  const pairing = pairPages(base, head, work)
  const files = changedFiles(base, head, filesOfHidden(pairing.hidden, base, work))
  const findings = changedPages(base, head, pairing, files, work)
  const sharing = share([...new Set(findings.values())])

  const folder = changesFolder(head, folderName)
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
  const pages = [...findings].map(([pair, finding]) => {
    const page = describe(pair.new, finding, sharing.own.get(finding)!)
    return { pair, markup: finding.markup, page: page.excerpts.length > 0 ? { ...page, marked: mark(pair) } : page }
  })
  const byPath = new Map(pages.map((each) => [each.page.path, each]))
  const shared = sharing.shared.map((change) => {
    const isPlain = (path: string) => byPath.get(path)!.page.kind === 'shared' && path !== '404.html'
    const example = change.pages.find(isPlain) ?? change.pages[0]!
    return { ...change, marked: mark(byPath.get(example)!.pair) ?? example }
  })
  pages.sort((a, b) => KINDS.indexOf(a.page.kind) - KINDS.indexOf(b.page.kind))
  const inPlace = pages.filter(({ pair }) => !isMoved(pair))
  const restyled = inPlace.filter(({ markup }) => markup)
  const keyOf = remembered((markup: PageFinding['markup']) => JSON.stringify(markup))
  const [withheld, hiddenFiles] = [new Set(pairing.hidden), new Set(headResult.hidden)]

  const comparison: Comparison = {
    added: pairing.added,
    removed: pairing.removed.map((page) => ({
      ...page,
      title: withheld.has(page) ? '' : page.title,
      isHidden: hiddenFiles.has(page.file ?? ''),
      redirectsTo: head.redirects.get(page.path),
    })),
    moved: pages
      .filter(({ pair }) => isMoved(pair))
      .map(({ pair: { old }, page }) => ({ ...page, from: old.path, isRedirected: head.redirects.has(old.path) })),
    changed: inPlace.map(({ page }) => page),
    shared,
    markup: groupsOf(restyled, ({ markup }) => keyOf(markup))
      .map((group) => ({ ...group[0]!.markup!, pages: group.map(({ page }) => page.path).sort() }))
      .sort((a, b) => b.pages.length - a.pages.length),
    files,
    lostUrls: lostUrls(base, head, pairing),
    isPartial: work.wasCutShort || base.wasCutShort || head.wasCutShort,
    index: `${folder}/index.html`,
    // The trees of all pages would not fit in memory, so those that are marked are read again.
    changesFiles: () => {
      const again = new Work()
      const { diff } = pageComparer(base, head, pairing, again)
      return changesFiles(comparison, { base, head, folder, toMark, diffOf: (pair) => again.attempt(() => diff(pair)) })
    },
  }
  return comparison
}

function describe(page: ComparedPage, { edits, isCompared }: PageFinding, own: Edit[]): ChangedPage {
  const ownKind = own.every(({ isOfImages }) => isOfImages) ? 'images' : 'words'
  const otherKind = edits.length > 0 ? 'shared' : isCompared ? 'markup' : 'too-different'
  return {
    ...page,
    kind: own.length > 0 ? ownKind : otherKind,
    excerpts: own.map(({ excerpt }) => excerpt),
    wordsAdded: own.reduce((sum, { wordsAdded }) => sum + wordsAdded, 0),
    wordsRemoved: own.reduce((sum, { wordsRemoved }) => sum + wordsRemoved, 0),
  }
}
