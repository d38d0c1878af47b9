import { posix } from 'node:path'
import { AROUND_NAMES, decodePath, splitUrl } from '../../html/url.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { Link } from '../../render/links.ts'
import type { PostFinder } from '../../render/posts/post-finder.ts'
import { isPageFile } from '../../site/post.ts'
import type { Post, Site } from '../../site/types.ts'
import { foldersOf } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import { createSpeller, PathGuesser, type Guess } from './guesser.ts'
import { climbsOut, encodeLike, fragmentOf, redirected, stepsOf } from './spelling.ts'
import type { Targets } from './targets.ts'

/** Finds the URL that a broken link most likely meant. It never names or publishes what is hidden. */
export class Suggester {
  private readonly spell = createSpeller()
  // What is hidden is among their names, so that a typo of its name is not taken for a typo of another.
  private readonly inSources = new PathGuesser(() => this.posts.byFile().keys(), this.spell)
  private readonly inOutput = new PathGuesser(() => {
    const { outputs, site } = this
    const hidden = [...site.hidden, ...site.unlisted].flatMap(({ path, aliases }) => [
      path,
      ...aliases.map(({ text }) => text),
    ])
    return [...outputs.claims.keys(), ...site.onDemand.keys(), ...site.copies.map(({ path }) => path), ...hidden]
  }, this.spell)

  constructor(
    private readonly site: Site,
    private readonly outputs: Outputs,
    private readonly targets: Targets,
    private readonly posts: PostFinder,
  ) {}

  /** `path` is where the link leads, and `source` the post whose file it names. */
  forPath(link: Link, path: string, source: Post | undefined): Guess | undefined {
    const { path: typed, suffix } = splitUrl(link.url)
    const whole = (newPath: string, file: string, isSure: boolean) => ({
      name: this.withAnchor(newPath + suffix, file) ?? newPath + suffix,
      isSure: isSure && (source !== undefined || this.isSmallChange(link, typed, newPath)),
    })
    const byFile = source ? undefined : this.nearPost(link, typed)
    if (byFile)
      return this.posts.isPublished(byFile.post) ? whole(byFile.name, byFile.post.path, byFile.isSure) : undefined
    const guess = source ? { name: source.path, isSure: true } : this.inOutput.guess(path)
    if (!guess || !this.mayName(guess.name)) return undefined
    // Under `urls: folders`, a link to a page's old name leads to its folder.
    const flat = guess.name.replace(/\/index\.html$/, '.html')
    const namesFlat = /(?<!index)\.html$/.test(typed) && posix.dirname(path) !== posix.dirname(guess.name)
    const target = namesFlat && this.site.fileOf(flat) === guess.name ? flat : guess.name
    const newPath = redirected(typed, link.base, path, target)
    // A link publishes a tree's unused file. A page plainly lacks its image, but `solution.pdf` may not mean `solutions.pdf`.
    const isHarmless =
      this.targets.exists(guess.name) || link.tag === 'img' || guess.name.toLowerCase() === path.toLowerCase()
    const isSure = guess.isSure && isHarmless
    return newPath === typed ? undefined : whole(newPath, this.targets.reached(guess.name) ?? '', isSure)
  }

  /** A link that loses a folder's name, or goes another way to another name, was more likely meant for another site. */
  private isSmallChange({ place, base }: Link, typed: string, corrected: string): boolean {
    const [before, after] = [stepsOf(typed), stepsOf(corrected)]
    if (before.ups === after.ups) return after.names.length >= before.names.length
    // It may name a file of the repository, which cannot be known without `repository`.
    if (!this.site.repository && this.isInTree(this.posts.at(place.file.path))) return false
    const kept = climbsOut(typed, base) ? after.names : after.names.slice(-before.names.length)
    return kept.join('/') === before.names.join('/')
  }

  /** The id in a file that is nearest to one that it lacks. */
  readonly forAnchor = remembered((file: string) =>
    remembered((id: string) => this.spell(id, this.targets.idsOf(file))),
  )

  /** The URL with its anchor corrected, where `file` lacks that and has just one that is near. */
  withAnchor(url: string, file: string): string | undefined {
    const fragment = fragmentOf(url)
    const near = this.targets.hasAnchor(file, fragment) ? undefined : this.forAnchor(file)(decodePath(fragment))
    if (!near?.isSure) return undefined
    const id = near.name.split(':').map((part) => encodeLike(fragment, part))
    return url.replace(`#${fragment}`, () => `#${id.join(':')}`)
  }

  /** For a link to a Markdown file, where such a link leads to the file's page. */
  private nearPost({ place }: Link, typed: string): (Guess & { post: Post }) | undefined {
    const { site } = this
    const from = place.file.path
    const holder = this.posts.at(from)
    const isInBody = isPageFile(from, site.conventions) && place.offset >= (holder?.bodyStart ?? 0)
    const followsFiles = site.edition > 1 || site.settings.valid.urls === 'folders' || this.isInTree(holder)
    if (!isPageFile(typed, site.conventions) || !isInBody || !followsFiles) return undefined
    const roots = this.isInTree(holder) ? [from.slice(0, -holder!.name.length), '.'] : ['.']
    const found = (typed.startsWith('/') ? roots : [posix.dirname(from)]).flatMap((folder) => {
      const named = posix.join(folder || '.', decodePath(typed))
      const guess = this.inSources.guess(named)
      if (!guess) return []
      return { ...guess, name: redirected(typed, from, named, guess.name), post: this.posts.at(guess.name)! }
    })
    return found.find(({ isSure }) => isSure) ?? found[0]
  }

  /** Whether a link is in a tree's page, where it may name any file of the repository. */
  isInTree(post: Post | undefined): boolean {
    return post !== undefined && this.treePosts().has(post)
  }

  private readonly treePosts = remembered(
    () => new Set(this.site.collections.flatMap(({ tree, posts }) => (tree ? posts : []))),
  )

  /** A link to a tree's unused file would publish it, so it must not be one that belongs to a hidden post. */
  private mayName(path: string): boolean {
    if (this.targets.exists(path)) return true
    if (!this.site.onDemand.has(path)) return false
    const { words, isShown } = this.ofHiddenPosts()
    const lastWord = path.split(AROUND_NAMES).at(-1)!.toLowerCase()
    return !words.has(lastWord) && !foldersOf(path).some((folder) => isShown.get(folder) === false)
  }

  private readonly ofHiddenPosts = remembered(() => {
    const isShown = new Map<string, boolean>()
    const { posts, unlisted, hidden } = this.site
    for (const post of [...posts, ...unlisted, ...hidden])
      for (const folder of foldersOf(post.flatPath)) isShown.set(folder, isShown.get(folder) || !post.hidden)
    const texts = hidden.map(({ file }) => decodePath(file.text).toLowerCase())
    return { isShown, words: new Set(texts.flatMap((text) => text.split(AROUND_NAMES))) }
  })
}
