import { joinPath, pageFile, pagerFile } from '../../site/routes.ts'
import type { Collection, PageEntry, Post } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named } from '../../source/site-files.ts'
import type { Place } from '../../source/source-file.ts'
import { BROKEN, dict, isEmpty, literal, text, type Dict, type Value } from '../../source/value.ts'
import type { Rendered } from '../../template/page.ts'
import type { Catalog } from '../posts/catalog.ts'
import type { Tag } from '../posts/tags.ts'
import type { PagePaths } from '../page-paths.ts'
import { NOTHING, type Names } from './names.ts'
import { planPrintPage, showsText } from './print.ts'

/** A page to render. */
export interface PagePlan extends PagePaths {
  title: Value
  template: Named
  /** Its source, for messages. */
  place: Place
  noun: string
  /** The entry of site.yaml that it comes from. */
  group: object
  post?: Post
  /** It shows a post that has a page of its own as well. */
  isRepeat?: boolean
  pagerNumber?: number
  /** What `{{ content }}` writes, where that is not one post. */
  content?: () => Value
  names(): Dict
  onRendered?(page: Rendered): void
}

export function* planPages(catalog: Catalog, names: Names): Generator<PagePlan> {
  const { site } = catalog
  const planned = new Set<Tag>()
  /** The posts whose own pages leave their text out. */
  const withheld = new Set<Post>()
  for (const page of site.pages) yield* planPage(page, catalog, names)
  for (const collection of site.collections) {
    for (const post of collection.posts) {
      const plan = planPost(post, collection, catalog, names)
      if (site.settings.valid.print) plan.onRendered = (page) => showsText(page, post) || withheld.add(post)
      yield plan
    }
    yield* planTags(collection, catalog, names, planned)
  }
  for (const collection of site.collections) yield* planFrontPage(collection, catalog, names)
  yield* planPrintPage(catalog, names, withheld)
}

/** A page whose path is at fault is still rendered, for the faults in its template. It needs a name that nothing else has. */
const standIn = ({ file, offset }: Place) => joinPath('..', `${file.path}:${file.position(offset).line}`)

function* planPage(page: PageEntry, catalog: Catalog, names: Names): Generator<PagePlan> {
  const { template, place, paginate, content: post } = page
  const { fileOf, urlOf } = catalog.site
  const title = post ? catalog.titleOf(post) : page.title
  const route = page.path ?? standIn(place)
  const plan = (flatPath: string, pager?: () => Value, pagerNumber?: number): PagePlan => {
    const path = fileOf(flatPath)
    const scope = () => names.scope(page, title, { page: names.page(path, title, post), pager }, post)
    const isRepeat = post && path !== post.path
    return {
      path,
      flatPath,
      title,
      template: page.isThemed ? (post?.template ?? template) : template,
      place,
      noun: 'the page at',
      group: page,
      post,
      isRepeat,
      pagerNumber,
      names: scope,
    }
  }
  const collection = paginate && catalog.named(paginate.collection)
  if (!paginate || !collection) {
    yield plan(pageFile(route), paginate && (() => BROKEN))
    return
  }

  const posts = catalog.ordered(collection)
  const total = Math.max(1, Math.ceil(posts.length / paginate.size))
  const linkTo = (number: number) =>
    number >= 1 && number <= total ? text(urlOf(fileOf(pagerFile(route, number)))) : NOTHING
  const toOlder = remembered(() => (catalog.isOldestFirst(collection) ? -1 : 1))
  for (let number = 1; number <= total; number++) {
    yield plan(
      pagerFile(route, number),
      () =>
        dict({
          items: names.values.posts(posts.slice((number - 1) * paginate.size, number * paginate.size), collection),
          number: literal(number),
          total: literal(total),
          previous: linkTo(number - 1),
          next: linkTo(number + 1),
          newer: () => linkTo(number - toOlder()),
          older: () => linkTo(number + toOlder()),
        }),
      number,
    )
  }
}

function planPost(post: Post, collection: Collection, catalog: Catalog, names: Names): PagePlan {
  const title = catalog.pageTitleOf(post)
  return {
    path: collection.path === undefined ? joinPath(standIn(collection.place), post.path) : post.path,
    flatPath: post.flatPath,
    title,
    template: post.template ?? collection.template,
    place: post.file.at(0),
    noun: 'the post',
    group: collection,
    post,
    names: () => names.scope(collection, title, { page: names.page(post.path, title, post) }, post),
  }
}

/** A tree with no index at its top shows its first page there, unless something else is there. */
function* planFrontPage(collection: Collection, catalog: Catalog, names: Names): Generator<PagePlan> {
  if (!collection.tree || collection.path === undefined) return
  const { site } = catalog
  const [first] = catalog.ordered(collection)
  const path = joinPath(collection.path, 'index.html')
  const others = [...site.copies, ...site.posts].map((each) => each.path)
  const taken = [...others, ...site.pages.map((page) => site.fileOf(pageFile(page.path ?? '')))]
  if (first && !taken.includes(path) && !site.redirects.some(({ from }) => from.text === path))
    yield { ...planPost(first, collection, catalog, names), path, flatPath: path, isRepeat: true }
}

/** A tag that collections share gets its page from the first of them. */
function* planTags(collection: Collection, catalog: Catalog, names: Names, planned: Set<Tag>): Generator<PagePlan> {
  const entry = collection.tags
  if (!entry) return
  for (const tag of catalog.tags(collection).values()) {
    if (planned.has(tag)) continue
    planned.add(tag)
    const title = isEmpty(entry.title) ? text(tag.name.text) : entry.title
    yield {
      path: tag.path,
      flatPath: tag.path.replace(/\/index\.html$/, '.html'),
      title,
      template: entry.template,
      place: tag.name.place,
      noun: 'the tag at',
      group: entry,
      names: () => names.scope(entry, title, { page: names.page(tag.path, title), tag: names.values.tag(tag) }),
    }
  }
}
