import type { Collection, Post } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'
import { BROKEN, dict, list, literal, text, type Dict, type List, type Value } from '../../source/value.ts'
import type { Catalog } from '../posts/catalog.ts'
import { listedHtml, movedHtml } from '../posts/quoted.ts'
import { tagKey, tagsOfPost, type Tag } from '../posts/tags.ts'

type Entries = Parameters<typeof dict>[0]

const WORDS_A_MINUTE = 200

/** Posts and tags as templates see them. */
export class PostValues {
  constructor(private readonly catalog: Catalog) {}

  posts(posts: Post[], whole?: Collection): List {
    return { ...list(posts.map(this.post)), whole: whole && this.all(whole) }
  }

  readonly tag = remembered((tag: Tag): Dict =>
    dict({
      ...this.tagLink(tag),
      posts: () => this.posts(tag.posts, this.catalog.collectionOf(tag.posts[0]!)),
    }),
  )

  private readonly all = remembered((collection: Collection) => this.posts(collection.posts))

  /** A post in a list. Its `url` and `content` are its page's, whatever the front matter says. */
  readonly post = remembered((post: Post) => this.extended(post, true))

  /** What is worked out, under the front matter. */
  extended(post: Post, isListed = false): Dict {
    const { entries } = dict(this.computed(post, isListed))
    const fixed = isListed ? ['url', 'content'] : []
    post.frontMatter.entries.forEach((value, key) => fixed.includes(key) || entries.set(key, value))
    // On its own page, a plain collection's post has a `title` only if its front matter has.
    if (isListed || this.catalog.hasOwnTitle(post)) entries.set('title', () => this.catalog.titleOf(post))
    return { kind: 'map', entries, place: post.frontMatter.place, keyPlaces: post.frontMatter.keyPlaces, isPost: true }
  }

  readonly dated = remembered((collection: Collection) =>
    this.catalog.byDate(collection).filter((post) => this.catalog.publishedAt(post)),
  )

  private readonly positions = remembered((posts: Post[]) => new Map(posts.map((post, index) => [post, index])))

  private computed(post: Post, isListed: boolean) {
    const body = this.catalog.body(post)
    return {
      url: text(this.catalog.site.urlOf(post.path)),
      content: (): Value => {
        if (!body) return BROKEN
        const html = isListed ? listedHtml(post, body) : movedHtml(post, body, (url) => url)
        return { kind: 'scalar', text: html, markup: 'html', isPostContent: true, place: post.file.at(post.bodyStart) }
      },
      summary: text(body?.summary ?? ''),
      reading_time: literal(Math.max(1, Math.ceil((body?.words ?? 0) / WORDS_A_MINUTE))),
      // Without their posts, so that a post holds no way back to itself.
      tag_links: () => list(this.tagsOf(post).map((tag) => dict(this.tagLink(tag)))),
    }
  }

  tagsOf(post: Post): Tag[] {
    const collection = this.catalog.collectionOf(post)
    const tags = collection && this.catalog.tags(collection)
    const own = tags?.size ? tagsOfPost(post, this.catalog.problems) : []
    return [...new Set(own.flatMap((name) => tags!.get(tagKey(name.text)) ?? []))]
  }

  private tagLink({ name, path, posts }: Tag): Entries {
    return {
      name: { kind: 'scalar', ...name, markup: 'text' },
      url: text(this.catalog.site.urlOf(path)),
      count: literal(posts.length),
    }
  }

  neighbour(post: Post, step: number, inOrder: (collection: Collection) => Post[]): Value {
    const collection = this.catalog.collectionOf(post)
    const posts = collection ? inOrder(collection) : []
    // A page that the menu leaves out, or that has no date, may have no place in the order.
    const position = this.positions(posts).get(post)
    const other = position === undefined ? undefined : posts[position + step]
    return other ? this.post(other) : text('')
  }
}
