import type { Job } from '../job-resources.ts'
import type { Plan } from '../plan.ts'
import type { History } from '../pull-request/history.ts'
import { artifactDelivery } from './to-artifact.ts'
import type { Delivery } from './delivery.ts'

/** Loads only the code that the plan needs. */
export async function deliveryFor(job: Job, history: History, plan: Plan): Promise<Delivery> {
  const isFallback = plan.reason !== undefined
  switch (plan.to) {
    case 'artifact':
      return artifactDelivery(job, isFallback)
    case 'branch':
      return (await import('./to-production-branch.ts')).productionDelivery(job)
    case 'preview':
      return new (await import('./to-preview.ts')).Preview(job, history, plan)
    case 'pages':
      return (await import('./to-pages.ts')).pagesDelivery(job)
    default:
      return { publish: ({ result: { url } }) => Promise.resolve({ notes: [], url: isFallback ? undefined : url }) }
  }
}
