import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Api } from '../../publish/api.ts'
import { explainApiError, statusOf } from '../../publish/api-error.ts'
import { isSuperseded, latestRun } from '../../publish/branch/record.ts'
import { ownerAndRepo } from '../../publish/repository.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'

interface Options {
  /** Where there is no comment yet, write none. */
  onlyEdit?: boolean
  /** Replace even what a later run wrote. */
  force?: boolean
  /** A refusal is not worth a warning. */
  isOptional?: boolean
}

interface Comment {
  id: number
  body?: string
  user?: { login?: string; type?: string } | null
}

const TRIES_TO_CREATE = 3

/** Writes this site's one comment on a pull request. Never fails. */
export async function postComment(job: Job, pullRequest: number, text: string, options: Options = {}): Promise<void> {
  const { repository, run } = job.context
  const marker = markerOf(job)
  const bodyAfter = (earlier?: bigint) => `${marker}\n<!-- run ${latestRun(run, earlier)} -->\n${text}\n`
  const issue = { ...ownerAndRepo(repository), issue_number: pullRequest }
  try {
    const api = await job.api()
    for (let tried = 1; ; tried++) {
      const own = await findOwn(
        api,
        await api.paginate(api.rest.issues.listComments, { ...issue, per_page: 100 }),
        marker,
      )
      if (own) {
        const writtenBy = BigInt(/^<!-- run (\d+) -->/m.exec(own.body ?? '')?.[1] ?? 0)
        const body = bodyAfter(writtenBy)
        if (body === own.body || (!options.force && isSuperseded(run, writtenBy))) return
        await api.rest.issues.updateComment({ ...ownerAndRepo(repository), comment_id: own.id, body })
        return
      }
      if (options.onlyEdit) return
      try {
        // Not simply sent again after a fault: the comment may have been made all the same.
        await api.rest.issues.createComment({ ...issue, body: bodyAfter(), request: { retries: 0 } })
        return
      } catch (error) {
        const status = statusOf(error) ?? 500
        if (tried === TRIES_TO_CREATE || (status < 500 && status !== 429)) throw error
        await sleep(1000 * tried)
      }
    }
  } catch (error) {
    log[options.isOptional ? 'info' : 'warning'](
      explainApiError('comment on the pull request', error, 'pull-requests: write'),
    )
  }
}

/** The comment's first line. It tells one site from another, and must stay the same for ever. */
function markerOf({ inputs, context }: Job): string {
  const { config, repository = context.repository.name, branch, targetDir, previewDir } = inputs
  const site = [posix.normalize(config.replaceAll('\\', '/')), repository.toLowerCase(), branch, targetDir, previewDir]
  return `<!-- goo-preview v1 ${createHash('sha256').update(JSON.stringify(site)).digest('hex').slice(0, 16)} -->`
}

/**
 * Anybody can copy the marker, so a person's comment counts only if the token is that person's. A deleted
 * account can no longer edit its comment, so that one is safe to take over.
 */
async function findOwn(api: Api, comments: Comment[], marker: string): Promise<Comment | undefined> {
  const marked = comments.filter(({ body }) => body?.startsWith(marker))
  const byBot = marked.find(({ user }) => !user?.login || user.type === 'Bot' || user.login.endsWith('[bot]'))
  if (byBot || marked.length === 0) return byBot
  const me = await api.rest.users.getAuthenticated().catch((error: unknown) => {
    // GitHub has no user for a workflow's token.
    if ((statusOf(error) ?? 500) >= 500) throw error
  })
  return me ? marked.find(({ user }) => user?.login === me.data.login) : undefined
}
