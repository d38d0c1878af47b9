import { encodePath } from '../../html/url.ts'
import type { BuildOptions } from '../../pipeline/types.ts'
import type { OwnedFolder } from '../../publish/branch/changes.ts'
import { messageOf } from '../../publish/failure.ts'
import { joinPath } from '../../publish/paths.ts'
import type { Comparison } from '../../review/types.ts'
import { buildSite, withChanges, type BuiltSite } from '../build-site.ts'
import { sourceCommit } from '../github-context.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { currentPullRequest } from '../pull-request/api.ts'
import type { History } from '../pull-request/history.ts'
import { vouchedUrl } from '../pull-request/vouched-url.ts'
import { postComment } from '../report/comment.ts'
import { failedText, previewText, REMOVED_TEXT, type PreviewLinks } from '../report/comment-text.ts'
import type { Outcome } from '../report/outcome.ts'
import { describePublished } from './branch-notes.ts'
import type { Delivered } from './delivered.ts'
import type { Delivery } from './delivery.ts'
import { comparePages, type PageChanges } from './page-changes.ts'
import { SiteOnBranch } from './site-on-branch.ts'

/** One pull request's folder on the branch, and its comment. */
export class Preview implements Delivery {
  readonly buildOptions: Partial<BuildOptions>
  private readonly branch: SiteOnBranch
  private readonly owned: OwnedFolder
  private readonly folderInSite: string
  /** Set once the preview on the branch is this run's. */
  private live?: PreviewLinks
  /** Set by `adjust`. */
  private productionUrl = ''
  private canAsk = true

  constructor(
    private readonly job: Job,
    private readonly history: History,
    private readonly plan: { pullRequest: number; comment: boolean },
  ) {
    this.branch = new SiteOnBranch(job)
    this.folderInSite = `${job.inputs.previewDir}/pr-${plan.pullRequest}`
    this.owned = { folder: joinPath(job.inputs.targetDir, this.folderInSite) }
    this.buildOptions = {
      preview: this.folderInSite,
      findUrl: (cname) => this.branch.findUrl(cname),
    }
  }

  /** A pull request does not move its own preview. One that names another address is built again, for the real one. */
  async adjust(site: BuiltSite): Promise<BuiltSite> {
    const claimed = new URL('../'.repeat(this.folderInSite.split('/').length), await this.branch.urlOf(site.result))
      .href
    const ofRepository = await this.branch.findUrl()
    this.productionUrl = (await vouchedUrl(this.job, this.history, claimed, ofRepository)) ?? ofRepository
    if (this.productionUrl === claimed) return site
    log.info(`The preview is for ${this.productionUrl}: the \`url\` that a pull request sets counts once it is merged.`)
    const options = { ...site.options, baseUrl: this.productionUrl }
    const again = await buildSite({ ...options, strict: false })
    return again.ok ? { options, result: { ...again, diagnostics: site.result.diagnostics } } : site
  }

  dropsUnderscores(): Promise<boolean> {
    return this.branch.runsJekyll(this.owned.folder)
  }

  async publish({ result, options }: BuiltSite, comparison?: Comparison): Promise<Delivered> {
    const productionUrl = await this.branch.ifServed(this.productionUrl)
    const url = productionUrl && `${productionUrl}${encodePath(this.folderInSite)}/`
    const isStillWanted = () => this.isOpen()
    const published = await this.branch.write(this.owned, withChanges(result, comparison), { isStillWanted })
    // Had it closed just before the push, the run for that would have found nothing to remove.
    if (published.state === 'pushed' && !(await this.isOpen())) return this.takeDown(true)
    const delivered = describePublished(published, this.job.inputs.branch, this.owned.folder)
    if (published.state === 'unwanted') return delivered
    if (published.state === 'superseded' || published.state === 'dry-run') return { ...delivered, url }
    // Among versions there is no one production site to compare with.
    const mayCompare = this.plan.comment && !comparison && this.job.inputs.version === undefined
    const changes = mayCompare ? await this.compareWithProduction(options) : undefined
    this.live = { url, productionUrl, changes }
    return { ...delivered, url, liveUrl: url }
  }

  private compareWithProduction(options: BuildOptions): Promise<PageChanges | undefined> {
    return comparePages(this.branch, options).catch((error: unknown) => {
      log.warning(`Could not compare the preview with production: ${messageOf(error)}`)
      return undefined
    })
  }

  async afterwards(outcome: Outcome): Promise<void> {
    if (!this.plan.comment) return
    const about = { commit: sourceCommit(this.job.context), runUrl: this.job.runUrl }
    if (this.live) {
      await postComment(this.job, this.plan.pullRequest, previewText(this.live, about, outcome))
    } else if (outcome.failure !== undefined && (await this.isOpen())) {
      await postComment(this.job, this.plan.pullRequest, failedText(outcome, about))
    }
  }

  /** For a pull request that has closed. It needs no build, and no checkout. */
  async remove(): Promise<Delivered> {
    const now = await currentPullRequest(this.job, this.plan.pullRequest)
    const closedAt = Date.parse(this.job.context.proposal?.closedAt ?? '')
    if (now?.state === 'open' && Date.parse(now.updated_at ?? '') > closedAt) {
      return { notes: ['The pull request has been reopened, so its preview stays.'] }
    }
    return this.takeDown(now?.state === 'closed')
  }

  private async takeDown(isSurelyClosed: boolean): Promise<Delivered> {
    const published = await this.branch.write(this.owned, undefined, { force: isSurelyClosed })
    if (this.plan.comment && published.state !== 'superseded') {
      await postComment(this.job, this.plan.pullRequest, REMOVED_TEXT, { onlyEdit: true, force: isSurelyClosed })
    }
    return describePublished(published, this.job.inputs.branch, this.owned.folder)
  }

  /** Taken to be so where GitHub does not say. */
  private async isOpen(): Promise<boolean> {
    const now = this.canAsk ? await currentPullRequest(this.job, this.plan.pullRequest) : undefined
    this.canAsk = now !== undefined
    return now?.state !== 'closed'
  }
}
