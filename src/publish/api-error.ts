import { messageOf } from './failure.ts'

/** The status of GitHub's reply to a failed request. Nothing where no reply came. */
export function statusOf(error: unknown): number | undefined {
  return (error as { response?: { status?: number } } | undefined)?.response?.status
}

/** Whether the token lacks a permission. A rate limit can have the same status. */
export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403 && !/rate limit/i.test(messageOf(error))
}

/** What GitHub answered, short and on one line. */
export function describeApiError(error: unknown): string {
  const message = messageOf(error).replace(/ - https:\/\/\S+$/, '')
  return `${statusOf(error) ?? ''} ${message}`.replace(/\s+/g, ' ').trim().slice(0, 300)
}

/** A sentence on why `what` failed that, after a refusal, names the permission to grant. */
export function explainApiError(what: string, error: unknown, permission: string): string {
  const isRefused = isForbidden(error) || statusOf(error) === 404
  const cure = isRefused ? ` Add \`${permission}\` to the job's \`permissions\`, or give \`token\` that access.` : ''
  return `Could not ${what} (${describeApiError(error)}).${cure}`
}
