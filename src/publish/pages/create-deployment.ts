import { setTimeout as sleep } from 'node:timers/promises'
import type { Api } from '../api.ts'
import { describeApiError, isForbidden, statusOf } from '../api-error.ts'
import { Failure, messageOf } from '../failure.ts'
import { ownerAndRepo } from '../repository.ts'
import type { Repository } from '../types.ts'
import { settingsUrl } from './settings.ts'

export interface NewDeployment {
  repository: Repository
  artifactId: number
  commit: string
  oidcToken: string
}

const TRIES = 3

/** Starts a Pages deployment, and gives what to follow it by. */
export async function createDeployment(api: Api, { repository, artifactId, commit, oidcToken }: NewDeployment) {
  for (let tried = 1; ; tried++) {
    try {
      const { data } = await api.rest.repos.createPagesDeployment({
        ...ownerAndRepo(repository),
        artifact_id: artifactId,
        pages_build_version: commit,
        oidc_token: oidcToken,
        request: { retries: 0 },
      })
      return { id: data.id || data.status_url?.split('/').pop() || commit, url: data.page_url }
    } catch (error) {
      // The try that met a fault started it all the same. A deployment also goes by its commit.
      if (tried > 1 && isBlockedBy(commit, messageOf(error))) return { id: commit }
      if (tried === TRIES || (statusOf(error) ?? 500) < 500) {
        throw new Failure(
          `Could not deploy to GitHub Pages (${describeApiError(error)}). ${cureFor(error, repository)}`,
        )
      }
      await sleep(1000 * tried ** 2)
    }
  }
}

function isBlockedBy(commit: string, refusal: string): boolean {
  return /in progress/i.test(refusal) && commit.startsWith(/cancel ([0-9a-f]{7,})/i.exec(refusal)?.[1] ?? commit)
}

function cureFor(error: unknown, repository: Repository): string {
  const message = messageOf(error)
  const setSource = `In Settings > Pages (${settingsUrl(repository)}), set the source to "GitHub Actions".`
  if (/deployment branch|only allowed from|not allowed to deploy/i.test(message)) {
    return `${setSource} Then allow this branch in the \`github-pages\` environment.`
  }
  if (/environment/i.test(message)) return 'Add `environment: github-pages` to the job.'
  if (isForbidden(error)) return "Add `pages: write` to the job's `permissions`."
  if (statusOf(error) === 404) return `GitHub Pages is not enabled. ${setSource}`
  if (/in progress/i.test(message)) return 'Set `concurrency` in the workflow, so that deployments take turns.'
  const isRejected = [400, 422].includes(statusOf(error) ?? 0)
  return isRejected ? `Check that the job has \`environment: github-pages\`. ${setSource}` : 'Run the job again.'
}
