import { getOctokit } from '@actions/github'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'
import type { Log } from './types.ts'

export type Api = ReturnType<typeof getOctokit>

const RETRIES = 2
const REQUEST_MILLISECONDS = 30_000
const LONGEST_WAIT_SECONDS = 65

/** A REST client that tries again after a server error, a broken connection or a short rate limit. */
export function createApi(baseUrl: string, token: string, log: Log): Api {
  const waitOutLimit = (seconds: number, _request: unknown, _api: unknown, retried: number) => {
    const worthWaiting = retried < RETRIES && seconds <= LONGEST_WAIT_SECONDS
    if (worthWaiting) log.info(`GitHub's API is rate limited. Trying again in ${seconds} s.`)
    return worthWaiting
  }
  const throttle = { onRateLimit: waitOutLimit, onSecondaryRateLimit: waitOutLimit }
  return getOctokit(token, { baseUrl, retry: { retries: RETRIES }, throttle }, timeLimit, retry, throttling)
}

/** Comes before the other plugins, so that each try has a limit of its own. */
function timeLimit(api: Pick<Api, 'hook'>): void {
  api.hook.before('request', ({ request }) => {
    request.signal = AbortSignal.timeout(REQUEST_MILLISECONDS)
  })
}
