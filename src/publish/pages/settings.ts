import type { Api } from '../api.ts'
import { explainApiError, statusOf } from '../api-error.ts'
import { joinPath, pathBelow } from '../paths.ts'
import { ownerAndRepo, urlOf } from '../repository.ts'
import type { Log, Repository } from '../types.ts'

export interface PagesSettings {
  /** `unknown` where the settings could not be read. */
  state: 'on' | 'off' | 'unknown'
  url?: string
  /** Anybody can read the site. */
  isPublic?: boolean
  /** Pages is deployed by workflows, not from a branch. */
  byWorkflow?: boolean
  branch?: string
  /** The folder of `branch` that is served; empty for its root. */
  folder?: string
}

export const settingsUrl = (repository: Repository) => `${urlOf(repository)}/settings/pages`

/** Never fails: a site can be published without knowing these. */
export async function readPagesSettings(api: Api, repository: Repository, log: Log): Promise<PagesSettings> {
  try {
    const { data } = await api.rest.repos.getPages(ownerAndRepo(repository))
    return {
      state: 'on',
      url: data.html_url ?? (data.cname ? `https://${data.cname}/` : undefined),
      isPublic: data.public,
      byWorkflow: data.build_type === 'workflow',
      branch: data.source?.branch,
      folder: data.source?.path?.replace(/^\/|\/$/g, ''),
    }
  } catch (error) {
    if (statusOf(error) === 404) return { state: 'off' }
    log.warning(explainApiError(`read the Pages settings of ${repository.name}`, error, 'pages: write'))
    return { state: 'unknown' }
  }
}

export function servesBranch(settings: PagesSettings, branch: string): boolean {
  return settings.state === 'on' && !settings.byWorkflow && (settings.branch ?? branch) === branch
}

/** Why Pages does not serve `folder` of `branch`, with the way out. Nothing where it does, or may. */
export function whyNotServed(settings: PagesSettings, repository: Repository, branch: string, folder: string) {
  const where = `In Settings > Pages (${settingsUrl(repository)})`
  if (settings.state !== 'unknown' && !servesBranch(settings, branch)) {
    const source = settings.byWorkflow ? 'GitHub Actions' : `the branch \`${settings.branch}\``
    const cause =
      settings.state === 'off'
        ? 'is not enabled (or the token, lacking `pages: write`, cannot see it)'
        : `has ${source} as its source`
    return `GitHub Pages ${cause}, so it does not serve \`${branch}\`. ${where}, choose "Deploy from a branch" and \`${branch}\`.`
  }
  if (!servesAnotherFolder(settings, branch, folder)) return undefined
  return (
    `GitHub Pages serves only \`/${settings.folder}\` of \`${branch}\`, and the site is in \`/${folder}\`. ` +
    `${where}, choose the root; or set \`target-dir: ${joinPath(settings.folder!, folder)}\`.`
  )
}

export function servesAnotherFolder(settings: PagesSettings, branch: string, folder: string): boolean {
  return servesBranch(settings, branch) && pathBelow(settings.folder ?? '', `${folder}/`) === undefined
}

export function warnIfExposed(settings: PagesSettings, sourceIsPrivate: boolean | undefined, log: Log): void {
  if (!sourceIsPrivate || !settings.isPublic) return
  log.warning(
    'This repository is private, but its Pages site is public: anybody can read it, and any preview in it. ' +
      'To keep the site to yourselves, use `publish: artifact`, or private Pages on GitHub Enterprise Cloud.',
  )
}
