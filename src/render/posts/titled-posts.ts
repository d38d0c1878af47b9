import type { RenderedMarkdown } from '../../markdown/types.ts'
import { nameAsTitle } from '../../site/tree/name-as-title.ts'
import type { Collection, PageEntry, Post, Site } from '../../site/types.ts'
import type { Problems } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { child, isEmpty, scalarText, text, type Value } from '../../source/value.ts'
import { pagesOf } from '../tree/menu.ts'
import { headingAfter, type Opening, openingOf, withOpeningRaised } from '../tree/opening.ts'

/** The published posts, each with its entry of site.yaml, its body and its title. */
export class TitledPosts {
  private readonly bodies = new Map<Post, RenderedMarkdown>()
  private readonly openings = new Map<Post, Opening>()

  constructor(
    readonly site: Site,
    readonly problems: Problems,
  ) {}

  private readonly entries = remembered(() => {
    const entries = new Map<Post, PageEntry | Collection>()
    for (const collection of this.site.collections) for (const post of collection.posts) entries.set(post, collection)
    for (const page of this.site.pages) if (page.content) entries.set(page.content, page)
    return entries
  })

  /** The collection that a post is in, or the page whose `content` it is. */
  entryOf(post: Post): PageEntry | Collection {
    return this.entries().get(post)!
  }

  collectionOf(post: Post): Collection | undefined {
    const entry = this.entryOf(post)
    return 'posts' in entry ? entry : undefined
  }

  /** Whether its page is titled by `titleOf`. A plain collection's untitled posts have always taken the collection's title. */
  hasOwnTitle(post: Post): boolean {
    const collection = this.collectionOf(post)
    return !collection || collection.isThemed || collection.tree !== undefined
  }

  /** What a post is called wherever it is listed. */
  titleOf(post: Post): Value {
    const collection = this.collectionOf(post)
    const typed = this.typedTitle(post)
    if (typed) return typed
    const heading =
      this.openingTitle(post) ??
      (collection?.tree ? this.labels(collection).get(post) : this.body(post)?.headings[0]?.text)
    if (heading) return text(heading)
    const parts = post.stem.split('/')
    if (!collection?.tree) return text((parts.at(-1) === 'index' && parts.at(-2)) || parts.at(-1)!)
    const name = parts.at(post.folder !== undefined && post.folder !== post.stem ? -2 : -1)
    if (name !== undefined) return text(nameAsTitle(name))
    return isEmpty(collection.title) ? text(this.site.settings.valid.name ?? parts[0]!) : collection.title
  }

  private typedTitle(post: Post): Value | undefined {
    const ofEntry = this.collectionOf(post) ? undefined : this.entryOf(post).title
    return [ofEntry, child(post.frontMatter, 'title')].find((title) => !isEmpty(title))
  }

  /** A heading that most of a tree's pages open with is the project's name. The title is the one straight after it. */
  private openingTitle(post: Post): string | undefined {
    const [opening, collection] = [this.openings.get(post), this.collectionOf(post)]
    if (!opening || !collection?.tree) return opening?.text
    const isBanner = this.openedWith(collection)(opening.text).size > Math.max(2, collection.posts.length / 2)
    return (isBanner && headingAfter(this.body(post)!, opening)) || opening.text
  }

  private readonly openedWith = remembered<(heading: string) => Set<Post>, Collection | undefined>(() =>
    remembered(() => new Set()),
  )

  pageTitleOf(post: Post): Value {
    return this.hasOwnTitle(post) || !isEmpty(child(post.frontMatter, 'title'))
      ? this.titleOf(post)
      : this.entryOf(post).title
  }

  /** The heading that a post with a title of its own opens with. */
  opening(post: Post): Opening | undefined {
    return this.openings.get(post)
  }

  private readonly labels = remembered(
    ({ tree }: Collection) => new Map(pagesOf(tree!).map(({ post, label }) => [post, label])),
  )

  setBody(post: Post, body: RenderedMarkdown): void {
    const opening = this.hasOwnTitle(post) ? openingOf(body) : undefined
    const isTitle = opening && this.isTitle(opening, post)
    if (isTitle) {
      this.openings.set(post, opening)
      this.openedWith(this.collectionOf(post))(opening.text).add(post)
    }
    const { isThemed } = this.entryOf(post)
    this.bodies.set(post, isTitle && (isThemed || this.collectionOf(post)) ? withOpeningRaised(body, opening) : body)
  }

  private isTitle({ text, level, isOnlyTop, followsProse }: Opening, post: Post): boolean {
    if (level > 1 && this.site.conventions.titleIsH1) return false
    const collection = this.collectionOf(post)
    const title = this.typedTitle(post)
    const typed = scalarText(title)
    // Below prose, a heading gives way to any other title.
    if (followsProse) return (typed ?? ((collection?.tree && this.labels(collection).get(post)) || text)) === text
    // Under another title, a lesser heading or one of several is only the first section's.
    return isOnlyTop || isEmpty(child(post.frontMatter, 'title')) || typed === text
  }

  /** Nothing where a plugin failed on it. */
  body(post: Post): RenderedMarkdown | undefined {
    return this.bodies.get(post)
  }
}
