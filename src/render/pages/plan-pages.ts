import { urlOf } from '../../output/site-url.ts'
import { joinPath, pageFile, pagerFile } from '../../site/routes.ts'
import type { Collection, Page, Post } from '../../site/types.ts'
import type { Named } from '../../source/site-files.ts'
import type { Place } from '../../source/source-file.ts'
import { BROKEN, child, dict, isEmpty, literal, text, type Dict, type Value } from '../../source/value.ts'
import type { Catalog } from '../posts/catalog.ts'
import { NOTHING, type Names } from './names.ts'

/** A page to render. */
export interface PagePlan {
  path: string
  title: Value
  template: Named
  /** Its source, for messages. */
  place: Place
  noun: string
  /** The entry of site.yaml that it comes from. */
  group: object
  post?: Post
  names(): Dict
}

export function* planPages(catalog: Catalog, names: Names): Generator<PagePlan> {
  const { site } = catalog
  for (const page of site.pages) yield* planPage(page, catalog, names)
  for (const collection of site.collections) {
    yield* planPosts(collection, catalog, names)
    yield* planTags(collection, catalog, names)
  }
}

/** A page whose path is at fault is still rendered, for the faults in its template. It needs a name that nothing else has. */
const standIn = ({ file, offset }: Place) => joinPath('..', `${file.path}:${file.position(offset).line}`)

function* planPage(page: Page, catalog: Catalog, names: Names): Generator<PagePlan> {
  const { title, template, place, paginate } = page
  const route = page.path ?? standIn(place)
  const plan = (path: string, pager?: () => Value): PagePlan => {
    const scope = () => names.scope(page, title, { page: names.page(path, title), pager })
    return { path, title, template, place, noun: 'the page at', group: page, names: scope }
  }
  const collection = paginate && catalog.named(paginate.collection)
  if (!paginate || !collection) {
    yield plan(pageFile(route), paginate && (() => BROKEN))
    return
  }

  const posts = catalog.ordered(collection)
  const total = Math.max(1, Math.ceil(posts.length / paginate.size))
  const linkTo = (number: number) => (number >= 1 && number <= total ? text(urlOf(pagerFile(route, number))) : NOTHING)
  for (let number = 1; number <= total; number++) {
    yield plan(pagerFile(route, number), () =>
      dict({
        items: names.posts(posts.slice((number - 1) * paginate.size, number * paginate.size), collection),
        number: literal(number),
        total: literal(total),
        previous: linkTo(number - 1),
        next: linkTo(number + 1),
      }),
    )
  }
}

function* planPosts(collection: Collection, catalog: Catalog, names: Names): Generator<PagePlan> {
  for (const post of catalog.published(collection)) {
    const own = child(post.frontMatter, 'title')
    const title = own && !isEmpty(own) ? own : collection.title
    yield {
      path: collection.path === undefined ? joinPath(standIn(collection.place), post.path) : post.path,
      title,
      template: post.template ?? collection.template,
      place: post.file.at(0),
      noun: 'the post',
      group: collection,
      post,
      names: () => names.scope(collection, title, { page: names.page(post.path, title, post) }, post),
    }
  }
}

function* planTags(collection: Collection, catalog: Catalog, names: Names): Generator<PagePlan> {
  const entry = collection.tags
  if (!entry) return
  for (const tag of catalog.tags(collection).values()) {
    const title = isEmpty(entry.title) ? text(tag.name.text) : entry.title
    yield {
      path: tag.path,
      title,
      template: entry.template,
      place: tag.name.place,
      noun: 'the tag at',
      group: entry,
      names: () => names.scope(entry, title, { page: names.page(tag.path, title), tag: names.tag(tag) }),
    }
  }
}
