import picomatch from 'picomatch'
import { scanHtml } from '../html/scan-html.ts'
import { decodePath, findServed, resolvePath, splitUrl } from '../html/url.ts'
import { bytesOf, decodeLosslessly } from '../output/output-file.ts'
import type { Outputs } from '../output/outputs.ts'
import { isRootRelative, SiteUrl } from '../output/site-url.ts'
import type { Link, Links } from '../render/links.ts'
import { PostLinks } from '../render/posts/post-links.ts'
import type { Post, Site } from '../site/types.ts'
import type { Code } from '../source/codes.ts'
import { nearest } from '../source/nearest.ts'
import { isHtml } from '../source/paths.ts'
import { quote } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import { remembered } from '../source/remembered.ts'
import { describePlace, type Place } from '../source/source-file.ts'
import { PathGuesser } from './path-guesser.ts'

// Matching a glob takes more than linear time.
const LONGEST_IGNORED = 300

interface Break {
  code: Code
  cause: string
  hint: string
}

/** Warns of each internal link that leads nowhere in the output, at the place that wrote it. */
export function checkLinks(links: Links, site: Site, outputs: Outputs, url: SiteUrl): void {
  if (site.settings.valid.links?.check === false) return
  const checker = new Checker(links, site, outputs, url)
  const patterns = new Map<string, { works: boolean; broken: [Link, Break][] }>()
  const reported = new Set<string>()
  const warn = (place: Place, url: string, { code, cause, hint }: Break) => {
    const key = `${place.file.path}\0${place.offset}\0${url}`
    if (!reported.has(key)) outputs.problems.warn(code, place, cause, hint)
    reported.add(key)
  }
  for (const link of links.internal.values()) {
    const found = checker.check(link)
    const pattern = link.pattern ?? link.place
    const key = `${pattern.file.path}\0${pattern.offset}`
    if (!patterns.has(key)) patterns.set(key, { works: false, broken: [] })
    if (found) patterns.get(key)!.broken.push([link, found])
    else patterns.get(key)!.works = true
  }
  for (const { works, broken } of patterns.values()) {
    const [link, found] = broken[0] ?? []
    if (!link || !found) continue
    const urls = new Set(broken.map(([{ url }]) => url))
    // The template is at fault where no data has a part in its URLs, or none makes them work.
    const isOneFault = link.pattern === link.place || (!works && found.code !== 'draft-link')
    if (link.pattern && isOneFault && urls.size > 1) {
      warn(link.pattern, '', {
        ...found,
        cause: `${found.cause}, like ${count(urls.size - 1, 'other link')} made here`,
      })
      continue
    }
    for (const [{ place, pattern, url }, each] of broken) {
      const madeAt = pattern && pattern !== place ? ` The link is made at ${describePlace(pattern)}.` : ''
      warn(place, url, { ...each, hint: each.hint + madeAt })
    }
  }
}

class Checker {
  private readonly unbuilt = new Map<string, Post>()
  private readonly isIgnored: (text: string) => boolean
  private readonly guesser: PathGuesser
  private readonly postLinks: PostLinks

  constructor(
    private readonly links: Links,
    private readonly site: Site,
    private readonly outputs: Outputs,
    private readonly url: SiteUrl,
  ) {
    for (const post of site.collections.flatMap(({ posts }) => posts)) {
      if (post.state !== 'published')
        for (const path of [post.path, ...post.aliases.map(({ text }) => text)]) this.unbuilt.set(path, post)
    }
    const matches = picomatch(site.settings.valid.links?.ignore ?? [], { dot: true })
    this.isIgnored = (text) => text !== '' && text.length <= LONGEST_IGNORED && matches(text)
    this.guesser = new PathGuesser(outputs.claims)
    this.postLinks = new PostLinks(site)
  }

  check(link: Link): Break | undefined {
    const { url, base } = link
    const path = resolvePath(isRootRelative(url) ? this.url.unprefixed(url, this.exists) || '/' : url, base)
    if (path === undefined) return undefined
    const file = findServed(path, this.exists)?.file
    const fragment = /#(.*)/s.exec(url)?.[1]?.replace(/:~:.*/s, '') ?? ''
    if (file !== undefined && this.hasAnchor(file, fragment)) return undefined
    const spellings = [url, splitUrl(url).path, path, `/${path}`, `/${path}#${fragment}`]
    if (spellings.some(this.isIgnored) || this.wasRewritten(link)) return undefined
    return file === undefined ? this.noFile(link, path) : this.noAnchor(url, file, decodePath(fragment))
  }

  private readonly exists = (path: string) => this.outputs.claims.has(path)

  private readonly scanOf = remembered((path: string) => {
    const file = this.outputs.files.get(path)
    return file && scanHtml(decodeLosslessly(bytesOf(file)).text)
  })

  private readonly idsOf = remembered((path: string) => new Set(this.scanOf(path)?.ids))
  private readonly knownIdsOf = remembered((path: string) => new Set(this.links.knownIds.get(path)))

  private hasAnchor(path: string, fragment: string): boolean {
    // `#top` needs no element, and `#/…` and `#!…` are for scripts.
    if (/^(top$|$|[/!])/i.test(fragment) || !isHtml(path)) return true
    const ids = [fragment, decodePath(fragment)]
    if (ids.some((id) => this.knownIdsOf(path).has(id))) return true
    // With errors about, a page may lack an anchor only because part of it failed.
    return this.outputs.problems.errorCount > 0 || ids.some((id) => this.idsOf(path).has(id))
  }

  /** A plugin may have corrected or removed the link. */
  private wasRewritten({ page, url }: Link): boolean {
    const file = this.outputs.files.get(page)
    if (!file) return !this.exists(page)
    return (
      'content' in file &&
      file.content !== this.links.texts.get(page) &&
      !this.scanOf(page)!.references.some((each) => each.url === url)
    )
  }

  private noFile({ url, place, base }: Link, path: string): Break | undefined {
    const source = this.postLinks.linked(place.file.path, url)
    const post = source ?? this.unbuilt.get(findServed(path, (each) => this.unbuilt.has(each))?.file ?? '')
    if (post?.state === 'broken') return undefined
    if (post && post.state !== 'published') {
      const what = post.state === 'draft' ? 'a draft' : 'held back by `publish_at` or `expires_at`, like a draft'
      return {
        code: 'draft-link',
        cause: `${quote(url)} leads to ${post.file.path}, which is ${what}`,
        hint: 'Publish the post, or remove the link.',
      }
    }
    const guess = source?.path ?? this.guesser.guess(path)
    const edition =
      source && this.site.edition < 2 ? " With `edition: 2`, a link to a post's file leads to its page." : ''
    const hint =
      guess === undefined
        ? 'Correct the link, or list it under `links.ignore` in site.yaml.'
        : `Did you mean ${quote(`/${guess}`)}?`
    const host =
      /^(?:[\w-]+\.)+(?:com|org|net|edu|gov|io|dev)(?:\/|$)|^www\./i.test(url) &&
      `Did you mean ${quote(`https://${url}`)}?`
    const seenFrom = url.startsWith('/') ? '' : ` (from ${base} it is /${path})`
    return {
      code: 'broken-link',
      cause: `${quote(url)} is not in the built site${seenFrom}`,
      hint: host || hint + edition,
    }
  }

  private noAnchor(url: string, path: string, id: string): Break {
    const near = this.guesser.affords() ? nearest(id, this.idsOf(path)) : undefined
    const hint =
      near === undefined ? 'Correct the link, or give an element that id.' : `Did you mean ${quote(`#${near}`)}?`
    return { code: 'broken-anchor', cause: `${quote(url)} leads to no anchor: ${path} has no ${quote(`#${id}`)}`, hint }
  }
}
