import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseBaseUrl, type BaseUrl } from '../../html/base-url.ts'
import { findOutput } from '../../pipeline/find-output.ts'
import { readBlobs } from '../../publish/git-objects.ts'
import { realPath } from '../../source/boundary.ts'
import { CONFIG_NAMES } from '../../source/paths.ts'
import { inWorkspace, siteRoot } from '../build-site.ts'
import { ask } from '../checkout-state.ts'
import { pathInRepository } from '../checkout.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { describeFault, type History } from './history.ts'

/**
 * Production's address, for a pull request that says it is `claimed`. Its author chooses that, and a link from the
 * repository's own bot is trusted. So the address comes from the workflow, the base branch or `ofRepository`.
 */
export async function vouchedUrl(job: Job, history: History, claimed: string, ofRepository?: string) {
  const [input, repository] = [job.inputs.baseUrl, ofRepository].map((url) => (url ? parseBaseUrl(url) : undefined))
  const firstOf = (...urls: (BaseUrl | undefined)[]) => {
    const origin = urls.find((url) => url?.origin)?.origin
    return origin && origin + urls.find(Boolean)!.path
  }
  if (claimed === firstOf(input, repository)) return claimed
  const ofBase = await urlInBase(job, history).catch((error: unknown) => {
    log.info(`Could not read \`url\` in the base branch: ${describeFault(error)}.`)
  })
  return firstOf(input, ofBase ? parseBaseUrl(ofBase) : undefined, repository)
}

async function urlInBase(job: Job, history: History): Promise<string | undefined> {
  const urlIn = async (config: string) => (await findOutput({ config, safe: true })).url
  const root = siteRoot(job)
  const config = inWorkspace(job, job.inputs.config)
  const source = await job.repositoryOf(root)
  // The workflow itself checked out a third repository.
  if (!source.isOwn && !source.isSubmodule && job.context.proposal?.headRepository) return urlIn(config)
  const { git, base } = await history.trustedBase()
  const checkout = (await history.checkout())?.root ?? job.context.workspace
  const idInBase = async (path: string) =>
    (await ask(git, 'rev-parse', '--verify', `${base}:${pathInRepository(checkout, path)}`)).trim()
  if (source.isSubmodule) return (await idInBase(source.root)) === source.commit ? urlIn(config) : undefined
  const name = realPath(config) === root ? CONFIG_NAMES[0]! : basename(config)
  const folder = job.scratch()
  for (const each of new Set([name, ...CONFIG_NAMES])) {
    const id = await idInBase(join(root, each))
    const [bytes] = await readBlobs(git, id ? [id] : [])
    if (bytes) writeFileSync(join(folder, each), bytes)
  }
  return urlIn(join(folder, name))
}
