import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { withoutOpening } from '../../render/tree/opening.ts'
import type { Post } from '../../site/types.ts'
import { isHtml } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import { child, isEmpty } from '../../source/value.ts'
import type { Section, TextFile } from './format.ts'
import { sectionsOfContent, sectionsOfPage, type Charge } from './sections.ts'

export interface Searchable {
  path: string
  /** What its text is read from. */
  html: string
  /** All that `read` depends on. */
  sources: unknown[]
  read(charge: Charge): TextFile
}

/** The pages that belong in the index. `htmlOf` gives a page as it will be published, or nothing if it will not be. */
export function* searchablePages(
  catalog: Catalog,
  pages: RenderedPage[],
  htmlOf: (path: string) => string | undefined,
): Generator<Searchable> {
  const summaries = remembered(() => new Set(pages.map(({ post }) => post && catalog.body(post)?.summary)))
  const isListed = (text: string) => text.length > 20 && summaries().has(text)

  for (const { path, title, post, isRepeat, pagerNumber = 1 } of pages) {
    if (!isHtml(path) || path === '404.html' || isRepeat || pagerNumber > 1 || (post && optsOut(post))) continue
    const html = htmlOf(path)
    if (html === undefined) continue
    const url = catalog.site.urlOf(path)
    const content = post && publishedContent(post, html, catalog)
    const hasOwnTitle = post ? catalog.hasOwnTitle(post) || !isEmpty(child(post.frontMatter, 'title')) : title !== ''
    yield {
      path,
      html: content ?? html,
      // What a listing repeats can change while the listing does not, so it is read every time.
      sources: [url, title, hasOwnTitle, content, content === undefined && html, !post && summaries()],
      read(charge) {
        const sections =
          content === undefined
            ? sectionsOfPage(html, charge, (text) => !post && isListed(text))
            : sectionsOfContent(content, charge)
        return { url, ...titled(sections, title || url, hasOwnTitle) }
      },
    }
  }
}

/** Nothing where the template left a post's content out, or a plugin changed it: only what is published may be found. */
function publishedContent(post: Post, html: string, catalog: Catalog): string | undefined {
  const whole = catalog.body(post)?.html
  if (!whole) return undefined
  if (holds(html, whole)) return whole
  // A template that writes the title itself gets the content without its opening heading.
  const opening = catalog.opening(post)
  const rest = opening && withoutOpening(whole, opening)
  return rest && holds(html, rest) ? rest : undefined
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
