import type { BuildResult } from '../../pipeline/types.ts'
import { encodePath } from '../../html/url.ts'
import type { OwnedFolder } from '../../publish/branch/changes.ts'
import { publishToBranch, type Publication, type Published } from '../../publish/branch/write-folder.ts'
import { RemoteBranch, type BranchAddress, type Tip } from '../../publish/branch/remote-branch.ts'
import { withRetries } from '../../publish/branch/retry.ts'
import { keepsJekyll } from '../../publish/branch/served-folder.ts'
import { Failure } from '../../publish/failure.ts'
import { domainIn, pagesAddress } from '../../publish/pages/address.ts'
import { ensurePagesBuild } from '../../publish/pages/branch-build.ts'
import {
  readPagesSettings,
  servesAnotherFolder,
  servesBranch,
  warnIfExposed,
  whyNotServed,
} from '../../publish/pages/settings.ts'
import { pathBelow } from '../../publish/paths.ts'
import { remembered } from '../../source/remembered.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { siteFolderOf } from '../build-site.ts'
import { describeSource } from './describe-source.ts'
import { protectSources } from './protect-sources.ts'

/** Where the inputs put this site on its branch, and at what address, for production and previews alike. */
export class SiteOnBranch {
  readonly address: BranchAddress
  readonly production: OwnedFolder
  readonly remote = remembered(() => RemoteBranch.open(this.address, this.job.inputs.token, this.job.scratch()))
  private readonly settings = remembered(async () =>
    readPagesSettings(await this.job.api(), this.address.repository, log),
  )
  /** Read once, so that two builds of one run agree. */
  private readonly firstTip = remembered(() => this.readTip())
  private unreadable?: Failure

  constructor(private readonly job: Job) {
    job.requireGitHub()
    const { repository, branch, singleCommit, targetDir, previewDir, keep } = job.inputs
    const own = job.context.repository
    this.address = { repository: { ...own, name: repository ?? own.name }, name: branch, singleCommit }
    this.production = { folder: targetDir, production: { previewDir, keep } }
  }

  /** Production's URL. `siteCname` is the text of the site's own CNAME file. */
  async findUrl(siteCname?: string): Promise<string> {
    const { cname, targetDir } = this.job.inputs
    const served = await this.servedFolder()
    // A CNAME counts only in the folder that Pages serves, and a pull request's or a version's never gets there.
    const isServed = served === targetDir && !this.job.context.proposal && this.job.inputs.version === undefined
    const ofSite = isServed ? domainIn(siteCname) : undefined
    const findDomain = async () => cname ?? ofSite ?? domainIn((await this.firstTip())?.cname)
    const root = await pagesAddress(this.address.repository, await this.settings(), findDomain)
    const folder = served === targetDir ? '' : (pathBelow(served, targetDir) ?? targetDir)
    return folder ? `${root}${encodePath(folder)}/` : root
  }

  /** A built site's whole URL, also where it was given only a path. */
  async urlOf({ url, basePath }: BuildResult): Promise<string> {
    return url ?? new URL(basePath, await this.findUrl()).href
  }

  /** `url`, unless it is on Pages and Pages serves another folder of the branch. */
  async ifServed(url: string): Promise<string | undefined> {
    if (!servesAnotherFolder(await this.settings(), this.address.name, this.job.inputs.targetDir)) return url
    return new URL(url).host === new URL(await this.findUrl()).host ? undefined : url
  }

  /** Whether Jekyll processes `folder`. Taken to be not so where the branch cannot be read. */
  async runsJekyll(folder: string): Promise<boolean> {
    const tip = await this.firstTip()
    return tip !== undefined && keepsJekyll(tip, folder, await this.servedFolder())
  }

  /** Puts a built site in its folder or, with no `result`, removes the folder. */
  async write(
    owned: OwnedFolder,
    result: BuildResult | undefined,
    more: Pick<Publication, 'force' | 'isStillWanted' | 'findStaleFiles' | 'versions'> = {},
  ): Promise<Published> {
    if (this.unreadable) throw this.unreadable
    const { inputs, context } = this.job
    const remote = await this.remote()
    await protectSources(this.job, remote, result)
    const site = result && {
      files: siteFolderOf(result).files,
      servedFolder: await this.servedFolder(),
      cname: owned.production && inputs.cname,
    }
    const message = result
      ? (inputs.commitMessage ?? `Publish ${owned.folder || 'the site'} from ${await describeSource(this.job)}`)
      : `Remove ${owned.folder}`
    const publication = { owned, site, message, run: context.run, dryRun: inputs.dryRun, ...more }
    const published = await publishToBranch(remote, publication, log)
    await this.requestPagesBuild(
      published.state === 'pushed' ? published.commit : remote.lastTip?.commit,
      result !== undefined,
    )
    return published
  }

  /** Has Pages serve the branch's tip, or says why it will not. */
  private async requestPagesBuild(commit: string | undefined, hasSite: boolean): Promise<void> {
    const { inputs, context } = this.job
    const { repository, name } = this.address
    const settings = await this.settings()
    if (hasSite && servesBranch(settings, name)) warnIfExposed(settings, context.isPrivate, log)
    if (commit === undefined && !hasSite) return
    const obstacle = whyNotServed(settings, repository, name, inputs.targetDir)
    if (obstacle) return log.warning(obstacle)
    if (commit === undefined || inputs.dryRun) return
    await ensurePagesBuild(await this.job.api(), { repository, settings, commit, isRerun: context.run.isRerun }, log)
  }

  /** The branch's root, unless Pages serves a folder that this site lies in. */
  private async servedFolder(): Promise<string> {
    const settings = await this.settings()
    const folder = (servesBranch(settings, this.address.name) && settings.folder) || ''
    return pathBelow(folder, `${this.job.inputs.targetDir}/`) === undefined ? '' : folder
  }

  /** A fault waits until `write`, so that the build goes on and the site's own errors are still reported. */
  private async readTip(): Promise<Tip | undefined> {
    try {
      const remote = await this.remote()
      return await withRetries(this.address, log, () => remote.fetch())
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      this.unreadable = error
      return undefined
    }
  }
}
