import { foldersAbove, joinPath, listPaths, pathBelow } from '../paths.ts'
import type { SiteFile } from '../types.ts'
import type { OwnedFolder } from './changes.ts'
import type { Tip } from './remote-branch.ts'
import { hasSameContent, textFile } from './site-files.ts'

export interface ServedSite {
  files: SiteFile[]
  /** The folder that Pages serves, where `.nojekyll` and `CNAME` belong. */
  servedFolder: string
  cname?: string
}

/**
 * What to write in the folder that Pages serves, for a site in `folder`. Where another's site lives there that is
 * nothing: either file would take it down.
 */
export function servedFolderFiles(
  tip: Tip,
  { folder, versionPaths }: OwnedFolder,
  site: ServedSite,
): { files: SiteFile[]; warnings: string[] } {
  const noJekyll = textFile(joinPath(site.servedFolder, '.nojekyll'), '')
  const cname = site.cname ? textFile(joinPath(site.servedFolder, 'CNAME'), `${site.cname}\n`) : undefined
  const runsJekyll = !tip.tree.has(noJekyll.path)
  if (!holdsAnotherSite(tip, [folder, ...(versionPaths ?? [])], site.servedFolder)) {
    return { files: [...(runsJekyll ? [noJekyll] : []), ...(cname ? [cname] : [])], warnings: [] }
  }
  const warnings: string[] = []
  const inSite = (path: string) => pathBelow(site.servedFolder, joinPath(folder, path))!
  const harmed = runsJekyll ? site.files.filter((file) => isHarmedByJekyll(inSite(file.path), file)) : []
  if (harmed.length > 0) {
    warnings.push(
      `The branch holds another site, which Pages builds with Jekyll, and Jekyll drops or changes ` +
        `${listPaths(harmed.map(({ path }) => inSite(path)))}. Rename those files, or list them under \`include\` in ` +
        "that site's _config.yml. If it does not need Jekyll, add `.nojekyll` to it.",
    )
  }
  const current = cname && tip.tree.get(cname.path)
  if (cname && !(current && (hasSameContent(current, cname) || tip.cname?.trim() === site.cname))) {
    warnings.push(`\`cname\` is not written: it would move the other site on the branch. Edit \`${cname.path}\` there.`)
  }
  return { files: [], warnings }
}

/** Whether Jekyll will still process the branch once a site is in `folder`. */
export function keepsJekyll(tip: Tip, folder: string, servedFolder: string): boolean {
  return !tip.tree.has(joinPath(servedFolder, '.nojekyll')) && holdsAnotherSite(tip, [folder], servedFolder)
}

/** Whether Pages serves a file that no run of this Action put there. */
function holdsAnotherSite({ tree, records }: Tip, own: string[], servedFolder: string): boolean {
  const isOurs = (above: string) => own.includes(above) || records.has(above)
  return [...tree.keys()].some((path) => {
    const served = pathBelow(servedFolder, path)
    if (served === undefined || served === 'CNAME' || served.startsWith('.')) return false
    return !['', ...foldersAbove(path), path].some(isOurs)
  })
}

// The names that Jekyll passes over by default.
const DROPPED = /(^|\/)[._#~]|[.~](\/|$)|^(node_modules|vendor\/(bundle|cache|gems|ruby))\//
// Pages makes a page of these even with no front matter.
const MARKDOWN = /\.(md|markdown|mkdown|mkdn|mkd)$/i

function isHarmedByJekyll(path: string, file: SiteFile): boolean {
  if (path.endsWith('/.nojekyll')) return false
  return DROPPED.test(path) || MARKDOWN.test(path) || /^---[ \t]*\r?\n/.test(file.read().toString('latin1', 0, 80))
}
