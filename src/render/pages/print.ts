// `print: true`: the whole book as one page.
import { escapeHtml } from '../../html/escape.ts'
import type { Collection, MenuEntry, Post } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'
import { BROKEN, child, text, type Value } from '../../source/value.ts'
import type { Rendered } from '../../template/page.ts'
import type { Catalog } from '../posts/catalog.ts'
import { chapterHtml, chapterIds } from './print-chapter.ts'
import { textOfValue, type Names } from './names.ts'

const PATH = 'print.html'

/** Whether the template wrote the post's whole text. */
export const showsText = ({ origins }: Rendered, post: Post): boolean =>
  origins.some((each) => each.kind === 'value' && each.value.isPostContent && each.value.place?.file === post.file)

/**
 * The page has the template of the book's other pages, so it needs nothing of a theme. It is rendered last, when `withheld`
 * holds the posts whose own pages leave their text out.
 */
export function* planPrintPage(catalog: Catalog, names: Names, withheld: Set<Post>) {
  const { settings, collections } = catalog.site
  if (!settings.valid.print) return
  const trees = collections.filter(({ tree }) => tree)
  const books = trees.length > 0 ? trees : collections
  const posts = books.flatMap((collection) => catalog.ordered(collection)).filter(({ path }) => path !== '404.html')
  const place = settings.place('print')
  if (!posts[0]) {
    const hint = 'Add a collection, or remove `print`.'
    return catalog.problems.warn('ignored-input', place, '`print` is ignored, because there is no post to print', hint)
  }
  const collection = catalog.collectionOf(posts[0])!
  const title = text(settings.valid.name ?? textOfValue(catalog.titleOf(posts[0])))
  const content = remembered(() => bookHtml(posts, withheld, trees, catalog))
  const scope = () => {
    // A template for posts may count on `post`, and may write `post.content` in place of `content`.
    const first = posts.find((post) => !withheld.has(post)) ?? posts[0]
    const scope = names.scope(collection, title, { page: names.page(PATH, title) }, first)
    const post = child(scope, 'post')
    if (catalog.site.edition > 1 && post?.kind === 'map') {
      post.entries.set('content', content)
      scope.entries.set('post', post)
    }
    return scope
  }
  yield {
    path: PATH,
    flatPath: PATH,
    title,
    template: collection.template,
    place,
    noun: 'the page for print at',
    group: collection,
    isRepeat: true,
    content,
    names: scope,
  }
}

function bookHtml(posts: Post[], withheld: Set<Post>, trees: Collection[], catalog: Catalog): Value {
  if (posts.some((post) => !catalog.body(post))) return BROKEN
  const ids = chapterIds(posts)
  const scripts = new Set<string>()
  const chapters = posts.map((post) => {
    const body = catalog.body(post)!
    const title = escapeHtml(textOfValue(catalog.titleOf(post)))
    const section = (html: string) =>
      `<section class="goo-chapter" id="${ids.get(post.path)}" style="break-before:page">\n${html}</section>\n`
    if (withheld.has(post))
      return section(`<h1><a href="${escapeHtml(catalog.site.urlOf(post.path))}">${title}</a></h1>\n`)
    const isTitled = catalog.opening(post) ?? (!catalog.hasOwnTitle(post) && body.headings[0]?.level === 1)
    return section((isTitled ? '' : `<h1>${title}</h1>\n`) + chapterHtml(post.path, body.html, ids, scripts))
  })
  const entries = trees.length > 0 ? trees.flatMap(({ tree }) => tree!) : posts.map((post) => ({ post, children: [] }))
  const contents = `<nav class="goo-toc">${contentsHtml(entries, ids, catalog)}</nav>\n`
  return { kind: 'scalar', text: contents + chapters.join(''), markup: 'html', isPostContent: true }
}

type Entry = Pick<MenuEntry, 'post' | 'label' | 'children'>

/** The menu, less what leads to no chapter. */
function contentsHtml(entries: Entry[], ids: Map<string, string>, catalog: Catalog): string {
  const items = entries.map(({ post, label = '', children }) => {
    const below = contentsHtml(children, ids, catalog)
    if (!post) return below && `<li>${escapeHtml(label)}${below}</li>`
    return `<li><a href="#${ids.get(post.path)}">${escapeHtml(label || textOfValue(catalog.titleOf(post)))}</a>${below}</li>`
  })
  return items.some(Boolean) ? `<ul>${items.join('')}</ul>` : ''
}
