import type { BuildResult } from '../pipeline/types.ts'
import { changesFiles, changesFolder } from './changes/files.ts'
import { MarkedPages } from './changes/marked-pages.ts'
import type { Edit } from './diff/edits.ts'
import { mayRunScripts, newPageReader } from './sites/added-pages.ts'
import { changedPages, pageComparer, type PageFinding } from './sites/changed-pages.ts'
import { ComparedSite } from './sites/compared-site.ts'
import { changedFiles } from './sites/files.ts'
import { filesOfHidden } from './sites/hidden.ts'
import { explainListings } from './sites/listings.ts'
import { lostUrls } from './sites/lost-urls.ts'
import { markupChanges } from './sites/markup.ts'
import { isMoved, pairPages } from './sites/pairs.ts'
import { changedRedirects } from './sites/redirects.ts'
import { share } from './sites/sharing.ts'
import { summaryFinder } from './sites/summaries.ts'
import { KINDS, type ChangedPage, type ComparedPage, type Comparison } from './types.ts'
import { Work } from './work.ts'

/** What changed from one good build to another. The folders of both must stay until the result has been used. */
export function compareBuilds(baseResult: BuildResult, headResult: BuildResult, folderName = '_changes'): Comparison {
  const [base, head] = [new ComparedSite(baseResult), new ComparedSite(headResult)]
  const work = new Work()
  const pairing = pairPages(base, head, work)
  const files = changedFiles(base, head, filesOfHidden(pairing.hidden, base, head, work), work)
  const findings = changedPages(base, head, pairing, files, work)
  const distinct = [...new Set(findings.values())]
  const listings = explainListings(distinct, base, head, pairing, work)
  const sharing = share(distinct, listings, summaryFinder(base, head, work))
  const tagsOf = ({ tags }: PageFinding) => tags.filter((tag) => !listings.explained.has(tag))
  const sharers = new Set(sharing.shared.flatMap(({ pages }) => pages))

  const marks = new MarkedPages(base, head, changesFolder(head, folderName))
  const pages = [...findings].map(([pair, finding]) => {
    const hasTags = tagsOf(finding).length > 0
    const page = describe(pair.new, finding, sharing.own.get(finding)!, hasTags && !sharers.has(pair.new.path))
    const isMarked = page.excerpts.length > 0 || isMoved(pair) || (hasTags && finding.isEdited)
    return { pair, finding, page: isMarked ? { ...page, marked: marks.add(pair) } : page }
  })
  const readNewPage = newPageReader(base, head, work)
  const read = (path: string) => ({ paths: [path], opening: '', tags: [], ...work.attempt(() => readNewPage(path)) })
  const added = pairing.added.map((page) => ({ page, marked: marks.add({ new: page }), ...read(page.path) }))
  const redirects = changedRedirects(base, head, pairing)
  const ofRedirects = redirects.flatMap(({ path, to }) => (to ? read(path) : []))
  const ofDrawings = files.flatMap((file) => (work.attempt(() => mayRunScripts(file, head)) ? read(file.path) : []))

  const byPath = new Map(pages.map((each) => [each.page.path, each]))
  /** The marked copy of one of some pages: at best one with little else marked in it. */
  const markOne = (paths: string[]) => {
    const example = paths.find((path) => path !== '404.html' && !byPath.get(path)?.page.marked) ?? paths[0]!
    const found = byPath.get(example)
    return (found && (found.page.marked ??= marks.add(found.pair))) ?? example
  }
  const examples = new Map<string[], string>()
  const exampleOf = (paths: string[]) => examples.get(paths) ?? examples.set(paths, markOne(paths)).get(paths)!
  const shared = sharing.shared.map((change) => ({ ...change, marked: exampleOf(change.pages) }))
  const tagged = distinct.map((finding) => ({ paths: finding.paths, tags: tagsOf(finding) }))
  const markup = markupChanges([...tagged, ...added, ...ofRedirects, ...ofDrawings])
  for (const change of markup) change.marked = exampleOf(change.pages)
  for (const file of files) {
    const shownOn = sharing.images.get(head.lastingName(file.path))
    if (shownOn) Object.assign(file, { pages: shownOn.sort(), marked: exampleOf(shownOn) })
  }
  pages.sort((a, b) => KINDS.indexOf(a.page.kind) - KINDS.indexOf(b.page.kind))
  const [withheld, hiddenFiles] = [new Set(pairing.hidden), new Set(headResult.hidden)]
  const listedOn = ({ path }: ComparedPage) => listings.listers.get(path)?.size

  const comparison: Comparison = {
    added: added.map(({ page, opening, marked }) => ({ ...page, opening, marked, listedOn: listedOn(page) })),
    removed: pairing.removed.map((page) => ({
      ...page,
      title: withheld.has(page) ? '' : page.title,
      isHidden: hiddenFiles.has(page.file ?? ''),
      redirectsTo: head.redirects.get(page.path),
      listedOn: listedOn(page),
    })),
    moved: pages
      .filter(({ pair }) => isMoved(pair))
      .map(({ pair: { old }, page }) => ({ ...page, from: old.path, isRedirected: head.redirects.has(old.path) })),
    changed: pages.filter(({ pair }) => !isMoved(pair)).map(({ page }) => ({ ...page, listedOn: listedOn(page) })),
    shared,
    markup,
    redirects,
    files,
    lostUrls: lostUrls(base, head, pairing),
    isPartial: work.wasCutShort || base.wasCutShort || head.wasCutShort,
    index: `${marks.folder}/index.html`,
    // The trees of all pages would not fit in memory, so those that are marked are read again.
    changesFiles: () => {
      const again = new Work()
      return changesFiles(comparison, marks, pageComparer(base, head, pairing, again), again)
    },
  }
  return comparison
}

function describe(page: ComparedPage, { edits, isCompared }: PageFinding, own: Edit[], hasTags: boolean): ChangedPage {
  const ownKind = own.every(({ isOfImages }) => isOfImages) ? 'images' : 'words'
  const otherKind = edits.some(({ replaced }) => replaced) ? 'images' : hasTags ? 'markup' : 'shared'
  return {
    ...page,
    kind: own.length > 0 ? ownKind : isCompared ? otherKind : 'too-different',
    excerpts: own.map(({ excerpt }) => excerpt),
    wordsAdded: own.reduce((sum, { wordsAdded }) => sum + wordsAdded, 0),
    wordsRemoved: own.reduce((sum, { wordsRemoved }) => sum + wordsRemoved, 0),
  }
}
