import { joinPath } from '../../publish/paths.ts'
import { count } from '../../source/quantities.ts'
import { siteFolderOf } from '../build-site.ts'
import type { Job } from '../job-resources.ts'
import { postComment } from '../report/comment.ts'
import { REMOVED_TEXT } from '../report/comment-text.ts'
import { describePublished } from './branch-notes.ts'
import { ClosedPreviews } from './closed-previews.ts'
import type { Delivery } from './delivery.ts'
import { SiteOnBranch } from './site-on-branch.ts'

// GitHub asks for a second between writes.
const MOST_COMMENTS_EDITED = 5

export function productionDelivery(job: Job): Delivery {
  const branch = new SiteOnBranch(job)
  const { targetDir, version, versionAliases } = job.inputs
  const owned = { ...branch.production, folder: joinPath(targetDir, version ?? '') }
  return {
    buildOptions: { version, findUrl: (cname) => branch.findUrl(cname) },
    async publish({ result }) {
      const url = await branch.ifServed(await branch.urlOf(result))
      const closed = new ClosedPreviews(job, branch.production)
      const versions = {
        root: { folder: targetDir, basePath: version ? result.basePath.replace(/[^/]+\/$/, '') : result.basePath },
        version: version ? { name: version, aliases: versionAliases } : undefined,
        files: siteFolderOf(result).files,
        run: job.context.run,
        production: owned.production,
      }
      const published = await branch.write(owned, result, { versions, findStaleFiles: (tip) => closed.filesIn(tip) })
      const delivered = describePublished(published, job.inputs.branch, owned.folder)
      if ('notes' in published) delivered.notes.push(...(published.notes ?? []))
      if (published.state === 'pushed' && closed.numbers.length > 0) {
        delivered.notes.push(`Removed the previews of ${count(closed.numbers.length, 'closed pull request')}.`)
        for (const number of job.inputs.comment ? closed.numbers.slice(0, MOST_COMMENTS_EDITED) : []) {
          await postComment(job, number, REMOVED_TEXT, { onlyEdit: true, isOptional: true })
        }
      }
      return { ...delivered, url }
    },
  }
}
