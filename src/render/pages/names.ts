import { isRootRelative, type SiteUrl } from '../../output/site-url.ts'
import type { Collection, Entry, Post } from '../../site/types.ts'
import { isoInZone } from '../../source/dates.ts'
import { remembered } from '../../source/remembered.ts'
import { BROKEN, child, dict, list, literal, text, type Dict, type Value } from '../../source/value.ts'
import type { Attachments } from '../attachments.ts'
import type { Catalog } from '../posts/catalog.ts'
import { menuNames } from '../tree/menu-names.ts'
import { Menu } from '../tree/menu.ts'
import { PostValues } from './post-values.ts'
import { shareImageFinder } from './share-image.ts'
import { tocOf } from './toc.ts'

type Entries = Parameters<typeof dict>[0]

export const NOTHING = text('')

export const textOfValue = (value: Value): string => (value.kind === 'scalar' ? value.text : '')

function directionOf(language: string): string {
  const script = new Intl.Locale(language).maximize().script ?? ''
  return /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/.test(script) ? 'rtl' : 'ltr'
}

/** What templates can name. Most is worked out only when one asks. */
export class Names {
  readonly values: PostValues
  private readonly everywhere: Dict
  private readonly firstTree?: Collection
  private readonly shareImage: (post: Post) => string | undefined

  constructor(
    private readonly catalog: Catalog,
    private readonly url: SiteUrl,
    private readonly pluginData: Map<string, Value>,
    attachments: Attachments,
  ) {
    const { site } = catalog
    this.values = new PostValues(catalog)
    this.firstTree = site.collections.find(({ tree }) => tree)
    const feed = site.collections.find((each) => each.feed)?.feed
    this.shareImage = shareImageFinder(catalog, attachments)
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
      collections: this.byCollection(site.collections, (collection) => this.values.posts(catalog.ordered(collection))),
      tags: this.byCollection(
        site.collections.filter(({ tags }) => tags),
        (collection) => list([...catalog.tags(collection).values()].map(this.values.tag)),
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
    if (post) scope.entries.set('post', edition > 1 ? () => this.values.extended(post) : post.frontMatter)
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
        return written?.kind === 'scalar' && written.text !== '' ? written : child(this.values.post(post), 'summary')!
      }),
      image: ofPost((post) => this.whole(this.shareImage(post) ?? '')),
      title,
      source: ofPost(({ file }) => text(file.path)),
      edit_url: ofPost((post) => text(this.catalog.editUrlOf(post) ?? '')),
      nav: () => menu().nav(),
      breadcrumbs: () => menu().breadcrumbs(),
      children: () => menu().children(),
      toc: () => tocOf((post && this.catalog.body(post)?.headings) ?? []),
      previous: ofPost((post) => this.values.neighbour(post, -1, this.catalog.ordered)),
      next: ofPost((post) => this.values.neighbour(post, 1, this.catalog.ordered)),
      newer: ofPost((post) => this.values.neighbour(post, -1, this.values.dated)),
      older: ofPost((post) => this.values.neighbour(post, 1, this.values.dated)),
      tags: () => list(post ? this.values.tagsOf(post).map(this.values.tag) : []),
      summary: ofPost((post) => child(this.values.post(post), 'summary')!),
      reading_time: ofPost((post) => child(this.values.post(post), 'reading_time')!),
    })
  }

  /** A URL as another site must be given it. Until this site has a host, a root-relative one is the best there is. */
  private whole(url: string): Value {
    return text(this.url.origin && isRootRelative(url) ? this.url.absolute + url.slice(1) : url)
  }

  private readonly menu = remembered(({ tree }: Collection) => {
    const titleOf = (post: Post) => textOfValue(this.catalog.titleOf(post))
    return new Menu(tree!, titleOf, this.catalog.site.urlOf)
  })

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
