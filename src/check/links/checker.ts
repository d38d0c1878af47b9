import picomatch from 'picomatch'
import { decodePath, resolvePath, splitUrl } from '../../html/url.ts'
import type { Outputs } from '../../output/outputs.ts'
import { isRootRelative, type SiteUrl } from '../../output/site-url.ts'
import type { Link, Links } from '../../render/links.ts'
import { PostFinder } from '../../render/posts/post-finder.ts'
import type { Post, Site } from '../../site/types.ts'
import type { Code } from '../../source/codes.ts'
import { quote } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { sourceOf } from '../../source/source-file.ts'
import { worksInOwnFile } from './own-file.ts'
import { climbsOut, fragmentOf, readable, withScheme } from './spelling.ts'
import { Suggester } from './suggester.ts'
import { Targets } from './targets.ts'

// Matching a glob takes more than linear time.
const LONGEST_IGNORED = 300

export interface Break {
  code: Code
  cause: string
  hint: string
  /** The one URL that it should be. */
  corrected?: string
}

/** Says of one link at a time what is wrong with it. */
export class Checker {
  private readonly targets: Targets
  private readonly suggester: Suggester
  private readonly posts: PostFinder
  private readonly redirects: Set<string | undefined>
  private readonly isIgnored: (text: string) => boolean

  constructor(
    links: Links,
    private readonly site: Site,
    outputs: Outputs,
    private readonly url: SiteUrl,
    private readonly files: SiteFiles,
  ) {
    const ignored = site.settings.valid.links?.ignore
    const matches = ignored ? picomatch(ignored, { dot: true }) : () => false
    this.isIgnored = (text) => text !== '' && text.length <= LONGEST_IGNORED && matches(text)
    const added = site.redirects.filter(({ from }) => outputs.claims.get(from.text)?.place === from.place)
    this.redirects = new Set(added.map(({ from }) => from.text))
    this.targets = new Targets(links, site, outputs)
    this.posts = new PostFinder(site)
    this.suggester = new Suggester(site, outputs, this.targets, this.posts)
  }

  /** `isInPage`: a plugin may have changed the link since. */
  check(link: Link, isInPage = true): Break | undefined {
    const { url } = link
    const { targets } = this
    const { path, isOutside } = this.resolve(link)
    if (path === undefined) return undefined
    const file = isOutside ? undefined : targets.reached(path)
    // Its page has no anchors, and where it leads is checked in site.yaml.
    if (this.redirects.has(file)) return undefined
    const fragment = fragmentOf(url)
    if (file !== undefined && targets.hasAnchor(file, fragment)) return undefined
    const spellings = [url, splitUrl(url).path, path, `/${path}`, `/${path}#${fragment}`]
    if (spellings.some(this.isIgnored) || (isInPage && targets.wasRewritten(link))) return undefined
    return file === undefined ? this.noFile(link, path) : this.noAnchor(link, file)
  }

  /** Too many `../` stop at the host's root, which is outside a site that has a prefix. */
  private resolve({ url, base, page }: Link): { path?: string; isOutside?: boolean } {
    if (isRootRelative(url)) return { path: resolvePath(this.url.unprefixed(url, this.targets.exists) || '/', base) }
    const prefix = decodePath(this.url.productionPath.slice(1))
    const onHost =
      prefix !== '' && page !== '404.html' && climbsOut(url, base) ? resolvePath(url, prefix + base) : undefined
    if (onHost?.startsWith(prefix)) return { path: onHost.slice(prefix.length) }
    return { path: resolvePath(url, base), isOutside: onHost !== undefined }
  }

  private noFile(link: Link, path: string): Break | undefined {
    const { url, place, base } = link
    const source = this.posts.linked(place.file.path, url)
    const post = source ?? this.posts.unpublishedAt(path)
    if (post?.hidden === 'broken') return undefined
    if (post && !this.posts.isPublished(post)) return unpublished(url, post, this.site)
    const isOutside = !source && climbsOut(url, base)
    const local = this.suggester.forPath(link, path, source)
    const external = local?.isSure ? undefined : withScheme(url)
    const guess = external ? { name: external, isSure: true } : isOutside && !local?.isSure ? undefined : local
    const edition =
      source && this.site.edition < 2 ? " With `edition: 2`, a link to a post's file leads to its page." : ''
    const seenFrom = url.startsWith('/') ? '' : ` (from ${base} it is /${path})`
    return {
      code: 'broken-link',
      cause: `${quote(url)} ${isOutside ? 'leads out of the site' : `is not in the built site${seenFrom}`}`,
      hint: guess ? `Did you mean ${quote(readable(guess.name))}?${edition}` : this.advice(link, path, isOutside),
      corrected: guess?.isSure && (source || !worksInOwnFile(link, this.site, this.files)) ? guess.name : undefined,
    }
  }

  private advice({ url, place }: Link, path: string, isOutside: boolean): string {
    const isInTree = this.suggester.isInTree(this.posts.at(place.file.path))
    const repository =
      isInTree && !this.site.repository && /^(\.\/)?(\.\.)?\//.test(url)
        ? ' With `repository` in site.yaml, a link to another file of the repository leads to it there.'
        : ''
    if (!isOutside) return `Correct the link, or list it under \`links.ignore\` in site.yaml.${repository}`
    const glob = quote(`/${path.replace(/\/.*/s, '/**')}`)
    return `Write its whole URL, or if it is served beside this site, list ${glob} under \`links.ignore\` in site.yaml.${repository}`
  }

  private noAnchor(link: Link, file: string): Break {
    const { url, place, pattern } = link
    // A link to a post's file has become one to its page by now.
    const typed = !pattern && place.length < 1000 ? /^[^\s"'[<]*#\S*$/.exec(sourceOf(place))?.[0] : undefined
    const id = decodePath(fragmentOf(url))
    const near = this.suggester.forAnchor(file)(id)
    const elsewhere = near?.isSure ? undefined : this.targets.pageWith(id)
    return {
      code: 'broken-anchor',
      cause: `${quote(typed ?? url)} leads to no anchor: ${file} has no ${quote(`#${id}`)}`,
      hint: elsewhere
        ? `Did you mean the one in ${elsewhere}?`
        : near
          ? `Did you mean ${quote(`#${near.name}`)}?`
          : 'Correct the link, or give an element that id.',
      corrected:
        url.startsWith('#') && worksInOwnFile(link, this.site, this.files)
          ? undefined
          : this.suggester.withAnchor(url, file),
    }
  }
}

function unpublished(url: string, post: Post, { collections }: Site): Break {
  const { hidden, file } = post
  const menu = collections.find(({ unlisted }) => unlisted.includes(post))?.menuName
  const what = hidden === 'draft' ? 'a draft' : 'held back by `publish_at` or `expires_at`, like a draft'
  const [why, hint] =
    hidden === undefined
      ? [`is not published because ${menu} does not list it`, 'List it there, or remove the link.']
      : [`is ${what}`, 'Publish the post, or remove the link.']
  return { code: 'draft-link', cause: `${quote(url)} leads to ${file.path}, which ${why}`, hint }
}
