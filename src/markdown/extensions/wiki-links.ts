import type { Heading, Link } from 'mdast'
import { encodeComponent, encodePath } from '../../html/url.ts'
import { plainText } from '../plain-text.ts'
import { startOf, type Post } from '../post.ts'
import { replaceInProse, type Prose } from '../prose.ts'
import type { Dialect } from '../types.ts'
import { idOf } from './heading-ids.ts'

const WIKI_LINK = /\[\[((?:\\[^\n]|[^[\]\n\\]){1,2000})\]\]/g

export interface WikiLink {
  node: Link
  page: string
  part: string
}

/** `[[page]]`, `[[page|label]]`, `[[page#part]]` and `[[#part]]`. An embed, `![[page]]`, stays text. */
export function wikiLinks(parent: Prose, post: Post, { inTree }: Dialect, links: WikiLink[]): void {
  const references = new Set(parent.children.filter(({ type }) => type === 'linkReference').map(startOf))
  replaceInProse(parent, post, WIKI_LINK, ({ match, offset, position, before }) => {
    // In a table the bar has to be written `\|`.
    const inside = match[1]!.replace(/\\([!-/:-@[-`{-~])/g, '$1')
    const bar = inside.indexOf('|')
    const target = (bar < 0 ? inside : inside.slice(0, bar)).trim()
    const label = inside.slice(bar + 1).trim()
    if (!target || target === '#' || !label || before().endsWith('!')) return undefined
    // To GitHub, `[[1]]` is a link by reference in brackets, where `[1]` is defined.
    if (inTree && references.has(offset + 1)) return undefined
    const hash = target.lastIndexOf('#')
    const [page, part] = hash < 0 ? [target, ''] : [target.slice(0, hash), target.slice(hash + 1)]
    const node: Link = {
      type: 'link',
      url: urlOf(page, part),
      title: null,
      children: [{ type: 'text', value: label }],
      position,
    }
    if (part) links.push({ node, page, part })
    return [node]
  })
}

/** Leads `[[#Next Steps]]` to the id of the heading that it names. A part that is an id already stays. */
export function leadToHeadings(
  links: WikiLink[],
  headings: Heading[],
  slug: (text: string) => string,
  source: string,
): void {
  if (links.length === 0) return
  const ids = new Set(headings.map(idOf))
  for (const [, id] of source.matchAll(/\s(?:id|name)=["']?([^"'>]+)/g)) ids.add(id!)
  const byTitle = new Map(headings.map((heading) => [slug(plainText(heading)), idOf(heading)] as const).reverse())
  for (const { node, page, part } of links) {
    // Another page's ids are not known here, so one that is spelled as ids are is taken for one.
    if (page ? /^[a-z][\w:.-]*$/.test(part) : ids.has(part)) continue
    node.url = urlOf(page, (page ? slug(part) : byTitle.get(slug(part))) || part)
  }
}

function urlOf(page: string, part: string): string {
  return (page && `${encodePath(page)}.html`) + (part && `#${encodeComponent(part)}`)
}
