import type { Job } from '../job-resources.ts'
import { describePublished } from './branch-notes.ts'
import type { Delivery } from './delivery.ts'
import { SiteOnBranch } from './site-on-branch.ts'

export function productionDelivery(job: Job): Delivery {
  const branch = new SiteOnBranch(job)
  return {
    buildOptions: { findUrl: (cname) => branch.findUrl(cname) },
    async publish(result) {
      const url = await branch.urlOf(result)
      const published = await branch.write(branch.production, result)
      return { ...describePublished(published, job.inputs.branch, job.inputs.targetDir), url }
    },
  }
}
