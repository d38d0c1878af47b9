import { isRootRelative, type SiteUrl } from '../../output/site-url.ts'
import type { Collection, Entry, Post } from '../../site/types.ts'
import { isoInZone } from '../../source/dates.ts'
import { remembered } from '../../source/remembered.ts'
import { BROKEN, child, dict, list, literal, text, type Dict, type List, type Value } from '../../source/value.ts'
import type { Catalog } from '../posts/catalog.ts'
import { listedHtml, movedHtml } from '../posts/quoted.ts'
import { tagKey, tagsOfPost, type Tag } from '../posts/tags.ts'
import { menuNames } from '../tree/menu-names.ts'
import { Menu } from '../tree/menu.ts'
import { shareImageFinder } from './share-image.ts'
import { tocOf } from './toc.ts'

type Entries = Parameters<typeof dict>[0]

const WORDS_A_MINUTE = 200
export const NOTHING = text('')

export const textOfValue = (value: Value): string => (value.kind === 'scalar' ? value.text : '')

function directionOf(language: string): string {
  const script = new Intl.Locale(language).maximize().script ?? ''
  return /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/.test(script) ? 'rtl' : 'ltr'
}

/** What templates can name. Most is worked out only when one asks. */
export class Names {
  private readonly everywhere: Dict
  private readonly firstTree?: Collection
  private readonly shareImage: (post: Post) => string | undefined

  constructor(
    private readonly catalog: Catalog,
    private readonly url: SiteUrl,
    private readonly pluginData: Map<string, Value>,
  ) {
    const { site } = catalog
    this.firstTree = site.collections.find(({ tree }) => tree)
    const feed = site.collections.find((each) => each.feed)?.feed
    this.shareImage = shareImageFinder(catalog)
    this.everywhere = dict({
      site: dict({
        name: site.settings.value('name') ?? NOTHING,
        author: site.settings.value('author') ?? NOTHING,
        language: text(site.calendar.language),
        direction: () => text(directionOf(site.calendar.language)),
        repository: text(site.repository?.url ?? ''),
        search: literal(site.settings.valid.search ?? false),
        version: text(url.version),
        feed: text(feed ? site.urlOf(feed) : ''),
        print: literal(site.settings.valid.print ?? false),
        url: text(url.absolute.slice(0, -1)),
        now: () => text(isoInZone(site.now, site.calendar)),
      }),
      collections: this.byCollection(site.collections, (collection) => this.posts(catalog.ordered(collection))),
      tags: this.byCollection(
        site.collections.filter(({ tags }) => tags),
        (collection) => list([...catalog.tags(collection).values()].map(this.tag)),
      ),
    })
  }

  /** The scope of a page. A site's own `data` names win over all but those that the Go program had. */
  scope(entry: Entry, title: Value, extra: Entries, post?: Post): Dict {
    const { global, edition } = this.catalog.site
    const scope = dict(extra)
    for (const layer of [this.everywhere.entries, this.pluginData, entry.data])
      layer.forEach((value, name) => scope.entries.set(name, value))
    scope.entries.set('title', title).set('global', global)
    if (post) scope.entries.set('post', edition > 1 ? () => this.extended(post) : post.frontMatter)
    return scope
  }

  page(path: string, title: Value, post?: Post): Dict {
    const ofPost = (valueOf: (post: Post) => Value) => (post ? () => valueOf(post) : NOTHING)
    const { site } = this.catalog
    const tree = [post && this.catalog.collectionOf(post), this.firstTree].find((collection) => collection?.tree)
    const menu = remembered(() => menuNames(tree && this.menu(tree), post))
    return dict({
      url: text(site.urlOf(path)),
      canonical: () => this.whole(site.urlOf(path)),
      description: ofPost((post) => {
        const written = child(post.frontMatter, 'description')
        return written?.kind === 'scalar' && written.text !== '' ? written : child(this.post(post), 'summary')!
      }),
      image: ofPost((post) => this.whole(this.shareImage(post) ?? '')),
      title,
      source: ofPost(({ file }) => text(file.path)),
      edit_url: ofPost((post) => text(this.catalog.editUrlOf(post) ?? '')),
      nav: () => menu().nav(),
      breadcrumbs: () => menu().breadcrumbs(),
      children: () => menu().children(),
      toc: () => tocOf((post && this.catalog.body(post)?.headings) ?? []),
      previous: ofPost((post) => this.neighbour(post, -1, this.catalog.ordered)),
      next: ofPost((post) => this.neighbour(post, 1, this.catalog.ordered)),
      newer: ofPost((post) => this.neighbour(post, -1, this.dated)),
      older: ofPost((post) => this.neighbour(post, 1, this.dated)),
      tags: () => list(post ? this.tagsOf(post).map(this.tag) : []),
      summary: ofPost((post) => child(this.post(post), 'summary')!),
      reading_time: ofPost((post) => child(this.post(post), 'reading_time')!),
    })
  }

  posts(posts: Post[], whole?: Collection): List {
    return { ...list(posts.map(this.post)), whole: whole && this.all(whole) }
  }

  readonly tag = remembered((tag: Tag): Dict =>
    dict({
      ...this.tagLink(tag),
      posts: () => this.posts(tag.posts, this.catalog.collectionOf(tag.posts[0]!)),
    }),
  )

  /** A URL as another site must be given it. Until this site has a host, a root-relative one is the best there is. */
  private whole(url: string): Value {
    return text(this.url.origin && isRootRelative(url) ? this.url.absolute + url.slice(1) : url)
  }

  private readonly menu = remembered(({ tree }: Collection) => {
    const titleOf = (post: Post) => textOfValue(this.catalog.titleOf(post))
    return new Menu(tree!, titleOf, this.catalog.site.urlOf)
  })

  private readonly all = remembered((collection: Collection) => this.posts(collection.posts))

  /** A post in a list. Its `url` and `content` are its page's, whatever the front matter says. */
  private readonly post = remembered((post: Post) => this.extended(post, true))

  /** What is worked out, under the front matter. */
  private extended(post: Post, isListed = false): Dict {
    const { entries } = dict(this.computed(post, isListed))
    const fixed = isListed ? ['url', 'content'] : []
    post.frontMatter.entries.forEach((value, key) => fixed.includes(key) || entries.set(key, value))
    // On its own page, a plain collection's post has a `title` only if its front matter has.
    if (isListed || this.catalog.hasOwnTitle(post)) entries.set('title', () => this.catalog.titleOf(post))
    return { kind: 'map', entries, place: post.frontMatter.place, keyPlaces: post.frontMatter.keyPlaces, isPost: true }
  }

  private readonly dated = remembered((collection: Collection) =>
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
        return { kind: 'scalar', text: html, markup: 'html', isPostContent: true }
      },
      summary: text(body?.summary ?? ''),
      reading_time: literal(Math.max(1, Math.ceil((body?.words ?? 0) / WORDS_A_MINUTE))),
      // Without their posts, so that a post holds no way back to itself.
      tag_links: () => list(this.tagsOf(post).map((tag) => dict(this.tagLink(tag)))),
    }
  }

  private tagsOf(post: Post): Tag[] {
    const collection = this.catalog.collectionOf(post)
    const tags = collection && this.catalog.tags(collection)
    const own = tags?.size ? tagsOfPost(post, this.catalog.problems) : []
    return [...new Set(own.map((name) => tags!.get(tagKey(name.text))!))]
  }

  private tagLink({ name, path, posts }: Tag): Entries {
    return {
      name: { kind: 'scalar', ...name, markup: 'text' },
      url: text(this.catalog.site.urlOf(path)),
      count: literal(posts.length),
    }
  }

  private neighbour(post: Post, step: number, inOrder: (collection: Collection) => Post[]): Value {
    const collection = this.catalog.collectionOf(post)
    const posts = collection ? inOrder(collection) : []
    // A page that the menu leaves out, or that has no date, may have no place in the order.
    const position = this.positions(posts).get(post)
    const other = position === undefined ? undefined : posts[position + step]
    return other ? this.post(other) : NOTHING
  }

  private byCollection(collections: Collection[], valueOf: (collection: Collection) => Value): Value {
    // An entry that site.yaml got wrong may be the very collection that a template asks for.
    if (!this.catalog.site.isWhole) return BROKEN
    const entries: Dict['entries'] = new Map()
    for (const { name, place } of collections) {
      entries.set(name, () => {
        const collection = this.catalog.named({ text: name, place })
        return collection ? valueOf(collection) : BROKEN
      })
    }
    return { kind: 'map', entries }
  }
}
