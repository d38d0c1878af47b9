import type { Api } from '../api.ts'
import { explainApiError } from '../api-error.ts'
import { ownerAndRepo } from '../repository.ts'
import type { Log, Repository } from '../types.ts'
import type { PagesSettings } from './settings.ts'

interface Wanted {
  repository: Repository
  settings: PagesSettings
  /** The tip of the branch that Pages serves. */
  commit: string
  /** Builds it again if its build failed. */
  isRerun: boolean
}

/**
 * Asks Pages to build the tip, which a push with GITHUB_TOKEN may not do, unless it has: it allows few builds an hour.
 * Never fails.
 */
export async function ensurePagesBuild(api: Api, { repository, settings, commit, isRerun }: Wanted, log: Log) {
  const latest = await api.rest.repos
    .getLatestPagesBuild({ ...ownerAndRepo(repository), request: { retries: 0 } })
    .then(
      ({ data }) => data,
      () => undefined,
    )
  if (latest?.commit === commit) {
    if (latest.status !== 'errored') return log.info('GitHub Pages already has a build of this commit.')
    const cause = latest.error.message ? ` (${latest.error.message.replace(/\s+/g, ' ').slice(0, 300)})` : ''
    if (!isRerun) {
      return log.warning(
        `GitHub Pages failed to build the branch${cause}, so the site is stale. Re-run this job to try again.`,
      )
    }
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
