import { urlOf } from '../../output/site-url.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import type { Post } from '../../site/types.ts'
import { isHtml } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import { child } from '../../source/value.ts'
import type { Section, TextFile } from './format.ts'
import { sectionsOfContent, sectionsOfPage } from './sections.ts'

export interface Searchable {
  path: string
  /** All that `read` depends on. */
  sources: unknown[]
  read(): TextFile
}

/** The pages that belong in the index. `htmlOf` gives a page as it will be published, or nothing if it will not be. */
export function* searchablePages(
  catalog: Catalog,
  pages: RenderedPage[],
  htmlOf: (path: string) => string | undefined,
): Generator<Searchable> {
  const summaries = remembered(() => new Set(pages.map(({ post }) => post && catalog.body(post)?.summary)))
  const sharedTitles = new Set(catalog.site.collections.map(({ title }) => (title.kind === 'scalar' ? title.text : '')))
  const atHome = new Set(pages.flatMap(({ path, post }) => (post?.path === path ? post : [])))

  for (const { path, title, post, pagerNumber = 1 } of pages) {
    const html = htmlOf(path)
    if (html === undefined || !isHtml(path) || path === '404.html' || pagerNumber > 1) continue
    if (post && (optsOut(post) || (post.path !== path && atHome.has(post)))) continue
    // A template may leave a post's content out, and a plugin may change it. Only what is published may be found.
    const body = post && catalog.body(post)?.html
    const content = body && holds(html, body) ? body : undefined
    const hasOwnTitle = title !== '' && !(post && sharedTitles.has(title) && !child(post.frontMatter, 'title'))
    const isRepeat = (text: string) => !post && text.length > 20 && summaries().has(text)
    yield {
      path,
      // What a listing repeats can change while the listing does not, so it is read every time.
      sources: [urlOf(path), title, hasOwnTitle, content ?? html, post ? '' : summaries()],
      read() {
        const sections = content ? sectionsOfContent(content) : sectionsOfPage(html, isRepeat)
        return { url: urlOf(path), ...titled(sections, title || urlOf(path), hasOwnTitle) }
      },
    }
  }
}

function optsOut({ frontMatter }: Post): boolean {
  const value = child(frontMatter, 'search')
  return value?.kind === 'scalar' && /^false$/i.test(value.text)
}

/** As `includes`, which is slow to look for something so long. */
function holds(html: string, content: string): boolean {
  const at = html.indexOf(content.slice(0, 200))
  return at >= 0 && (html.slice(at, at + content.length) === content || html.includes(content, at))
}

/** The heading that a page opens with is its title if it has no other, and then is no section of its own. */
function titled(sections: Section[], title: string, isOwn: boolean): Omit<TextFile, 'url'> {
  const [lead, opening] = sections
  const isTitle = lead?.[2] === '' && opening?.[1] && (!isOwn || opening[1] === title)
  return isTitle ? { title: opening[1], sections: [['', '', opening[2]], ...sections.slice(2)] } : { title, sections }
}
