import type { BuildResult } from '../pipeline/types.ts'
import { ServedBuild } from './built-site.ts'
import { errorPageReply, fileReply } from './http/replies.ts'
import { respond } from './http/respond.ts'
import type { Question, Reply } from './http/types.ts'
import { isReloadUrl, OpenPages, RELOAD_CLIENT, reloadScript } from './live-reload.ts'
import { overlayFor, overlayForCrash } from './overlay.ts'
import { memoryResource } from './resources.ts'

const NO_VERSION = 'none'

/** What `goo serve` shows: the last good build, and over it the errors of a later one. */
export class LiveSite {
  readonly pages = new OpenPages({ version: NO_VERSION })
  private site?: ServedBuild
  private overlay?: string

  get hasSite(): boolean {
    return this.site !== undefined
  }

  /** Takes a build's result. Says whether browsers will see a difference. */
  update(result: BuildResult): boolean {
    if (!result.ok) return this.show(this.site, overlayFor(result.diagnostics, this.hasSite))
    const site = new ServedBuild(result)
    return this.show(this.site?.equals(site) ? this.site : site, undefined)
  }

  crashed(message: string): void {
    this.show(this.site, overlayForCrash(message, this.hasSite))
  }

  answer(question: Question): Reply {
    if (isReloadUrl(question.target)) return fileReply(RELOAD_CLIENT, question)
    if (this.site) return respond(this.site, question)
    const head = '<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">'
    const body = `${this.overlay?.replace('<dialog', '<dialog open') ?? ''}${reloadScript('/', NO_VERSION, true)}`
    const page = Buffer.from(`${head}<title>The site did not build</title>${body}`)
    return errorPageReply(500, memoryResource('page.html', page), question)
  }

  private show(site: ServedBuild | undefined, overlay: string | undefined): boolean {
    if (site === this.site && overlay === this.overlay) return false
    this.site = site
    this.overlay = overlay
    this.pages.tell({ version: site?.version ?? NO_VERSION, overlay })
    return true
  }
}
