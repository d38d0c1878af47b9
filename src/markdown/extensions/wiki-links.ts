import type { Heading, Link } from 'mdast'
import { encodeComponent, encodePath } from '../../html/url.ts'
import type { Extension } from '../dialects/types.ts'
import { plainText } from '../plain-text.ts'
import { startOf, type Document } from '../document.ts'
import { replaceInProse, type Prose } from '../prose.ts'
import type { Settings } from '../types.ts'
import { idOf } from './heading-ids.ts'

const WIKI_LINK = /\[\[((?:\\[^\n]|[^[\]\n\\]){1,2000})\]\]/g

/** `[[page]]`, `[[page|label]]`, `[[page#part]]` and `[[#part]]`. An embed, `![[page]]`, stays text. */
export function wikiLinks(settings: Settings): Extension {
  return { trigger: /\[\[/, prose: (parent, doc, inLink) => void (inLink || replaceLinks(parent, doc, settings)) }
}

function replaceLinks(parent: Prose, doc: Document, { prefersReferences }: Settings): void {
  const references = new Set(parent.children.filter(({ type }) => type === 'linkReference').map(startOf))
  replaceInProse(parent, doc, WIKI_LINK, ({ match, offset, position, before }) => {
    // In a table the bar has to be written `\|`.
    const inside = match[1]!.replace(/\\([!-/:-@[-`{-~])/g, '$1')
    const bar = inside.indexOf('|')
    const target = (bar < 0 ? inside : inside.slice(0, bar)).trim()
    const label = inside.slice(bar + 1).trim()
    if (!target || target === '#' || !label || before().endsWith('!')) return undefined
    if (prefersReferences && references.has(offset + 1)) return undefined
    const hash = target.lastIndexOf('#')
    const [page, part] = hash < 0 ? [target, ''] : [target.slice(0, hash), target.slice(hash + 1)]
    const node: Link = {
      type: 'link',
      url: urlOf(page, part),
      title: null,
      children: [{ type: 'text', value: label }],
      position,
    }
    if (part) doc.wikiLinks.push({ node, page, part })
    return [node]
  })
}

/** Leads `[[#Next Steps]]` to the id of the heading that it names. A part that is an id already stays. */
export function leadToHeadings(
  links: Document['wikiLinks'],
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
