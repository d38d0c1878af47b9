import { posix } from 'node:path'
import picomatch from 'picomatch'
import { decodePath, resolvePath, splitUrl } from '../../html/url.ts'
import type { Outputs } from '../../output/outputs.ts'
import { isRootRelative, type SiteUrl } from '../../output/site-url.ts'
import type { Link, Links } from '../../render/links.ts'
import { PostLinks } from '../../render/posts/post-links.ts'
import type { Post, Site } from '../../site/types.ts'
import type { Code } from '../../source/codes.ts'
import { MARKDOWN } from '../../source/paths.ts'
import { quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { createSpeller, PathGuesser, type Guess } from './guesser.ts'
import { encodeLike, readable, redirected, withScheme } from './spelling.ts'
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

const fragmentOf = (url: string) => /#(.*)/s.exec(url)?.[1]?.replace(/:~:.*/s, '') ?? ''

/** Says of one link at a time what is wrong with it. */
export class Checker {
  private readonly targets: Targets
  private readonly postLinks: PostLinks
  private readonly isIgnored: (text: string) => boolean
  private readonly spell = createSpeller()
  // What is hidden is among their names, so that a slip of its name is not taken for a slip of another.
  private readonly inOutput: PathGuesser
  private readonly inSources = new PathGuesser(() => this.postsByFile().keys(), this.spell)

  constructor(
    links: Links,
    private readonly site: Site,
    outputs: Outputs,
    private readonly url: SiteUrl,
  ) {
    const matches = picomatch(site.settings.valid.links?.ignore ?? [], { dot: true })
    this.isIgnored = (text) => text !== '' && text.length <= LONGEST_IGNORED && matches(text)
    this.targets = new Targets(links, site, outputs)
    this.inOutput = new PathGuesser(() => [...outputs.claims.keys(), ...this.targets.unbuilt.keys()], this.spell)
    this.postLinks = new PostLinks(site)
  }

  check(link: Link): Break | undefined {
    const { url, base } = link
    const { targets } = this
    const path = resolvePath(isRootRelative(url) ? this.url.unprefixed(url, targets.exists) || '/' : url, base)
    if (path === undefined) return undefined
    const file = targets.reached(path)
    const fragment = fragmentOf(url)
    if (file !== undefined && targets.hasAnchor(file, fragment)) return undefined
    const spellings = [url, splitUrl(url).path, path, `/${path}`, `/${path}#${fragment}`]
    if (spellings.some(this.isIgnored) || targets.wasRewritten(link)) return undefined
    return file === undefined ? this.noFile(link, path) : this.noAnchor(url, file)
  }

  private readonly postsByFile = remembered(
    () => new Map(this.site.collections.flatMap(({ posts }) => posts.map((post) => [post.file.path, post]))),
  )

  private noFile(link: Link, path: string): Break | undefined {
    const { url, place, base } = link
    const source = this.postLinks.linked(place.file.path, url)
    const post = source ?? this.targets.unbuiltAt(path)
    if (post?.state === 'broken') return undefined
    if (post && post.state !== 'published') return hiddenLink(url, post)
    const local = this.guessOf(link, path, source)
    const external = local?.isSure ? undefined : withScheme(url)
    const guess = external ? { name: external, isSure: true } : local
    const edition =
      source && this.site.edition < 2 ? " With `edition: 2`, a link to a post's file leads to its page." : ''
    const seenFrom = url.startsWith('/') ? '' : ` (from ${base} it is /${path})`
    return {
      code: 'broken-link',
      cause: `${quote(url)} is not in the built site${seenFrom}`,
      hint: guess
        ? `Did you mean ${quote(readable(guess.name))}?${edition}`
        : 'Correct the link, or list it under `links.ignore` in site.yaml.',
      corrected: guess?.isSure ? guess.name : undefined,
    }
  }

  /** The URL that was most likely meant. It never names a hidden post. */
  private guessOf({ url, place, base }: Link, path: string, source: Post | undefined): Guess | undefined {
    const { path: typed, suffix } = splitUrl(url)
    const spelled = (newPath: string, file: string, isSure: boolean) => ({
      name: this.withAnchor(newPath + suffix, file) ?? newPath + suffix,
      isSure,
    })
    const from = place.file.path
    if (!source && MARKDOWN.test(typed) && this.followsFiles(from, place.offset)) {
      const named = posix.join(typed.startsWith('/') ? '.' : posix.dirname(from), decodePath(typed))
      const guess = this.inSources.guess(named)
      const post = guess && this.postsByFile().get(guess.name)!
      if (post && post.state !== 'published') return undefined
      if (post) return spelled(redirected(typed, from, named, guess.name), post.path, guess.isSure)
    }
    const guess = source ? { name: source.path, isSure: true } : this.inOutput.guess(path)
    if (!guess || !this.targets.exists(guess.name)) return undefined
    return spelled(redirected(typed, base, path, guess.name), this.targets.reached(guess.name)!, guess.isSure)
  }

  /** Whether a link to a post's file leads to its page, when it is written here. */
  private followsFiles(file: string, offset: number): boolean {
    return this.site.edition > 1 && offset >= (this.postsByFile().get(file)?.bodyStart ?? Infinity)
  }

  private noAnchor(url: string, file: string): Break {
    const id = decodePath(fragmentOf(url))
    const near = this.nearAnchor(file)(id)
    return {
      code: 'broken-anchor',
      cause: `${quote(url)} leads to no anchor: ${file} has no ${quote(`#${id}`)}`,
      hint: near ? `Did you mean ${quote(`#${near.name}`)}?` : 'Correct the link, or give an element that id.',
      corrected: this.withAnchor(url, file),
    }
  }

  /** The URL with its anchor corrected, where `file` lacks that and has just one that is near. */
  private withAnchor(url: string, file: string): string | undefined {
    const fragment = fragmentOf(url)
    const near = this.targets.hasAnchor(file, fragment) ? undefined : this.nearAnchor(file)(decodePath(fragment))
    if (!near?.isSure) return undefined
    const id = near.name.split(':').map((part) => encodeLike(fragment, part))
    return url.replace(`#${fragment}`, () => `#${id.join(':')}`)
  }

  private readonly nearAnchor = remembered((file: string) =>
    remembered((id: string) => this.spell(id, this.targets.idsOf(file))),
  )
}

function hiddenLink(url: string, post: Post): Break {
  const what = post.state === 'draft' ? 'a draft' : 'held back by `publish_at` or `expires_at`, like a draft'
  return {
    code: 'draft-link',
    cause: `${quote(url)} leads to ${post.file.path}, which is ${what}`,
    hint: 'Publish the post, or remove the link.',
  }
}
