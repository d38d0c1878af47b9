import type { Tip } from '../branch/remote-branch.ts'
import { textFile } from '../branch/site-files.ts'
import { joinPath } from '../paths.ts'
import type { SiteFile } from '../types.ts'
import type { Version } from './current-version.ts'
import { formatList, LIST_NAME, namesIn } from './list.ts'
import { isOurPage, mikeRedirectTarget, notFoundPage, redirectPage } from './root-pages.ts'
import { ROOT_PAGES, type StoredVersions } from './stored-versions.ts'

export interface Root {
  folder: string
  /** Its URL path, with a `/` at both ends. */
  basePath: string
  /** For a run that publishes a site of the root's own: whether that has a file, or `keep` holds it. */
  hasOwn?: (name: string) => boolean
}

/** The list and the pages beside it: the names that are the versions' own, and those of them to write. */
export function rootFiles(tip: Tip, root: Root, stored: StoredVersions, list: Version[]) {
  const text = formatList(list)
  const names = [LIST_NAME]
  const isSame = stored.texts.has(LIST_NAME) && text === formatList(stored.list!)
  const files: SiteFile[] = isSame ? [] : [textFile(joinPath(root.folder, LIST_NAME), text)]
  for (const name of list.length > 0 ? ROOT_PAGES : []) {
    const html = stored.texts.get(name)
    const target = html && mikeRedirectTarget(html)
    // A default that was chosen with mike stays for as long as it leads somewhere.
    const isChosen = target && namesIn(list).includes(target)
    const isFree = html === undefined ? !isMadeByJekyll(tip, stored, name) : isOurPage(html) || target || root.hasOwn
    if (root.hasOwn?.(name) || !isFree) continue
    names.push(name)
    const page = name === 'index.html' ? redirectPage(list) : notFoundPage(list, root.basePath)
    if (!isChosen && page !== html) files.push(textFile(joinPath(root.folder, name), page))
  }
  return { names, files }
}

/** Whether Pages serves a page of this name that is not on the branch as such. */
function isMadeByJekyll({ tree }: Tip, { names }: StoredVersions, page: string): boolean {
  const source = page === 'index.html' ? /^(index|readme)\.(md|markdown)$/i : /^404\.(md|markdown)$/i
  return !tree.has('.nojekyll') && [...names].some((name) => source.test(name))
}
