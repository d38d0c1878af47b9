import { setTimeout as sleep } from 'node:timers/promises'
import type { Api } from '../api.ts'
import { explainApiError } from '../api-error.ts'
import { Failure } from '../failure.ts'
import { ownerAndRepo } from '../repository.ts'
import type { Log, Repository } from '../types.ts'
import { createDeployment, type NewDeployment } from './create-deployment.ts'

export interface Deployment extends NewDeployment {
  timeoutSeconds: number
}

const AGAIN = 'Run the job again.'
const FINAL_FAULTS = new Map([
  ['deployment_failed', `The Pages deployment failed. ${AGAIN}`],
  ['deployment_content_failed', "The Pages deployment failed on the site's content. Check that it is under 1 GB."],
  ['deployment_cancelled', `The Pages deployment was cancelled. ${AGAIN}`],
  ['deployment_lost', `The Pages deployment was lost before it finished. ${AGAIN}`],
])
const PAGES_LIMIT_SECONDS = 600
const MOST_FAILED_POLLS = 10
const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Deploys an uploaded artifact, waits for the end, and gives the site's URL. */
export async function deployToPages(api: Api, deployment: Deployment, log: Log): Promise<string | undefined> {
  const { id, url } = await createDeployment(api, deployment)
  const address = { ...ownerAndRepo(deployment.repository), pages_deployment_id: id, request: { retries: 0 } }
  const stop = new AbortController()
  const giveUp = (why: string) => stop.abort(new Failure(why))
  const onSignal = () => giveUp('The job was cancelled during the Pages deployment.')
  const timer = setTimeout(
    giveUp,
    deployment.timeoutSeconds * 1000,
    `The Pages deployment timed out after ${deployment.timeoutSeconds} s. ${cureForTimeout(deployment.timeoutSeconds)}`,
  )
  for (const signal of SIGNALS) process.on(signal, onSignal)
  const readStatus = async () => (await api.rest.repos.getPagesDeployment(address)).data.status
  const status = await Promise.race([poll(readStatus, stop.signal, log), rejection(stop.signal)])
    .catch(async (error: unknown) => {
      await api.rest.repos.cancelPagesDeployment(address).then(
        () => log.info('Cancelled the deployment.'),
        (refusal) => log.warning(explainApiError('cancel the deployment', refusal, 'pages: write')),
      )
      throw error
    })
    .finally(() => {
      clearTimeout(timer)
      for (const signal of SIGNALS) process.off(signal, onSignal)
    })
  if (status !== 'succeed') throw new Failure(`${FINAL_FAULTS.get(status)} (${status})`)
  return url
}

/** Whether Pages has served this commit before. */
export async function wasDeployed(api: Api, repository: Repository, commit: string): Promise<boolean> {
  const address = { ...ownerAndRepo(repository), pages_deployment_id: commit, request: { retries: 0 } }
  const reply = await api.rest.repos.getPagesDeployment(address).catch(() => undefined)
  return reply?.data.status === 'succeed'
}

function cureForTimeout(seconds: number): string {
  return seconds < PAGES_LIMIT_SECONDS
    ? `Run the job again, or raise \`pages-timeout\` up to ${PAGES_LIMIT_SECONDS}.`
    : 'Pages allows no more than 10 minutes. Run the job again, or make the site smaller.'
}

/** The status that the deployment ends in. */
async function poll(readStatus: () => Promise<string | undefined>, signal: AbortSignal, log: Log): Promise<string> {
  let last: string | undefined
  for (let round = 0, failures = 0; ; round++) {
    await sleep(Math.min(5000, 250 * 1.5 ** round), undefined, { signal })
    try {
      const status = await readStatus()
      if (status && (status === 'succeed' || FINAL_FAULTS.has(status))) return status
      if (status && status !== last) log.info(`Pages deployment: ${status}`)
      last = status
      failures = 0
    } catch (error) {
      if (++failures < MOST_FAILED_POLLS) continue
      throw new Failure(explainApiError("read the Pages deployment's status", error, 'pages: write'))
    }
  }
}

function rejection(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason as Error)))
}
