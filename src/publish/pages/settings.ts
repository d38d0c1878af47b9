import type { Api } from '../api.ts'
import { explainApiError, statusOf } from '../api-error.ts'
import { ownerAndRepo, urlOf } from '../repository.ts'
import type { Log, Repository } from '../types.ts'

export interface PagesSettings {
  /** `unknown` where the settings could not be read. */
  state: 'on' | 'off' | 'unknown'
  url?: string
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

/** Asks Pages to serve what was just pushed, which a push with GITHUB_TOKEN may not do. Never fails. */
export async function requestPagesBuild(
  api: Api,
  { repository, branch, settings }: { repository: Repository; branch: string; settings: PagesSettings },
  log: Log,
): Promise<void> {
  if (settings.state !== 'unknown' && !servesBranch(settings, branch)) {
    log.warning(
      `GitHub Pages ${whyNotServed(settings)}, so it does not serve \`${branch}\`. In Settings > Pages ` +
        `(${settingsUrl(repository)}), choose "Deploy from a branch" and \`${branch}\`.`,
    )
    return
  }
  try {
    await api.rest.repos.requestPagesBuild(ownerAndRepo(repository))
    log.info('Requested a GitHub Pages build.')
  } catch (error) {
    // Settings that could not be read have had their warning.
    const level = settings.state === 'unknown' ? 'info' : 'warning'
    log[level](`The branch is pushed. ${explainApiError('request a GitHub Pages build', error, 'pages: write')}`)
  }
}

function whyNotServed({ state, byWorkflow, branch }: PagesSettings): string {
  if (state === 'off') return 'is not enabled (or the token, lacking `pages: write`, cannot see it)'
  return `has ${byWorkflow ? 'GitHub Actions' : `the branch \`${branch}\``} as its source`
}
