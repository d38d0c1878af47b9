import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Site } from '../../site/types.ts'
import { RECORD_NAME } from '../../source/bookkeeping.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import { isHtml, MARKDOWN } from '../../source/paths.ts'
import { quote } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Outputs } from '../outputs.ts'
import { isContent, listFiles } from './list-files.ts'
import { staleTest } from './plan.ts'
import { BadRecord, readRecord, type OutputRecord } from './record.ts'
import type { Target } from './target.ts'

/** Refuses an output folder for what it holds. It needs every file of the new site. */
export function checkEarlierBuild(target: Target, outputs: Outputs, site: Site, files: SiteFiles): void {
  const refuse = (what: string, hint: string) =>
    files.problems.error('unsafe-output', target.place, `The output folder ${quote(target.name)} ${what}`, hint)
  if (outputs.has(RECORD_NAME))
    return refuse(`cannot take the site's ${RECORD_NAME}`, 'Builds keep their record by that name. Choose another.')
  const isAmongPosts = site.collections.some(({ folder }) => folder && isWithin(realPath(folder), target.real))
  if (target.isDisposable && !isAmongPosts) return
  let record: OutputRecord | undefined
  let present: string[] = []
  try {
    if (target.isInSite || target.isDisposable) present = listFiles(target.real).filter(isContent).sort()
    record = readRecord(target.real)
  } catch (error) {
    // Writing to a folder that cannot be read fails too, and says why.
    if (!(error instanceof BadRecord)) return
    const hint = `Restore or delete ${quote(files.nameOf(join(target.real, RECORD_NAME)))}.`
    if (!target.isDisposable) return refuse(`has a ${RECORD_NAME} that ${error.message}`, hint)
  }
  if (!target.isDisposable) warnOfHiddenPages(target, record, outputs, site, files)
  if (record && !target.isDisposable) return

  const recorded = new Set([...(record?.values() ?? [])].flat())
  const unknown = present.filter((path) => !outputs.has(path) && !recorded.has(path))
  const chapters = isAmongPosts ? unknown.filter((path) => MARKDOWN.test(path)) : []
  if (chapters.length > 0)
    return refuse(
      `holds ${some(chapters)} of the site's own Markdown`,
      'Name another folder as `output` in site.yaml, such as `_site`.',
    )
  const isPage = (path: string) => outputs.has(path) && (isHtml(path) || outputs.claims.get(path)?.kind === 'page')
  if (!target.isDisposable && unknown.length > 0 && !present.some(isPage))
    refuse(
      `holds ${some(unknown)}, and none of the site's pages`,
      'Name another folder, such as `build`; or move the files out; or let `goo build --clean` delete them.',
    )
}

/** A page that an older Goo wrote, or this site from where it used to lie, stays although its post is now hidden. */
function warnOfHiddenPages(
  target: Target,
  record: OutputRecord | undefined,
  outputs: Outputs,
  { hidden }: Site,
  files: SiteFiles,
): void {
  const goes = staleTest(record, target)
  for (const { path, file } of hidden) {
    if (outputs.has(path) || goes(path) || !existsSync(join(target.real, path))) continue
    const cause = `This post is hidden, but the output folder ${quote(target.name)} still holds ${quote(path)}`
    const hint =
      'No record says that this site alone wrote it. Delete it and any old search index, or build once with `--clean`.'
    files.problems.warn('unread-draft', file.at(0), cause, hint)
  }
}

const some = (paths: string[]) =>
  quote(paths[0]!) + (paths.length > 1 ? ` and ${count(paths.length - 1, 'other file')}` : '')
