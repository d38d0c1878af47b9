import { EditedText } from '../html/edited-text.ts'
import { shifted, type Reference } from '../html/reference.ts'
import { scanHtml, type HtmlScan } from '../html/scan-html.ts'
import { isExternal, resolvePath } from '../html/url.ts'
import type { RenderedMarkdown } from '../markdown/types.ts'
import { textOf } from '../output/file-bytes.ts'
import type { OutputFile } from '../output/output-file.ts'
import type { Outputs } from '../output/outputs.ts'
import type { Budget } from '../source/budget.ts'
import { cacheMap, type BuildCache } from '../source/cache.ts'
import { isHtml } from '../source/paths.ts'
import { countUpTo, type Place } from '../source/source-file.ts'
import type { Rendered } from '../template/run.ts'
import { authorsOf } from './origins.ts'
import { rebased } from './page-paths.ts'

export interface Link {
  url: string
  /** The output file that holds it. */
  page: string
  /** The output path that it is relative to: the page, or the page's `<base>`. */
  base: string
  tag: string
  /** Where it is written. For a URL that a template makes from data, the data. */
  place: Place
  /** The template's part in it. */
  pattern?: Place
}

interface Written {
  url: string
  tag: string
  attribute: string
}

// What scanning a page costs, in the steps that templates count.
const STEPS_A_LINK = 5
// Only a page far longer than usual is charged as if it were all tags, so that a large site of usual ones fits.
const stepsToScan = (length: number) => length / 40 + Math.max(0, length - 100_000) / 6

/** A slice of a page keeps all of that page in memory, and a copy does not. */
const copyOf = (slice: string) => ` ${slice}`.slice(1)

const earlierScans = cacheMap<string, Pick<HtmlScan, 'references' | 'ids'> & { frame: string }>()

/** The links of a site, gathered as it renders, each with the place that wrote it. */
export class Links {
  /** Links that mean the same from several pages are here once. */
  readonly internal = new Map<string, Link>()
  /** Where a script is loaded from polyfill.io. */
  readonly polyfills: Place[] = []
  /** Some of each page's anchors: those that cost nothing to know. */
  readonly knownIds = new Map<string, string[]>()
  /** What each page was before any plugin changed it. */
  readonly pages = new Map<string, OutputFile>()
  private readonly scans

  constructor(
    cache: BuildCache | undefined,
    private readonly budget: Budget,
  ) {
    this.scans = earlierScans(cache)
  }

  /** Gives the page's text, with the links outside its posts changed by `relink`. */
  addPage(
    path: string,
    page: Rendered,
    body: RenderedMarkdown | undefined,
    relink?: (url: string) => string | undefined,
    flatPath = path,
  ): string {
    if (!isHtml(path)) return page.text
    const { frame, toPageOffset } = frameOf(page)
    const spend = (steps: number) => page.origins[0] && this.budget.work(steps, page.origins[0].place)
    spend(stepsToScan(frame.length))
    const earlier = this.scans?.get(path)
    const { references, ids } = earlier?.frame === frame ? earlier : scanHtml(frame)
    this.scans?.set(path, { frame, references, ids })
    spend(STEPS_A_LINK * references.length)
    // A title may stand before it. Equality is tried first because it costs nothing for the very same text.
    const showsBody =
      body &&
      page.origins.some(
        (origin) =>
          origin.kind === 'value' && (origin.value.text === body.html || origin.value.text.endsWith(body.html)),
      )
    this.knownIds.set(path, [...ids.map(copyOf), ...(showsBody ? body.headings.map(({ id }) => id) : [])])

    const baseUrl = references.find(({ tag }) => tag === 'base')?.url
    const base = baseUrl === undefined ? path : resolvePath(baseUrl, path)
    const rewritten = new Map<Reference, string>()
    for (const reference of references) {
      if (!isFollowed(reference, relink !== undefined) || (base === undefined && !isPolyfill(reference))) continue
      const start = toPageOffset(reference.start)
      const { template, data } = authorsOf(page, start, start + reference.end - reference.start)
      const mayMove = relink && (baseUrl === undefined || reference.url.startsWith('/'))
      const found = mayMove ? relink(reference.url) : undefined
      const moved = mayMove && found === undefined ? rebased({ path, flatPath }, reference.url) : undefined
      if ((found ?? moved ?? reference.url) !== reference.url)
        rewritten.set(shifted(reference, start - reference.start), (found ?? moved)!)
      const checked = found === undefined ? reference : { ...reference, url: found }
      if (shouldCheckLink(reference))
        this.add(checked, path, moved ? flatPath : (base ?? path), (data ?? template)!, template)
    }
    return new EditedText(page.text)
      .rewrite([...rewritten.keys()], (reference) => rewritten.get(reference))
      .takeEdited()
  }

  /** Adds the links that the site's plugins wrote, at the plugin. */
  addPluginPages(outputs: Outputs): void {
    for (const [path, { plugin, kind }] of outputs.claims) {
      if (!plugin || !outputs.has(path) || kind === 'static' || !isHtml(path)) continue
      const { base, scan } = outputs.page(path)
      if (base !== undefined) continue
      const page = this.pages.get(path)
      const earlier = new Set(scanHtml(page ? textOf(page) : '').references.map(({ url }) => url))
      for (const each of scan.references)
        if (shouldCheckLink(each) && !earlier.has(each.url)) this.add(each, path, path, plugin)
    }
  }

  add(written: Written, page: string, base: string, place: Place, pattern?: Place): void {
    const { url, tag } = written
    if (isPolyfill(written)) return void this.polyfills.push(place)
    const dependsOn = url[0] === '/' ? '' : /^[#?]/.test(url) ? base : base.slice(0, base.lastIndexOf('/') + 1)
    const key = `${place.file.path}\0${place.offset}\0${pattern?.offset}\0${url}\0${dependsOn}`
    if (this.internal.has(key)) return
    this.budget.values(4, place)
    this.budget.hold(url, place)
    this.internal.set(copyOf(key), { url: copyOf(url), page, base, tag, place, pattern })
  }
}

export function isPolyfill({ url, tag }: Written): boolean {
  return tag === 'script' && /(^|\.)polyfill\.io\.?$/.test(URL.parse(url, 'https://site')?.hostname ?? '')
}

export function shouldCheckLink(written: Written): boolean {
  const { url, tag } = written
  return isExternal(url) ? isPolyfill(written) : url !== '' && tag !== 'base' && !isFormTarget(written)
}

/** A form's address is not checked, since a server may answer there. But it follows a page that has moved to its folder. */
export function isFollowed(written: Written, hasFolders: boolean): boolean {
  return shouldCheckLink(written) || (hasFolders && isFormTarget(written))
}

const isFormTarget = ({ url, attribute }: Written) => attribute.endsWith('action') && !isExternal(url)

/** A page without the posts in it, which are most of its text and whose links are known already. */
function frameOf(page: Rendered): { frame: string; toPageOffset: (offset: number) => number } {
  const cuts = [0]
  const removed = [0]
  let frame = ''
  let copied = 0
  page.origins.forEach((origin, index) => {
    if (origin.kind !== 'value' || !origin.value.isPostContent) return
    frame += page.text.slice(copied, page.starts[index])
    copied = page.starts[index + 1] ?? page.text.length
    cuts.push(frame.length)
    removed.push(copied - frame.length)
  })
  return {
    frame: frame + page.text.slice(copied),
    toPageOffset: (offset) => offset + removed[countUpTo(cuts, offset) - 1]!,
  }
}
