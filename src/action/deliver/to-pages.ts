import { join } from 'node:path'
import { getIDToken } from '@actions/core'
import { Failure, messageOf } from '../../publish/failure.ts'
import { domainIn, pagesAddress } from '../../publish/pages/address.ts'
import { deployToPages, wasDeployed } from '../../publish/pages/deploy.ts'
import { readPagesSettings, warnIfExposed } from '../../publish/pages/settings.ts'
import { writeTar } from '../../publish/pages/tar.ts'
import { totalSize, warnPastPagesLimit } from '../../publish/size-limits.ts'
import type { SiteFolder } from '../../publish/types.ts'
import { remembered } from '../../source/remembered.ts'
import { commitsSince } from '../server-history.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { withRunnerSecrets } from '../secrets.ts'
import { siteFolderOf } from '../build-site.ts'
import { upload } from './to-artifact.ts'
import type { Artifact } from './delivered.ts'
import type { Delivery } from './delivery.ts'

// Pages looks for these two names.
const ARTIFACT = 'github-pages'
const TAR = 'artifact.tar'

const MOST_COMMITS_ASKED = 20

const STALE_TAG =
  "This tag's commit has been deployed before, and Pages may then report success and go on serving the old site. " +
  'To be sure of the new one, run the workflow on a branch.'

export function pagesDelivery(job: Job): Delivery {
  job.requireGitHub()
  const { repository, sha, tag, isPrivate } = job.context
  const settings = remembered(async () => readPagesSettings(await job.api(), repository, log))
  return {
    buildOptions: {
      async findUrl(cname) {
        return pagesAddress(repository, await settings(), () => Promise.resolve(job.inputs.cname ?? domainIn(cname)))
      },
    },
    async publish({ result }) {
      const newer = await newerDeployment(job)
      if (newer) {
        const note = `Nothing is deployed: a newer commit (${newer.slice(0, 7)}) has been. To roll back, re-run this job.`
        return { url: result.url, notes: [note] }
      }
      const site = siteFolderOf(result)
      warnPastPagesLimit(totalSize(site.files), log)
      if (isPrivate) warnIfExposed(await settings(), isPrivate, log)
      if (tag !== undefined && (await wasDeployed(await job.api(), repository, sha))) log.warning(STALE_TAG)
      if (job.inputs.dryRun) return { url: result.url, notes: ['Dry run: would deploy to GitHub Pages.'] }
      // Asked for first, so that a missing permission shows before a long upload; and again after, as it soon expires.
      const asked = performance.now()
      let oidcToken = await requestOidcToken()
      const artifact = await uploadTar(job, site)
      if (performance.now() - asked > 60_000) oidcToken = await requestOidcToken()
      const timeoutSeconds = job.inputs.pagesTimeout
      const deployment = { repository, artifactId: artifact.id, commit: sha, oidcToken, timeoutSeconds }
      const url = (await deployToPages(await job.api(), deployment, log)) || result.url
      return { artifact, url, changed: true, notes: ['Deployed to GitHub Pages.'] }
    },
  }
}

/** Under `workflow_run`, an older commit's tests can end last. Pages keeps no record of ours, so it is asked. */
async function newerDeployment(job: Job): Promise<string | undefined> {
  const { event, run, branch, defaultBranch, sha, eventSha, repository } = job.context
  if (event !== 'workflow_run' || run.isRerun || branch === undefined) return undefined
  const tip = branch === defaultBranch && eventSha !== sha ? [eventSha] : []
  const newer = (await commitsSince(job, branch, sha).catch(() => undefined)) ?? tip
  for (const commit of newer.slice(0, MOST_COMMITS_ASKED)) {
    if (await wasDeployed(await job.api(), repository, commit)) return commit
  }
  return undefined
}

async function requestOidcToken(): Promise<string> {
  try {
    return await withRunnerSecrets(() => getIDToken())
  } catch (error) {
    const cause = messageOf(error).replace(/^Error message: /, '')
    throw new Failure(
      `Could not get the OIDC token that a Pages deployment needs (${cause.replace(/\s+/g, ' ')}). ` +
        "Add `id-token: write` to the job's `permissions`.",
    )
  }
}

async function uploadTar(job: Job, site: SiteFolder): Promise<Artifact> {
  const folder = job.scratch()
  await writeTar(site, join(folder, TAR))
  const retentionDays = job.inputs.retentionDays ?? 1
  const whenTaken = 'A run deploys to Pages once: remove the other `publish: pages` or upload-pages-artifact step.'
  return upload(job, { name: ARTIFACT, folder, paths: [TAR], retentionDays, whenTaken })
}
